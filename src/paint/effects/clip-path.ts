import { insetRect, type Point, type Rect } from '../../base/geometry.js';
import type { BasicShape, ShapeRadius } from '../../style/values/effects.js';
import { resolveLength, type Pair } from '../../style/values/length.js';
import { ellipseShape, type DisplayListBuilder } from '../builder.js';
import type { Shape } from '../display-list.js';
import type { PaintedBox } from '../painted-box.js';
import { fittedShape, resolveRadii } from '../radii.js';
import { mapSides } from '../rects.js';
import { withSvgClipPath } from '../svg/paint-svg.js';

function resolvePoint({ x, y }: Pair, box: Rect): Point {
  return { x: box.x + resolveLength(x, box.width), y: box.y + resolveLength(y, box.height) };
}

/** `distances` are those from the centre to the sides that count. */
function resolveRadius(radius: ShapeRadius, distances: number[], base: number): number {
  if (radius === 'closest-side') return Math.min(...distances.map(Math.abs));
  return radius === 'farthest-side' ? Math.max(...distances.map(Math.abs)) : resolveLength(radius, base);
}

function roundShape(shape: Extract<BasicShape, { center: Pair }>, box: Rect): Shape {
  const { x, y } = resolvePoint(shape.center, box);
  const across = [x - box.x, box.x + box.width - x];
  const down = [y - box.y, box.y + box.height - y];
  const radiusX =
    shape.kind === 'circle'
      ? resolveRadius(shape.radius, [...across, ...down], Math.hypot(box.width, box.height) / Math.SQRT2)
      : resolveRadius(shape.radii.x, across, box.width);
  const radiusY = shape.kind === 'circle' ? radiusX : resolveRadius(shape.radii.y, down, box.height);
  return ellipseShape({ x: x - radiusX, y: y - radiusY, width: 2 * radiusX, height: 2 * radiusY });
}

/** https://drafts.csswg.org/css-shapes-1/#basic-shape-functions */
export function basicShape(shape: BasicShape, box: Rect, zoom: number = 1): Shape {
  switch (shape.kind) {
    case 'inset': {
      const base = (side: string): number => (side === 'top' || side === 'bottom' ? box.height : box.width);
      const insets = mapSides((side) => resolveLength(shape.insets[side], base(side)));
      return fittedShape(insetRect(box, insets), shape.radii.length === 4 ? resolveRadii(shape.radii, box) : null);
    }
    case 'circle':
    case 'ellipse':
      return roundShape(shape, box);
    case 'polygon':
      return { kind: 'polygon', points: shape.points.map((at) => resolvePoint(at, box)), fillRule: shape.fillRule };
    case 'path':
      return { ...shape, transform: { a: zoom, b: 0, c: 0, d: zoom, e: box.x, f: box.y } };
  }
}

/** https://drafts.fxtf.org/css-masking-1/#the-clip-path */
export function withClipPath(list: DisplayListBuilder, box: PaintedBox, paint: () => void): void {
  const { clipPath, effectiveZoom } = box.style;
  if (clipPath === 'none') return paint();
  if (clipPath.kind === 'url') return withSvgClipPath(list, box.fragment, box.rect, paint);
  const { shape } = clipPath;
  list.clip(shape ? basicShape(shape, box.rectAt(clipPath.box), effectiveZoom) : box.shapeAt(clipPath.box), paint);
}
