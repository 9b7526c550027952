/** A gradient costs many times what a colour does for each pixel, so as few of them are computed as will do. */
import { intersectionOf, isEmpty, type Rect } from '../base/geometry.js';
import type { FillItem, GradientPaint, StrokeItem } from '../paint/display-list.js';
import { IDENTITY, mapRect, multiply } from '../paint/matrix.js';
import { enclosingRect, inflateRect } from '../paint/rects.js';
import { type Target, withinPixels } from './target.js';
import { drawTileByTile, type UniformAxis } from './tile-seams.js';

/** The device axis along which a linear gradient does not change, if there is one. */
function uniformAxisOf({ matrix }: Target, { geometry, transform }: GradientPaint): UniformAxis {
  const { b, c } = multiply(matrix, transform ?? IDENTITY);
  if (geometry.kind !== 'linear' || b !== 0 || c !== 0 || matrix.b !== 0 || matrix.c !== 0) return null;
  return geometry.from.x === geometry.to.x ? 'x' : geometry.from.y === geometry.to.y ? 'y' : null;
}

/** The device pixels beyond which a radial gradient has faded to nothing, if it does. */
function glowBounds({ matrix }: Target, { geometry, stops, transform }: GradientPaint): Rect | null {
  const fadedOut = stops[stops.findLastIndex(({ color }) => color.alpha > 0) + 1];
  if (!fadedOut || geometry.kind !== 'radial') return null;
  const { from, fromRadius, to, toRadius } = geometry;
  if (from.x !== to.x || from.y !== to.y || toRadius <= fromRadius) return null;
  const disc = inflateRect({ ...to, width: 0, height: 0 }, fromRadius + fadedOut.offset * (toRadius - fromRadius));
  return enclosingRect(inflateRect(mapRect(multiply(matrix, transform ?? IDENTITY), disc), 1));
}

/** `draw` paints the item on the target that it is given. */
export function drawGradient(
  target: Target,
  item: FillItem | StrokeItem,
  paint: GradientPaint,
  draw: (target: Target) => void,
): void {
  const isPlainRect = item.kind === 'fill' && item.shape.kind === 'rect' && item.shape.radii === null;
  if (paint.stops.every(({ color }) => color.alpha === 1)) {
    return drawTileByTile(target, item, draw, isPlainRect ? uniformAxisOf(target, paint) : null);
  }
  // OPTIMIZATION: a glow is often far smaller than the box that it lies in.
  const glow = isPlainRect ? glowBounds(target, paint) : null;
  if (glow === null) return draw(target);
  const visible = intersectionOf(glow, target.bounds);
  if (!isEmpty(visible)) withinPixels(target, visible, () => draw(target));
}
