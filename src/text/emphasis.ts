/** https://drafts.csswg.org/css-text-decor-3/#emphasis-marks */
import type { ComputedStyle } from '../style/computed-style.js';
import { deriveStyle } from '../style/derive.js';
import type { FontCollection } from './font-collection.js';
import { nextGraphemeBoundary } from './graphemes.js';
import type { ShapedText } from './shaped-text.js';

export interface EmphasisMark {
  readonly shaped: ShapedText;
  readonly side: 'over' | 'under';
  /** The room that it needs beyond the ascent or descent of the text. */
  readonly height: number;
}

const marks = new WeakMap<ComputedStyle, { readonly fonts: FontCollection; readonly mark: EmphasisMark }>();

/** The mark of `text-emphasis`, at half the size of the text. */
export function emphasisMarkOf(style: ComputedStyle, fonts: FontCollection): EmphasisMark | null {
  if (style.textEmphasisStyle === 'none' || style.textEmphasisStyle.text === '') return null;
  const known = marks.get(style);
  if (known?.fonts === fonts) return known.mark;
  const { text } = style.textEmphasisStyle;
  const markStyle = deriveStyle(style, { fontSize: Math.round(style.fontSize / 2), letterSpacing: 0, wordSpacing: 0 });
  const shaped = fonts.fontFor(markStyle).shape(text, 0, nextGraphemeBoundary(text, 0));
  const { ascent, descent } = shaped.fallbackMetrics().at(0) ?? shaped.font.metrics;
  const position = style.textEmphasisPosition;
  const isUnder = position.includes(style.writingMode.startsWith('vertical') ? 'left' : 'under');
  const mark: EmphasisMark = { shaped, side: isUnder ? 'under' : 'over', height: ascent + descent };
  marks.set(style, { fonts, mark });
  return mark;
}
