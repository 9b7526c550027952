/** How the sides of a border meet. https://drafts.csswg.org/css-backgrounds-3/#corner-transitions */
import type { Point, Side } from '../../base/geometry.js';
import type { DisplayListBuilder } from '../builder.js';
import type { Shape } from '../display-list.js';
import { SQUARE } from '../radii.js';
import { cornersOf } from '../rects.js';
import type { Border } from './curved-side.js';
import { isBroken, isInRelief, isSameColor, isTopOrLeft, isVisible } from './edge.js';
import { isHorizontal } from './straight-side.js';

/** A soft mitre is anti-aliased. Sides of one colour meet in a hard one, since a soft one would leave a seam. */
export type Join = 'none' | 'soft' | 'hard';

/** The corners at the ends of each side, top or left first, counted clockwise from the top left. */
const CORNERS: Readonly<Record<Side, readonly [number, number]>> = {
  top: [0, 1],
  right: [1, 2],
  bottom: [3, 2],
  left: [0, 3],
};

/** The sides that a side meets, top or left first. */
export function neighboursOf(side: Side): readonly [Side, Side] {
  return isHorizontal(side) ? ['left', 'right'] : ['top', 'bottom'];
}

export function hasCurvedInnerEdge({ inner: { radii } }: Border, side: Side): boolean {
  return radii !== null && CORNERS[side].some((corner) => radii[corner] !== SQUARE);
}

export function colorsMatch({ edges }: Border, side: Side, neighbour: Side): boolean {
  if (!isVisible(edges[neighbour]) || !isSameColor(edges[side].color, edges[neighbour].color)) return false;
  return !isInRelief(edges[side].style) || isTopOrLeft(side) === isTopOrLeft(neighbour);
}

/** `pending` holds the sides that are yet to be painted. */
export function straightJoin(border: Border, side: Side, neighbour: Side, pending: ReadonlySet<Side>): Join {
  const { style } = border.edges[side];
  const other = border.edges[neighbour];
  const willBeCovered = pending.has(neighbour) && !isBroken(other.style) && other.style !== 'double';
  if (other.width === 0 || willBeCovered) return 'none';
  if (!colorsMatch(border, side, neighbour)) return 'soft';
  return style !== other.style || style === 'double' || style === 'groove' || style === 'ridge' ? 'hard' : 'none';
}

/** Where the mitre at a corner ends: at the inner corner, or further in, on the chord of the inner curve. */
function mitreEnd({ outer, inner }: Border, corner: number): Point {
  const from = cornersOf(outer.rect)[corner];
  const through = cornersOf(inner.rect)[corner];
  const radius = inner.radii?.[corner] ?? SQUARE;
  const [dx, dy] = [through.x - from.x, through.y - from.y];
  const t = 1 / (Math.abs(dx) / radius.x + Math.abs(dy) / radius.y);
  return Number.isFinite(t) ? { x: through.x + dx * t, y: through.y + dy * t } : through;
}

/** Clips to the part of a border that belongs to one side. */
export function clipToSide(
  list: DisplayListBuilder,
  border: Border,
  side: Side,
  joins: readonly Join[],
  paint: () => void,
): void {
  const outer = CORNERS[side].map((corner) => cornersOf(border.outer.rect)[corner]);
  const inner = CORNERS[side].map((corner) => mitreEnd(border, corner));
  const depth = (point: Point): number => Math.abs(isHorizontal(side) ? point.y - outer[0].y : point.x - outer[0].x);
  const deepest = depth(inner[0]) > depth(inner[1]) ? inner[0] : inner[1];
  const level = (point: Point): Point =>
    isHorizontal(side) ? { x: point.x, y: deepest.y } : { x: deepest.x, y: point.y };
  const polygon = (mitred: readonly boolean[]): Shape => {
    const end = (index: number): Point[] =>
      mitred[index] ? [outer[index], inner[index], level(inner[index])] : [outer[index], level(outer[index])];
    return { kind: 'polygon', points: [...end(0), ...end(1).reverse()], fillRule: 'nonzero' };
  };
  const clipEnd = (index: number, inside: () => void): void =>
    list.clip(joins[index] === 'none' ? null : polygon([index === 0, index === 1]), inside, joins[index] === 'soft');
  if (joins[0] === joins[1]) list.clip(polygon([true, true]), paint, joins[0] === 'soft');
  else clipEnd(0, () => clipEnd(1, paint));
}
