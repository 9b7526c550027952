/** Which decoration lines a text has, and where they lie: https://drafts.csswg.org/css-text-decor-4/#line-decoration */
import type { Color } from '../../base/color.js';
import type { Box } from '../../boxes/box.js';
import type { TextFragment } from '../../layout/fragment.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../style/values/color.js';
import { resolveLength } from '../../style/values/length.js';
import type { FontMetrics } from '../../text/font-metrics.js';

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
  /** How far its baseline lies below that of the text. */
  readonly baselineShift: number;
}

const NONE: readonly DecoratingBox[] = [];
const decoratingBoxes = new WeakMap<Box, readonly DecoratingBox[]>();

/** How far `vertical-align` raises an inline box above its parent's baseline, where that does not depend on the line. */
function raiseOf({ kind, style: { verticalAlign }, parent }: Box): number {
  if (kind !== 'inline' || !parent) return 0;
  if (verticalAlign === 'super') return parent.style.fontSize / 3 + 1;
  if (verticalAlign === 'sub') return -(parent.style.fontSize / 5 + 1);
  return typeof verticalAlign === 'number' ? verticalAlign : 0;
}

/** The boxes whose decorations reach the content of `box`, outermost first. */
function decoratingBoxesOf(box: Box): readonly DecoratingBox[] {
  let boxes = decoratingBoxes.get(box);
  if (boxes) return boxes;
  const { parent, style } = box;
  const isAtomic = (box.isInlineLevel && box.kind !== 'inline') || parent?.marker === box;
  boxes = !parent || isAtomic || box.isFloating || box.isOutOfFlow ? NONE : decoratingBoxesOf(parent);
  const raise = boxes.length > 0 ? raiseOf(box) : 0;
  if (raise !== 0) boxes = boxes.map((outer) => ({ ...outer, baselineShift: outer.baselineShift + raise }));
  if (style.textDecorationLine.length > 0) boxes = [...boxes, { style, baselineShift: 0 }];
  decoratingBoxes.set(box, boxes);
  return boxes;
}

/** On a first line, `::first-line` decorates too. */
function firstLineDecorations({ parent, style }: TextFragment): readonly DecoratingBox[] {
  let block = parent;
  while (block.kind === 'inline' && block.parent) block = block.parent;
  const lineStyle = block.firstLineStyle;
  if (!lineStyle || lineStyle.textDecorationLine.length === 0) return NONE;
  const isOnFirstLine = style !== parent.style && parent.firstLineStyle !== null;
  return isOnFirstLine ? [{ style: lineStyle, baselineShift: 0 }] : NONE;
}

function thicknessOf({ textDecorationThickness: thickness, fontSize }: ComputedStyle, metrics: FontMetrics): number {
  if (thickness === 'auto') return Math.max(1, fontSize / 10);
  if (thickness === 'from-font') return Math.max(1, metrics.underlineThickness ?? fontSize / 10);
  return Math.max(1, Math.round(resolveLength(thickness, fontSize)));
}

/** In vertical lines the underline is beside the em box, and on the right for Japanese and Korean. */
function underlineSideOf(style: ComputedStyle): 'baseline' | 'under' | 'over' {
  const position = style.textUnderlinePosition;
  const isVertical = style.writingMode.startsWith('vertical') && style.textOrientation !== 'sideways';
  if (!isVertical) return position.includes('under') ? 'under' : 'baseline';
  if (/^(?:ja|ko)\b/.test(style.lang)) return position.includes('left') ? 'under' : 'over';
  return position.includes('right') ? 'over' : 'under';
}

/** From the baseline down to the underline. */
function underlineOffsetOf(style: ComputedStyle, metrics: FontMetrics, thickness: number): number {
  const { textUnderlineOffset, textUnderlinePosition, fontSize } = style;
  const offset = textUnderlineOffset === 'auto' ? 0 : resolveLength(textUnderlineOffset, fontSize);
  if (underlineSideOf(style) !== 'baseline') return Math.floor(metrics.emDescent + offset) + 1;
  if (textUnderlinePosition.includes('from-font') && metrics.underlinePosition !== null)
    return Math.round(metrics.underlinePosition + offset);
  return textUnderlineOffset === 'auto' ? Math.max(1, Math.ceil(thickness / 2)) : Math.round(offset);
}

function linesOf({ style, baselineShift }: DecoratingBox, fragment: TextFragment): DecorationLine[] {
  const { metrics } = fragment.parent.page.fonts.fontFor(style);
  const { ascent, emAscent } = fragment.shaped.font.metrics;
  const thickness = thicknessOf(style, metrics);
  const color = resolveColor(style.textDecorationColor, style.color);
  const isFlipped = underlineSideOf(style) === 'over';
  return style.textDecorationLine.map((declared) => {
    const kind =
      !isFlipped || declared === 'line-through' ? declared : declared === 'underline' ? 'overline' : 'underline';
    let offset = (2 * ascent) / 3 - thickness / 2;
    if (kind === 'underline') offset = ascent + baselineShift + underlineOffsetOf(style, metrics, thickness);
    if (kind === 'overline') offset = (isFlipped ? Math.floor(ascent - emAscent) - 1 : 0) - Math.floor(thickness);
    return { kind, style: style.textDecorationStyle, color, offset, thickness };
  });
}

export function decorationLinesOf(fragment: TextFragment): DecorationLine[] {
  const boxes = decoratingBoxesOf(fragment.parent);
  const firstLine = fragment.style === fragment.parent.style ? NONE : firstLineDecorations(fragment);
  if (boxes === NONE && firstLine === NONE) return [];
  return [...boxes, ...firstLine].flatMap((box) => linesOf(box, fragment));
}
