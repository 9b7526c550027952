import type { Path2D } from '@napi-rs/canvas';
import type { Rect } from '../base/geometry.js';
import type { RectShape, Shape } from '../paint/display-list.js';
import { boundsOfPoints, rectFromEdges } from '../paint/rects.js';
import type { FillRule } from '../css/values/computed/effects.js';
import { canvasModule } from './canvas.js';

function addRect(path: Path2D, { rect: { x, y, width, height }, radii }: RectShape): void {
  if (radii === null) return path.rect(x, y, width, height);
  const isOval = radii.every((radius) => Math.abs(radius.x - width / 2) + Math.abs(radius.y - height / 2) < 1e-4);
  if (!isOval) return path.roundRect(x, y, width, height, radii);
  // Chromium: an oval starts at its right, which decides how its edge rounds.
  path.moveTo(x + width, y + height / 2);
  path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  path.closePath();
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
