import { intersectionOf, isEmpty, unionOf, type Rect } from '../base/geometry.js';
import type { DisplayItem } from '../paint/display-list.js';
import { filterReach } from '../paint/effects/filters.js';
import { mapRect } from '../paint/matrix.js';
import { projectRect } from '../paint/matrix4.js';
import { inflateRect, NOWHERE } from '../paint/rects.js';
import { shapeBounds } from './shapes.js';

/** Nested layers each ask for the bounds of all that they hold. */
const known: WeakMap<readonly DisplayItem[], Rect> = new WeakMap();

export function itemBounds(item: DisplayItem): Rect {
  switch (item.kind) {
    case 'fill':
    case 'backdrop':
      return shapeBounds(item.shape);
    case 'stroke': {
      const { width, join, miterLimit } = item.stroke;
      const reach = item.shape.kind === 'rect' ? 1 : join === 'miter' ? Math.max(miterLimit, 1.5) : 1.5;
      return inflateRect(shapeBounds(item.shape), (width / 2) * reach);
    }
    case 'shadow':
      return inflateRect(shapeBounds(item.shape), 3 * item.sigma + 1);
    case 'image':
      return item.rect;
    case 'text':
      return item.bounds;
    case 'clip':
      return item.outside ? boundsOf(item.items) : intersectionOf(boundsOf(item.items), shapeBounds(item.shape));
    case 'transform':
      return mapRect(item.matrix, boundsOf(item.items));
    case 'projection':
      return projectRect(item.matrix, boundsOf(item.items));
    case 'layer': {
      const bounds = inflateRect(boundsOf(item.items), filterReach(item.filters));
      return item.mask === null ? bounds : intersectionOf(bounds, boundsOf(item.mask));
    }
  }
}

/** A rectangle outside which the items draw nothing. */
export function boundsOf(items: readonly DisplayItem[]): Rect {
  let bounds = known.get(items);
  if (bounds !== undefined) return bounds;
  bounds = NOWHERE;
  for (const item of items) {
    const own = itemBounds(item);
    if (!isEmpty(own)) bounds = bounds === NOWHERE ? own : unionOf(bounds, own);
  }
  known.set(items, bounds);
  return bounds;
}
