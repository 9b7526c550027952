/** https://drafts.csswg.org/css-text-decor-3/#painting-order */
import { BLACK, type Color } from '../../base/color.js';
import type { Point } from '../../base/geometry.js';
import type { TextFragment } from '../../layout/fragment.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { Shadow } from '../../css/values/computed/effects.js';
import { type PlacedGlyphs, placeGlyphs } from '../../text/glyphs.js';
import type { ShapedText } from '../../text/shaped-text.js';
import type { DisplayListBuilder } from '../builder.js';
import { limitBlur } from '../limits.js';
import { translation } from '../matrix.js';
import { type DecorationLine, decorationLinesOf } from './decoration-lines.js';
import { lineBounds, paintLine } from './decoration-shapes.js';
import { emphasisGlyphs } from './emphasis.js';
import { textItem } from './item.js';
import { areaBetweenGlyphs } from './skip-ink.js';

/** One coat of the text: itself, or one of its shadows. Offsets are along and across the line. */
interface Coat extends Point {
  /** Null for the text's own colours. */
  readonly color: Color | null;
  readonly sigma: number;
}

const PLAIN: Coat = { x: 0, y: 0, color: null, sigma: 0 };
const MASK: Coat = { x: 0, y: 0, color: BLACK, sigma: 0 };

/** Paints one fragment as if its line were horizontal. */
class TextPainter {
  private readonly glyphs: readonly PlacedGlyphs[];
  private readonly lines: readonly DecorationLine[];

  constructor(
    private readonly list: DisplayListBuilder,
    private readonly fragment: TextFragment,
    /** The line-left, line-over corner. */
    private readonly corner: Point,
    private readonly length: number,
    /** From the corner down to where it was before snapping. Chromium places underlines from there. */
    private readonly snapError: number = 0,
  ) {
    this.glyphs = placeGlyphs(fragment.shaped);
    this.lines = decorationLinesOf(fragment);
  }

  /** The last coat is the text itself. Chromium: its shadows lie lowest, and each line has its own directly under it. */
  paint(coats: readonly Coat[]): void {
    const { lines } = this;
    const under = lines.length > 0 ? lines.filter(({ kind }) => kind !== 'line-through') : lines;
    const last = coats.length - 1;
    for (let index = 0; index < last; index++) this.paintGlyphs(coats[index]);
    if (under.length > 0) this.paintLines(under, coats);
    this.paintGlyphs(coats[last]);
    if (lines.length > 0)
      this.paintLines(
        lines.filter(({ kind }) => kind === 'line-through'),
        coats,
      );
  }

  private baselineOf(coat: Coat): Point {
    return { x: this.corner.x + coat.x, y: this.corner.y + coat.y + this.fragment.shaped.font.metrics.ascent };
  }

  private paintGlyphs(coat: Coat): void {
    const { style, shaped } = this.fragment;
    const paint = (runs: readonly PlacedGlyphs[], ownColor: Color, strokeWidth: number): void => {
      const color = coat.color ?? ownColor;
      if (color.alpha > 0 && runs.length > 0)
        this.list.add(textItem(shaped, runs, this.baselineOf(coat), { color, strokeWidth, sigma: coat.sigma }));
    };
    const hasStroke = style.webkitTextStrokeWidth > 0;
    const isStrokeFirst = hasStroke && style.paintOrder.find((part) => part !== 'markers') === 'stroke';
    const strokeColor = resolveColor(style.webkitTextStrokeColor, style.color);
    if (isStrokeFirst) paint(this.glyphs, strokeColor, style.webkitTextStrokeWidth);
    paint(this.glyphs, resolveColor(style.webkitTextFillColor, style.color), 0);
    if (hasStroke && !isStrokeFirst) paint(this.glyphs, strokeColor, style.webkitTextStrokeWidth);
    if (style.textEmphasisStyle !== 'none')
      paint(emphasisGlyphs(this.fragment), resolveColor(style.textEmphasisColor, style.color), 0);
  }

