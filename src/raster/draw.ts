import type { DisplayItem, FillItem, ImageItem, Shape, StrokeItem, TransformItem } from '../paint/display-list.js';
import { invert, multiply } from '../paint/matrix.js';
import { itemBounds } from './bounds.js';
import { drawClip } from './draw-clip.js';
import { drawGradient } from './draw-gradient.js';
import { drawImage } from './draw-image.js';
import { drawBackdrop, drawLayer } from './draw-layer.js';
import { drawProjection } from './draw-projection.js';
import { drawShadow } from './draw-shadow.js';
import { drawFill, drawStroke } from './draw-shape.js';
import { setMatrix, type Target } from './target.js';
import { drawText } from './text.js';
import { drawAcrossTiles, drawTileByTile } from './tile-seams.js';

function drawTransform(target: Target, item: TransformItem): void {
  const matrix = multiply(target.matrix, item.matrix);
  if (invert(matrix) === null) return;
  setMatrix(target.context, matrix);
  drawItems({ ...target, matrix }, item.items);
  setMatrix(target.context, target.matrix);
}

function isRounded(shape: Shape): boolean {
  return shape.kind === 'ring'
    ? isRounded(shape.outer) || isRounded(shape.inner)
    : shape.kind === 'rect' && shape.radii !== null;
}

function paintShape(target: Target, item: FillItem | StrokeItem): void {
  if (item.kind === 'fill') drawFill(target, item);
  else drawStroke(target, item);
}

function drawImageItem(target: Target, item: ImageItem): void {
  if (item.image.format === 'svg') drawImage(target, item);
  else drawTileByTile(target, item, (tile) => drawImage(tile, item));
}

function drawShape(target: Target, item: FillItem | StrokeItem): void {
  if (!item.antialias) target.context.antialias = 'none';
  const draw = (): void => paintShape(target, item);
  if (isRounded(item.shape) && item.paint.kind === 'color') drawAcrossTiles(target, itemBounds(item), draw);
  else if (item.paint.kind === 'gradient') drawGradient(target, item, item.paint, (on) => paintShape(on, item));
  else draw();
  if (!item.antialias) target.context.antialias = 'default';
}

function drawItem(target: Target, item: DisplayItem): void {
  switch (item.kind) {
    case 'fill':
    case 'stroke':
      return drawShape(target, item);
    case 'text':
      return drawText(target, item);
    case 'shadow':
      return drawShadow(target, item);
    case 'image':
      return drawImageItem(target, item);
    case 'backdrop':
      return drawBackdrop(target, item);
    case 'clip':
      return drawClip(target, item);
    case 'transform':
      return drawTransform(target, item);
    case 'projection':
      return drawProjection(target, item);
    case 'layer':
      return drawLayer(target, item);
  }
}

export function drawItems(target: Target, items: readonly DisplayItem[]): void {
  const { deadline } = target.session.job;
  for (const item of items) {
    // These can take long, each by itself.
    if (item.kind === 'layer' || item.kind === 'backdrop' || item.kind === 'shadow') deadline.check();
    else deadline.tick();
    drawItem(target, item);
  }
}
