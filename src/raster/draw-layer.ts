import { intersectionOf, isEmpty, unionOf, type Rect } from '../base/geometry.js';
import type { BackdropItem, Compositing, Filter, LayerItem } from '../paint/display-list.js';
import { filterReach } from '../paint/effects/filters.js';
import { IDENTITY, mapRect, type Matrix } from '../paint/matrix.js';
import { enclosingRect, inflateRect } from '../paint/rects.js';
import { boundsOf } from './bounds.js';
import type { Context } from './canvas.js';
import { canvasColor } from './color.js';
import { pathOf } from './shapes.js';
import { Surface } from './surface.js';
import { createTarget, drawOffscreen, inDeviceSpace, meanScale, type Target } from './target.js';

/** The furthest beyond the picture that a filter looks, in device pixels. */
const LONGEST_REACH = 2048;

function operatorOf(compositing: Compositing): Context['globalCompositeOperation'] {
  return compositing === 'normal' ? 'source-over' : compositing === 'plus-lighter' ? 'lighter' : compositing;
}

/** Filters for the canvas, whose lengths are in device pixels. */
function filterText(filters: readonly Filter[], matrix: Matrix): string {
  const scale = meanScale(matrix);
  const functions = filters.map((filter) => {
    if (filter.kind === 'luminance-to-alpha') return '';
    if (filter.kind === 'blur') return `blur(${filter.amount * scale}px)`;
    if (filter.kind !== 'drop-shadow')
      return `${filter.kind}(${filter.amount}${filter.kind === 'hue-rotate' ? 'deg' : ''})`;
    const { x, y, sigma, color } = filter;
    const offset = `${matrix.a * x + matrix.c * y}px ${matrix.b * x + matrix.d * y}px`;
    return `drop-shadow(${offset} ${sigma * scale}px ${canvasColor(color)})`;
  });
  return functions.join(' ').trim() || 'none';
}

/** https://drafts.fxtf.org/css-masking-1/#MaskValues */
function luminanceToAlpha({ context, width, height }: Surface): void {
  const image = context.getImageData(0, 0, width, height);
  const { data } = image;
  for (let at = 0; at < data.length; at += 4)
    data[at + 3] *= (0.2125 * data[at] + 0.7154 * data[at + 1] + 0.0721 * data[at + 2]) / 255;
  context.putImageData(image, 0, 0);
}

/** Draws a surface with its corner at that of `area`, and disposes of it. */
export function composite(target: Target, source: Surface, area: Rect, prepare?: (context: Context) => void): void {
  inDeviceSpace(target, (context) => {
    prepare?.(context);
    context.drawImage(source.canvas, area.x, area.y);
  });
  target.surface.noteDrawn(source);
  source.dispose();
}

/** Chromium: the opacity of a lone shape or image goes into its paint, which rounds once less than a layer does. */
function isLoneDrawing({ items, filters, mask, compositing }: LayerItem): boolean {
  const isPlain = filters.length === 0 && mask === null && compositing === 'normal';
  return isPlain && items.length === 1 && ['fill', 'stroke', 'image'].includes(items[0].kind);
}

export function drawLayer(target: Target, layer: LayerItem): void {
  const { session, context, matrix, bounds } = target;
  const { items, filters, mask, opacity, compositing, extent } = layer;
  if (isLoneDrawing(layer)) {
    context.globalAlpha = opacity;
    session.draw(target, items);
    context.globalAlpha = 1;
    return;
  }
  if (mask !== null && filters.length > 0)
    return drawLayer(target, {
      ...layer,
      filters: [],
      items: [{ ...layer, mask: null, opacity: 1, compositing: 'normal' }],
    });
  const reach = Math.min(LONGEST_REACH, filterReach(filters) * meanScale(matrix));
  const drawn = mask === null ? boundsOf(items) : intersectionOf(boundsOf(items), boundsOf(mask));
  const content = extent === null ? drawn : unionOf(drawn, extent);
  const erases = compositing === 'source-in' || compositing === 'source-out' || compositing === 'destination-in';
  const area = erases ? bounds : enclosingRect(intersectionOf(mapRect(matrix, content), inflateRect(bounds, reach)));
  if (isEmpty(area)) return;
  const group = { ...createTarget(session, area, matrix), left: extent === null ? target.left + area.x : 0 };
  session.draw(group, items);
  if (filters.some(({ kind }) => kind === 'luminance-to-alpha')) luminanceToAlpha(group.surface);
  if (mask !== null) {
    const { surface } = drawOffscreen(session, mask, area, matrix);
    composite(group, surface, group.bounds, (masked) => (masked.globalCompositeOperation = 'destination-in'));
  }
  composite(target, group.surface, area, () => {
    if (filters.length > 0) context.filter = filterText(filters, matrix);
    context.globalAlpha = opacity;
    context.globalCompositeOperation = operatorOf(compositing);
  });
}

/** A copy of `area` of a target with a margin around it, in which the copy is mirrored. */
function mirroredCopy({ surface }: Target, { x, y, width, height }: Rect, margin: number): Surface {
  const copy = new Surface(width + 2 * margin, height + 2 * margin);
  const [columns, rows] = [Math.ceil(margin / width), Math.ceil(margin / height)];
  for (let row = -rows; row <= rows; row++) {
    for (let column = -columns; column <= columns; column++) {
      const [flipX, flipY] = [column & 1, row & 1];
      const [left, top] = [margin + (column + flipX) * width, margin + (row + flipY) * height];
      copy.context.setTransform(1 - 2 * flipX, 0, 0, 1 - 2 * flipY, left, top);
      copy.context.drawImage(surface.canvas, x, y, width, height, 0, 0, width, height);
    }
  }
  return copy;
}

/** https://drafts.fxtf.org/filter-effects-2/#backdrop-filter-operation */
export function drawBackdrop(target: Target, { shape, filters, opacity }: BackdropItem): void {
  const { session, context, matrix, bounds } = target;
  const area = intersectionOf(enclosingRect(mapRect(matrix, shape.rect)), bounds);
  if (isEmpty(area)) return;
  const longest = Math.min(LONGEST_REACH, 8 * Math.min(area.width, area.height));
  const margin = Math.ceil(Math.min(longest, filterReach(filters) * meanScale(matrix)));
  const filtered = createTarget(session, area, IDENTITY);
  composite(filtered, mirroredCopy(target, area, margin), inflateRect(filtered.bounds, margin), (inner) => {
    inner.filter = filterText(filters, matrix);
  });
  context.save();
  context.clip(pathOf(shape));
  composite(target, filtered.surface, area, () => (context.globalAlpha = opacity));
  context.restore();
}
