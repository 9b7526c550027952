import { intersectionOf } from '../base/geometry.js';
import type { ShadowItem } from '../paint/display-list.js';
import { mapRect } from '../paint/matrix.js';
import { inflateRect } from '../paint/rects.js';
import { canvasColor } from './color.js';
import { fillShape } from './draw-shape.js';
import { shapeBounds } from './shapes.js';
import { meanScale, setMatrix, type Target } from './target.js';

/** The canvas draws a shadow only with its shape, so the shape goes off the left of the surface. */
export function drawShadow({ surface, context, matrix, bounds }: Target, { shape, color, sigma }: ShadowItem): void {
  const extent = mapRect(matrix, shapeBounds(shape));
  const shift = Math.ceil(extent.x + extent.width) + 2;
  context.save();
  setMatrix(context, { ...matrix, e: matrix.e - shift });
  context.shadowOffsetX = shift;
  context.shadowBlur = 2 * sigma * meanScale(matrix);
  context.shadowColor = canvasColor(color);
  context.fillStyle = '#000';
  fillShape(context, shape);
  context.restore();
  const reach = 3 * sigma * meanScale(matrix);
  surface.noteBlurred(intersectionOf(inflateRect(extent, reach), inflateRect(bounds, reach)));
}
