/** https://drafts.csswg.org/css-writing-modes-4/#text-combine-layout */
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import { type BoxChild, type Page, TextRun } from '../box.js';
import { createBox } from '../create.js';
import { adopt } from './adopt.js';
import { isWhiteSpace } from './white-space.js';

/** Chromium: text may be this much wider than its square before it is squeezed, unless a line runs beside it. */
const WIDTH_ALLOWANCE = 1.1;

/** A run of text; or under `text-combine-upright`, a square of one em in which the text is horizontal. */
export function createText(text: string, style: ComputedStyle, page: Page): BoxChild {
  if (style.textCombineUpright === 'none' || !style.writingMode.startsWith('vertical') || isWhiteSpace(text))
    return new TextRun(text, style);
  const em = style.fontSize;
  const horizontal = deriveStyle(anonymousStyle(style, 'inline-block'), {
    writingMode: 'horizontal-tb',
    width: em,
    height: em,
    lineHeight: em,
    letterSpacing: 0,
    textAlign: 'start',
    textWrapMode: 'nowrap',
  });
  const { width } = page.fonts.fontFor(horizontal).shape(text.trim());
  const room = style.textDecorationLine.some((line) => line !== 'line-through') ? em : em * WIDTH_ALLOWANCE;
  const square = deriveStyle(horizontal, {
    textIndent: { length: (em - width) / 2, hanging: false, eachLine: false },
    transform: width > room ? [{ kind: 'scale', x: room / width, y: 1, z: 1 }] : [],
  });
  return adopt(createBox('block', square, page), [new TextRun(text, square)]);
}
