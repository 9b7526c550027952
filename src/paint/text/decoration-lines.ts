/** Which decoration lines a text has, and where they lie: https://drafts.csswg.org/css-text-decor-4/#line-decoration */
import type { Color } from '../../base/color.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { perBox } from '../../boxes/per-box.js';
import type { TextFragment } from '../../layout/fragment.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../css/values/computed/color.js';
import { resolveLength } from '../../css/values/computed/length.js';
import type { Font } from '../../text/font.js';
import { orientationOf } from '../../text/shaping/segments.js';

export interface DecorationLine {
  readonly kind: 'underline' | 'overline' | 'line-through';
  readonly style: ComputedStyle['textDecorationStyle'];
  readonly color: Color;
  /** From the top of the text to the top of the line. */
  readonly offset: number;
  readonly thickness: number;
}

/** A box that declares a decoration. */
interface DecoratingBox {
  readonly style: ComputedStyle;
  /** The style whose font sizes and places the lines. Chromium: for a block, that of the block that holds the text. */
  readonly fontStyle: ComputedStyle;
  /** How far its baseline lies below that of the text. */
  readonly baselineShift: number;
}

const NONE: readonly DecoratingBox[] = [];
const OPPOSITE = { underline: 'overline', overline: 'underline', 'line-through': 'line-through' } as const;

/** How far `vertical-align` raises an inline box above its parent's baseline, where that does not depend on the line. */
function raiseOf({ kind, style: { verticalAlign }, parent }: Box): number {
  if (kind !== 'inline' || !parent) return 0;
  if (verticalAlign === 'super') return toLayoutUnit(parent.style.fontSize / 3) + 1;
  if (verticalAlign === 'sub') return -toLayoutUnit(parent.style.fontSize / 5) - 1;
  return typeof verticalAlign === 'number' ? verticalAlign : 0;
}

function propagate(outer: DecoratingBox, box: Box): DecoratingBox {
  if (box.kind !== 'inline') return { style: outer.style, fontStyle: box.style, baselineShift: 0 };
  return { ...outer, baselineShift: outer.baselineShift + raiseOf(box) };
}

/** The boxes whose decorations reach the content of `box`, outermost first. */
const decoratingBoxesOf: (box: Box) => readonly DecoratingBox[] = perBox((box) => {
  const { parent, style } = box;
  // Chromium: the text that stands in for an inline image is decorated like the text around it.
  const isAtomic =
    (box.isInlineLevel && box.kind !== 'inline' && !box.element?.isHtml('img')) || parent?.marker === box;
  let boxes = !parent || isAtomic || box.isFloating || box.isOutOfFlow ? NONE : decoratingBoxesOf(parent);
  if (boxes !== NONE) boxes = boxes.map((outer) => propagate(outer, box));
  if (style.textDecorationLine.length > 0) boxes = [...boxes, { style, fontStyle: style, baselineShift: 0 }];
  return boxes;
});

/** On a first line, `::first-line` decorates too. */
function firstLineDecorations({ parent, style }: TextFragment): readonly DecoratingBox[] {
  let block = parent;
  while (block.kind === 'inline' && block.parent) block = block.parent;
  const lineStyle = block.firstLineStyle;
  if (!lineStyle || lineStyle.textDecorationLine.length === 0) return NONE;
  const isOnFirstLine = style !== parent.style && parent.firstLineStyle !== null;
  return isOnFirstLine ? [{ style: lineStyle, fontStyle: lineStyle, baselineShift: 0 }] : NONE;
}

function thicknessOf(
  { textDecorationThickness: thickness }: ComputedStyle,
  { computedSize: fontSize, metrics }: Font,
): number {
  if (thickness === 'auto') return Math.max(1, fontSize / 10);
  if (thickness === 'from-font') return Math.max(1, metrics.underlineThickness ?? fontSize / 10);
  return Math.max(1, Math.round(resolveLength(thickness, fontSize)));
}

/** In vertical lines the underline is beside the em box, and on the right for Japanese and Korean. */
function underlineSideOf(style: ComputedStyle): 'baseline' | 'under' | 'over' {
  const position = style.textUnderlinePosition;
  if (orientationOf(style) === 'horizontal') return position.includes('under') ? 'under' : 'baseline';
  if (/^(?:ja|ko)\b/.test(style.lang)) return position.includes('left') ? 'under' : 'over';
  return position.includes('right') ? 'over' : 'under';
}

function declaredOffsetOf({ textUnderlineOffset }: ComputedStyle, font: Font): number {
  return textUnderlineOffset === 'auto' ? 0 : resolveLength(textUnderlineOffset, font.computedSize);
}

/** From the baseline down to an underline that lies near it. */
function underlineOffsetOf(style: ComputedStyle, textStyle: ComputedStyle, font: Font, thickness: number): number {
  const { underlinePosition } = font.metrics;
  if (textStyle.textUnderlinePosition.includes('from-font') && underlinePosition !== null)
    return Math.round(underlinePosition + declaredOffsetOf(style, font));
  if (style.textUnderlineOffset === 'auto') return Math.max(1, Math.ceil(thickness / 2));
  return Math.round(declaredOffsetOf(style, font));
}

/** The edges of the em box from the top of the text. Around a central baseline it is centred. */
function emBoxOf({ style, shaped: { font } }: TextFragment): readonly [number, number] {
  const { ascent, descent, emAscent, emDescent } = font.metrics;
  if (orientationOf(style) === 'horizontal') return [ascent - emAscent, ascent + emDescent];
  return [(ascent + descent - font.size) / 2, (ascent + descent + font.size) / 2];
}

function linesOf({ style, fontStyle, baselineShift }: DecoratingBox, fragment: TextFragment): DecorationLine[] {
  // Chromium: in vertical text, each piece is decorated by its own font.
  const isHorizontal = fragment.style.writingMode === 'horizontal-tb';
  const font = isHorizontal ? fragment.parent.page.fonts.fontFor(fontStyle) : fragment.shaped.font;
  const { ascent } = fragment.shaped.font.metrics;
  const [emTop, emBottom] = emBoxOf(fragment);
  const thickness = thicknessOf(style, font);
  const positionStyle = isHorizontal ? fontStyle : fragment.style;
  const side = underlineSideOf(positionStyle);
  const color = resolveColor(style.textDecorationColor, style.color);
  return style.textDecorationLine.map((declared) => {
    const kind = side === 'over' ? OPPOSITE[declared] : declared;
    const gap = declared === 'underline' ? declaredOffsetOf(style, font) : 0;
    let offset: number;
    if (kind === 'line-through') offset = (2 * ascent) / 3 - thickness / 2;
    else if (kind === 'overline') offset = (side === 'over' ? Math.floor(emTop - gap) - 1 : 0) - Math.floor(thickness);
    else if (side !== 'baseline') offset = Math.floor(emBottom + gap) + 1;
    else
      offset = ascent + (isHorizontal ? baselineShift : 0) + underlineOffsetOf(style, positionStyle, font, thickness);
    return { kind, style: style.textDecorationStyle, color, offset, thickness };
  });
}

export function decorationLinesOf(fragment: TextFragment): DecorationLine[] {
  const boxes = decoratingBoxesOf(fragment.parent);
  const firstLine = fragment.style === fragment.parent.style ? NONE : firstLineDecorations(fragment);
  if (boxes === NONE && firstLine === NONE) return [];
  return [...boxes, ...firstLine].flatMap((box) => linesOf(box, fragment));
}
