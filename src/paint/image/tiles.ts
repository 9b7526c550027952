import { clamp, intersectionOf, isEmpty, type Rect, type Size } from '../../base/geometry.js';
import type { Job } from '../../base/job.js';
import type { DisplayListBuilder } from '../builder.js';
import { allowsTiles } from '../limits.js';
import { translation } from '../matrix.js';
import { containsRect, inflateRect } from '../rects.js';
import type { PaintableImage } from './image.js';

/** An image that repeats across an area. */
export interface Tiling {
  readonly area: Rect;
  /** Any one of the tiles. */
  readonly tile: Rect;
  readonly gap: Size;
}

/** A tile with more pixels than this is not worth a surface of its own: few of them fit in a picture. */
const LARGEST_PATTERN = 2048 * 2048;

/** Above this, a tile gets a surface only if the area shows a good part of it. */
const SMALL_PATTERN = 512 * 512;

/** The start of the last tile that begins at or before `edge`. */
export function firstTileStart(tileStart: number, step: number, edge: number): number {
  return tileStart + Math.floor((edge - tileStart) / step + 1e-6) * step;
}

/** `drawTile` draws the part inside `rect` of the tile at `placement`. */
export function paintTiles(
  list: DisplayListBuilder,
  { area, tile: { x, y, width, height }, gap }: Tiling,
  image: Pick<PaintableImage, 'draw' | 'sampling'>,
  job: Job,
): void {
  if (isEmpty(area) || width <= 0 || height <= 0) return;
  const step = { width: width + gap.width, height: height + gap.height };
  const first = { x: firstTileStart(x, step.width, area.x), y: firstTileStart(y, step.height, area.y), width, height };
  if (containsRect(inflateRect(first, 1e-3), area)) return image.draw(list, area, first);
  const worthwhile = clamp(2 * area.width * area.height, SMALL_PATTERN, LARGEST_PATTERN);
  if (step.width * step.height <= worthwhile && Math.max(step.width, step.height) <= 16_384) {
    const own = { x: 0, y: 0, width, height };
    const items = list.record(() => image.draw(list, own, own));
    const transform = translation(first.x, first.y);
    return list.fillRect(area, { kind: 'pattern', tile: step, items, transform, sampling: image.sampling });
  }
  const columns = Math.ceil((area.x + area.width - first.x) / step.width);
  const rows = Math.ceil((area.y + area.height - first.y) / step.height);
  if (!allowsTiles(columns * rows, job)) return;
  for (let index = 0; index < columns * rows; index++) {
    job.deadline.tick();
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const placement = { x: first.x + column * step.width, y: first.y + row * step.height, width, height };
    const rect = intersectionOf(placement, area);
    if (!isEmpty(rect)) image.draw(list, rect, placement);
  }
}