  private paintLines(lines: readonly DecorationLine[], coats: readonly Coat[]): void {
    const { list } = this;
    for (const coat of lines.length > 0 ? coats : []) {
      const paint = (): void => lines.forEach((line) => this.paintLine(line, coat.color ?? line.color));
      const paintMoved = (): void => list.transform(translation(coat.x, coat.y), paint);
      if (coat.sigma > 0) list.layer({ filters: [{ kind: 'blur', amount: coat.sigma }] }, paintMoved);
      else if (coat.x !== 0 || coat.y !== 0) paintMoved();
      else paint();
    }
  }

  private paintLine(line: DecorationLine, color: Color): void {
    const { corner, list } = this;
    const { style, shaped } = this.fragment;
    const y = corner.y + line.offset + (line.kind === 'underline' ? this.snapError : 0);
    const placed = { line, rect: { x: corner.x, y, width: this.length, height: line.thickness } };
    const skipsInk = line.kind !== 'line-through' && style.textDecorationSkipInk !== 'none';
    const includesCjk = style.textDecorationSkipInk === 'all';
    const ink = { text: shaped.text, runs: this.glyphs, origin: this.baselineOf(PLAIN), includesCjk };
    const area = skipsInk ? areaBetweenGlyphs(ink, lineBounds(placed), line.thickness) : null;
    list.clip(area, () => paintLine(list, placed, color), false);
  }
}

/** Chromium: the offset of a shadow turns with a vertical line. */
function shadowCoat(shadow: Shadow, { style, parent }: TextFragment): Coat {
  return {
    x: shadow.x,
    y: shadow.y,
    color: resolveColor(shadow.color, style.color),
    sigma: limitBlur(shadow.blur, parent.page.job) / 2,
  };
}

/**
 * Paints a text fragment whose top left corner is at `origin`, with its shadows, decorations and emphasis marks.
 * As a mask, for `background-clip: text`, all of it is opaque and has no shadows.
 */
export function paintText(
  list: DisplayListBuilder,
  fragment: TextFragment,
  origin: Point,
  asMask: boolean = false,
  lineTop: number = origin.y,
): void {
  const { style, width, height } = fragment;
  // Quarter turns clockwise.
  const turn = style.writingMode === 'horizontal-tb' ? 0 : style.writingMode === 'sideways-lr' ? -1 : 1;
  // The first shadow is on top.
  const coats = asMask ? [MASK] : [...style.textShadow.map((shadow) => shadowCoat(shadow, fragment)).reverse(), PLAIN];
  // Chromium: the top of the line is snapped, in every writing mode, and the text keeps its distance from that.
  const top = Math.round(lineTop) + origin.y - lineTop;
  if (turn === 0) return new TextPainter(list, fragment, { x: origin.x, y: top }, width, origin.y - top).paint(coats);
  const corner = { x: origin.x, y: top };
  const painter = new TextPainter(list, fragment, corner, height);
  // Turns the text about its corner, and moves it back into its box.
  const e = corner.x + turn * top + (turn === 1 ? width : 0);
  const f = top - turn * corner.x + (turn === 1 ? 0 : height);
  list.transform({ a: 0, b: turn, c: -turn, d: 0, e, f }, () => painter.paint(coats));
}

/** How far the ink of a fragment may reach beyond it, shadows apart. */
export function textReach(fragment: TextFragment): number {
  const { fontSize, webkitTextStrokeWidth } = fragment.style;
  const lineReach = (reach: number, line: DecorationLine): number =>
    Math.max(reach, Math.abs(line.offset) + 4 * line.thickness);
  return decorationLinesOf(fragment).reduce(lineReach, 2 * fontSize + webkitTextStrokeWidth);
}

/** Paints bare glyphs from the left end of their baseline: filled, or outlined if `strokeWidth` is given. */
export function paintShapedText(
  list: DisplayListBuilder,
  shaped: ShapedText,
  origin: Point,
  color: Color,
  strokeWidth: number = 0,
): void {
  if (color.alpha > 0) list.add(textItem(shaped, placeGlyphs(shaped), origin, { color, strokeWidth, sigma: 0 }));
}
