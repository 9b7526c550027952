import { intersectionOf, isEmpty, unionOf, type Rect } from '../base/geometry.js';
import { rectShape } from '../paint/builder.js';
import type { ClipItem, RectShape } from '../paint/display-list.js';
import { mapRect } from '../paint/matrix.js';
import { containsRect, enclosingRect, inflateRect, rectFromEdges } from '../paint/rects.js';
import { boundsOf } from './bounds.js';
import { fillRuleOf, pathOf, shapeBounds } from './shapes.js';
import { withinPixels, type Target } from './target.js';

/** A hole with fewer pixels than this saves less than it costs to draw around it. */
const SMALLEST_HOLE = 160 * 160;

function drawClipped(target: Target, { shape, outside, antialias, items }: ClipItem): void {
  const { session, context, matrix } = target;
  const own = shapeBounds(shape);
  const bounds = outside ? target.bounds : intersectionOf(target.bounds, enclosingRect(mapRect(matrix, own)));
  if (isEmpty(bounds)) return;
  const path = pathOf(shape);
  if (outside) path.addPath(pathOf(rectShape(inflateRect(unionOf(boundsOf(items), own), 2))));
  context.save();
  if (!antialias) context.antialias = 'none';
  context.clip(path, outside ? 'evenodd' : fillRuleOf(shape));
  if (!antialias) context.antialias = 'default';
  session.draw({ ...target, bounds }, items);
  context.restore();
}

/** The four strips of pixels around the middle of a rounded hole, or null if drawing them apart is no quicker. */
function stripsAround({ matrix }: Target, { rect, radii }: RectShape, { items }: ClipItem): Rect[] | null {
  if (radii === null || matrix.b !== 0 || matrix.c !== 0 || !items.some(({ kind }) => kind === 'shadow')) return null;
  const drawn = boundsOf(items);
  const reach = Math.max(drawn.width - rect.width, drawn.height - rect.height, 0);
  const inset = Math.max(...radii.map(({ y }) => y)) + reach / 2 + 2;
  const middle = rectFromEdges(rect.x + 2, rect.y + inset, rect.x + rect.width - 2, rect.y + rect.height - inset);
  const hole = enclosingRect(mapRect(matrix, middle));
  if (hole.width * hole.height < SMALLEST_HOLE || Math.min(middle.width, middle.height) < 4 * reach) return null;
  const { x, y, width, height } = unionOf(enclosingRect(inflateRect(mapRect(matrix, drawn), 1)), hole);
  const holeBottom = hole.y + hole.height;
  return [
    rectFromEdges(x, y, x + width, hole.y),
    rectFromEdges(x, hole.y, hole.x, holeBottom),
    rectFromEdges(hole.x + hole.width, hole.y, x + width, holeBottom),
    rectFromEdges(x, holeBottom, x + width, y + height),
  ];
}

export function drawClip(target: Target, clip: ClipItem): void {
  const { shape, outside, items } = clip;
  if (shape.kind !== 'rect') return drawClipped(target, clip);
  // OPTIMIZATION: most overflow clips cut nothing off.
  if (!outside && shape.radii === null && containsRect(shape.rect, boundsOf(items)))
    return target.session.draw(target, items);
  // OPTIMIZATION: the canvas blurs all of a rounded shadow that lies in the clip's bounds, even what its box hides.
  const strips = outside ? stripsAround(target, shape, clip) : null;
  if (strips === null) return drawClipped(target, clip);
  for (const strip of strips) withinPixels(target, strip, () => drawClipped(target, clip));
}
