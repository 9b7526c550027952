import { isEmpty, type Rect, type Side } from '../../base/geometry.js';
import { rectShape, type DisplayListBuilder } from '../builder.js';
import type { Paint, RectShape } from '../display-list.js';
import { insetShape, SQUARE } from '../radii.js';
import { allSides, boundsOfPoints, inflateRect, SIDES } from '../rects.js';
import { paintCurvedSide, shapeWithin, type Border } from './curved-side.js';
import { isBroken, isSameColor, isVisible, type Edge } from './edge.js';
import { clipToSide, colorsMatch, hasCurvedInnerEdge, neighboursOf, straightJoin } from './joins.js';
import { isHorizontal, paintStraightSide, pointOnSide } from './straight-side.js';

const PAINT_ORDER: readonly Side[] = ['top', 'bottom', 'right', 'left'];

function sideRect({ outer: { rect }, edges }: Border, side: Side): Rect {
  const length = isHorizontal(side) ? rect.width : rect.height;
  return boundsOfPoints([pointOnSide(rect, side, 0, 0), pointOnSide(rect, side, length, edges[side].width)]);
}

/** The width of a ring that is as wide all round and has circular corners, or else null. */
function evenWidth(outer: RectShape, inner: RectShape): number | null {
  const width = inner.rect.x - outer.rect.x;
  const isEven =
    inner.rect.y - outer.rect.y === width &&
    outer.rect.width - inner.rect.width === 2 * width &&
    outer.rect.height - inner.rect.height === 2 * width &&
    outer.radii?.every((radius, corner) => radius === SQUARE || (radius.x === radius.y && inner.radii?.[corner].x));
  return isEven ? width : null;
}

/** Chromium: an even ring is a stroke, whose anti-aliasing differs a little from that of a fill. */
function paintRing(list: DisplayListBuilder, outer: RectShape, inner: RectShape, paint: Paint): void {
  if (isEmpty(inner.rect)) return list.fill(outer, paint);
  const width = evenWidth(outer, inner);
  if (width === null) list.fill({ kind: 'ring', outer, inner }, paint);
  else list.stroke(insetShape(outer, allSides(width / 2)), paint, { width });
}

/** Draws a border whose sides are solid or double, and of one colour. False if it is not such a border. */
function paintPlainBorder(list: DisplayListBuilder, border: Border, sides: readonly Side[]): boolean {
  const { edges, inner } = border;
  const { style, color } = edges[sides[0]];
  if (style !== 'solid' && style !== 'double') return false;
  if (sides.some((side) => edges[side].style !== style || !isSameColor(edges[side].color, color))) return false;
  if (sides.length < 4) {
    const isSimple = style === 'solid' && border.outer.radii === null;
    const hasGaps = SIDES.some((side) => edges[side].width > 0 && !sides.includes(side));
    if (!isSimple || hasGaps) return false;
    if (sides.length === 1) list.fillRect(sideRect(border, sides[0]), color);
    else paintRing(list, border.outer, inner, color);
    return true;
  }
  const outer = border.isClipped ? rectShape(inflateRect(border.outer.rect, 1)) : border.outer;
  paintRing(list, outer, style === 'solid' ? inner : shapeWithin(border, 1 / 3, Math.round), color);
  if (style === 'double') paintRing(list, shapeWithin(border, 2 / 3, Math.round), inner, color);
  return true;
}

function paintSide(list: DisplayListBuilder, border: Border, side: Side, edge: Edge, pending: ReadonlySet<Side>): void {
  const neighbours = neighboursOf(side);
  const widths = neighbours.map((neighbour) => border.edges[neighbour].width);
  const hasStripes = edge.style === 'double' || edge.style === 'groove' || edge.style === 'ridge';
  if (border.outer.radii !== null && (hasStripes || hasCurvedInnerEdge(border, side))) {
    const joins = neighbours.map((neighbour) => (colorsMatch(border, side, neighbour) ? 'hard' : 'soft'));
    const widest = Math.max(edge.width, ...widths);
    return clipToSide(list, border, side, joins, () => paintCurvedSide(list, border, side, edge, widest));
  }
  const rect = sideRect(border, side);
  const joins = neighbours.map((neighbour) => straightJoin(border, side, neighbour, pending));
  if (joins.includes('hard') || (joins.includes('soft') && isBroken(edge.style)))
    return clipToSide(list, border, side, joins, () => paintStraightSide(list, rect, side, edge));
  paintStraightSide(list, rect, side, edge, [joins[0] === 'none' ? 0 : widths[0], joins[1] === 'none' ? 0 : widths[1]]);
}

/**
 * Draws `sides`, which are sorted by opacity, so that each covers the corners of those before it. The most opaque
 * share a layer with all others, so that no corner is blended twice.
 */
function paintSides(
  list: DisplayListBuilder,
  border: Border,
  sides: Side[],
  pending: Set<Side>,
  opacity: number,
): void {
  if (sides.length === 0) return;
  const { edges } = border;
  const { alpha } = edges[sides[sides.length - 1]].color;
  const group = sides.filter((side) => edges[side].color.alpha === alpha);
  const fainter = sides.slice(0, -group.length);
  const overlaps = fainter.length > 0 || (group.some(isHorizontal) && !group.every(isHorizontal));
  const needsLayer = alpha < 1 && overlaps;
  const paint = (): void => {
    const inherited = needsLayer ? alpha : opacity;
    paintSides(list, border, fainter, pending, inherited);
    for (const side of group) {
      const color = { ...edges[side].color, alpha: alpha / inherited };
      paintSide(list, border, side, { ...edges[side], color }, pending);
      pending.delete(side);
    }
  };
  if (needsLayer) list.layer({ opacity: alpha / opacity }, paint);
  else paint();
}

/** Sides that leave gaps go first, so that a fuller neighbour can cover the corner. */
function styleRank({ style }: Edge): number {
  return style === 'solid' ? 2 : isBroken(style) || style === 'double' ? 0 : 1;
}

/** https://drafts.csswg.org/css-backgrounds-3/#borders */
export function paintBorder(list: DisplayListBuilder, border: Border): void {
  const { outer, inner, edges } = border;
  const sides = PAINT_ORDER.filter((side) => isVisible(edges[side]));
  if (sides.length === 0 || isEmpty(outer.rect) || paintPlainBorder(list, border, sides)) return;
  sides.sort((a, b) => edges[a].color.alpha - edges[b].color.alpha || styleRank(edges[a]) - styleRank(edges[b]));
  const paint = (): void => paintSides(list, border, sides, new Set(sides), 1);
  if (outer.radii === null) return paint();
  list.clip(border.isClipped ? null : outer, () => (isEmpty(inner.rect) ? paint() : list.clipOut(inner, paint)));
}
