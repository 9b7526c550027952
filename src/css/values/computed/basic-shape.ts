/** https://drafts.csswg.org/css-shapes-1/#basic-shape-functions, resolved against a reference box. */
import { insetRect, type Point, type Rect, type Sides } from '../../../base/geometry.js';
import type { BasicShape, ShapeRadius } from './effects.js';
import { resolveLength, type LengthPercentage, type Pair } from './length.js';

export function resolvePoint({ x, y }: Pair, box: Rect): Point {
  return { x: box.x + resolveLength(x, box.width), y: box.y + resolveLength(y, box.height) };
}

/** `distances` are those from the centre to the sides that count. */
function resolveRadius(radius: ShapeRadius, distances: number[], base: number): number {
  if (radius === 'closest-side') return Math.min(...distances.map(Math.abs));
  return radius === 'farthest-side' ? Math.max(...distances.map(Math.abs)) : resolveLength(radius, base);
}

/** The bounds of a `circle()` or an `ellipse()`. */
export function resolveEllipse(shape: Extract<BasicShape, { center: Pair }>, box: Rect): Rect {
  const { x, y } = resolvePoint(shape.center, box);
  const across = [x - box.x, box.x + box.width - x];
  const down = [y - box.y, box.y + box.height - y];
  const radiusX =
    shape.kind === 'circle'
      ? resolveRadius(shape.radius, [...across, ...down], Math.hypot(box.width, box.height) / Math.SQRT2)
      : resolveRadius(shape.radii.x, across, box.width);
  const radiusY = shape.kind === 'circle' ? radiusX : resolveRadius(shape.radii.y, down, box.height);
  return { x: x - radiusX, y: y - radiusY, width: 2 * radiusX, height: 2 * radiusY };
}

export function resolveInset({ top, right, bottom, left }: Sides<LengthPercentage>, box: Rect): Rect {
  return insetRect(box, {
    top: resolveLength(top, box.height),
    right: resolveLength(right, box.width),
    bottom: resolveLength(bottom, box.height),
    left: resolveLength(left, box.width),
  });
}
