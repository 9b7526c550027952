import type { Rect } from '../../base/geometry.js';
import type { BasicShape } from '../../css/values/computed/effects.js';
import { resolveEllipse, resolveInset, resolvePoint } from '../../css/values/computed/basic-shape.js';
import { ellipseShape, type DisplayListBuilder } from '../builder.js';
import type { Shape } from '../display-list.js';
import type { PaintedBox } from '../painted-box.js';
import { fittedShape, resolveRadii } from '../radii.js';
import { withSvgClipPath } from '../svg/paint-svg.js';

/** https://drafts.csswg.org/css-shapes-1/#basic-shape-functions */
export function basicShape(shape: BasicShape, box: Rect, zoom: number = 1): Shape {
  switch (shape.kind) {
    case 'inset':
      return fittedShape(
        resolveInset(shape.insets, box),
        shape.radii.length === 4 ? resolveRadii(shape.radii, box) : null,
      );
    case 'circle':
    case 'ellipse':
      return ellipseShape(resolveEllipse(shape, box));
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
