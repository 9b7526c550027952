/** How far a shaped float reaches into a line. https://drafts.csswg.org/css-shapes-1/#relation-to-box-model-and-float-behavior */
import { clamp, type Point } from '../../base/geometry.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import { resolveLength } from '../../css/values/computed/length.js';
import { toLogicalRect, writingDirectionOf } from '../logical.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { type FloatArea, LEFT } from './exclusion-space.js';
import type { SizedFloat } from './floats.js';
import { shapeOutline } from './shape-outline.js';

/** The greatest x of the part of a segment that lies in a band. */
function segmentReach(from: Point, to: Point, top: number, bottom: number): number {
  if (Math.max(from.y, to.y) <= top || Math.min(from.y, to.y) >= bottom) return -Infinity;
  if (from.y === to.y) return Math.max(from.x, to.x);
  const xAt = (y: number): number => from.x + (to.x - from.x) * clamp((y - from.y) / (to.y - from.y), 0, 1);
  return Math.max(xAt(top), xAt(bottom));
}

/** The greatest x, in a band, of what lies within `margin` of an outline. */
function outlineReach(points: readonly Point[], margin: number, top: number, bottom: number): number {
  return points.reduce((reach, from, index) => {
    const to = points[(index + 1) % points.length];
    const rise = Math.max(0, top - from.y, from.y - bottom);
    const aroundCorner = rise < margin ? from.x + Math.sqrt(margin * margin - rise * rise) : -Infinity;
    const factor = (Math.sign(to.y - from.y) * margin) / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
    const moved = ({ x, y }: Point): Point => ({ x: x + (to.y - from.y) * factor, y: y - (to.x - from.x) * factor });
    return Math.max(reach, aroundCorner, segmentReach(moved(from), moved(to), top, bottom));
  }, -Infinity);
}

/** `corner` is the line-left, block-start corner of the float's border box. Null if it has no shape. */
export function floatAreaOf({ result, side }: SizedFloat, corner: Point, container: BoxGeometry): FloatArea | null {
  const { fragment } = result;
  const { shapeOutside, shapeMargin } = fragment.style;
  if (shapeOutside === 'none') return null;
  const axes = writingDirectionOf({ writingMode: container.writing.writingMode, direction: 'ltr' });
  // A right float is mirrored, so that the side towards the content is always that of greater x.
  const sign = side === LEFT ? 1 : -1;
  const margin = resolveLength(shapeMargin, container.contentInlineSize);
  const points = shapeOutline(shapeOutside, fragment, margin).map((point) => {
    const { inlineOffset, blockOffset } = toLogicalRect({ ...point, width: 0, height: 0 }, fragment, axes);
    return { x: sign * inlineOffset, y: blockOffset };
  });
  const remainingMargin = shapeOutside.shape?.kind === 'polygon' ? margin : 0;
  return (top, bottom) => {
    fragment.box.page.job.deadline.tick();
    const reach = outlineReach(points, remainingMargin, top - corner.y, bottom - corner.y);
    return reach === -Infinity ? -sign * Infinity : corner.x + toLayoutUnit(sign * reach);
  };
}
