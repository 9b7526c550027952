import type { Path2D } from '@napi-rs/canvas';
import type { Rect } from '../base/geometry.js';
import type { RectShape, Shape } from '../paint/display-list.js';
import { boundsOfPoints, rectFromEdges } from '../paint/rects.js';
import type { FillRule } from '../style/values/effects.js';
import { canvasModule } from './canvas.js';

function addRect(path: Path2D, { rect: { x, y, width, height }, radii }: RectShape): void {
  if (radii === null) path.rect(x, y, width, height);
  else path.roundRect(x, y, width, height, radii);
}

export function pathOf(shape: Shape): Path2D {
  const { Path2D } = canvasModule();
  const path = shape.kind === 'path' ? new Path2D(shape.data) : new Path2D();
  switch (shape.kind) {
    case 'rect':
      addRect(path, shape);
      return path;
    case 'ring':
      addRect(path, shape.outer);
      addRect(path, shape.inner);
      return path;
    case 'polygon':
      for (const { x, y } of shape.points) path.lineTo(x, y);
      path.closePath();
      return path;
    case 'path':
      return shape.transform ? path.transform(shape.transform) : path;
  }
}

export function fillRuleOf(shape: Shape): FillRule {
  return shape.kind === 'rect' ? 'nonzero' : shape.kind === 'ring' ? 'evenodd' : shape.fillRule;
}

export function shapeBounds(shape: Shape): Rect {
  if (shape.kind === 'rect') return shape.rect;
  if (shape.kind === 'ring') return shape.outer.rect;
  return shape.kind === 'polygon' ? boundsOfPoints(shape.points) : rectFromEdges(...pathOf(shape).getBounds());
}
