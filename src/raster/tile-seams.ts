/**
 * Chromium draws a page in tiles, which shows in the last bit of some pixels. Drawing all in tiles would be several
 * times slower on this canvas, so only the items that it affects are drawn as if they were.
 */
import { intersectionOf, isEmpty, type Rect } from '../base/geometry.js';
import type { DisplayItem } from '../paint/display-list.js';
import { mapRect } from '../paint/matrix.js';
import { enclosingRect } from '../paint/rects.js';
import { itemBounds } from './bounds.js';
import { createTarget, inDeviceSpace, withinPixels, type Target } from './target.js';

const TILE_SIZE = 256;
/** Neighbouring tiles overlap by two pixels, and each shows one of them. */
export const TILE_STEP: number = 254;

/** The part of one axis that a tile shows of an item, with the start of that tile. */
interface Stretch {
  readonly tile: number;
  readonly start: number;
  readonly length: number;
}

function tileAt(position: number): number {
  return Math.max(0, Math.floor((position - 1) / TILE_STEP)) * TILE_STEP;
}

function stretches(first: number, length: number): Stretch[] {
  const found: Stretch[] = [];
  for (let start = first, end = first + length; start < end;) {
    const tile = tileAt(start);
    const next = Math.min(end, tile + TILE_STEP + 1);
    found.push({ tile, start, length: next - start });
    start = next;
  }
  return found;
}

/**
 * Skia rounds the anti-aliased edge of a shape differently when a clip cuts into either side of it. So `draw` is
 * called for each half of a shape that would span tiles.
 */
export function drawAcrossTiles(target: Target, bounds: Rect, draw: () => void): void {
  const { x, y, width, height } = enclosingRect(mapRect(target.matrix, bounds));
  const left = target.left + x;
  if (left + width <= tileAt(left) + TILE_SIZE) return draw();
  const middle = x + Math.floor(width / 2);
  for (const start of [middle - width, middle])
    withinPixels(target, { x: start, y: y - 2, width, height: height + 4 }, draw);
}

/** The axis along which an item looks the same from one edge to the other, if it has one. */
export type UniformAxis = 'x' | 'y' | null;

/** The dither of a gradient, and the rounding of where an image is sampled, start anew at the corner of each tile. */
export function drawTileByTile(
  target: Target,
  item: DisplayItem,
  draw: (tile: Target) => void,
  uniform: UniformAxis = null,
): void {
  const { session, matrix } = target;
  const extent = mapRect(matrix, itemBounds(item));
  const area = intersectionOf(enclosingRect(extent), target.bounds);
  if (isEmpty(area)) return;
  const isInFirstTile = Math.max(area.x + area.width, area.y + area.height) < TILE_SIZE;
  if (isInFirstTile || target.isOffscreen || target.context.globalAlpha < 1) return draw(target);

  // OPTIMIZATION: along a uniform axis all tiles are alike, unless an edge of the item is soft, so one serves for all.
  const shared = Object.values(extent).every(Number.isInteger) ? uniform : null;
  const groupsOf = (axis: UniformAxis, all: Stretch[]): Stretch[][] =>
    axis === shared && all.length > 2 ? [all.slice(0, 1), all.slice(1)] : all.map((stretch) => [stretch]);
  for (const rows of groupsOf('y', stretches(area.y, area.height))) {
    session.job.deadline.tick();
    for (const columns of groupsOf('x', stretches(area.x, area.width))) drawTile(target, rows, columns, draw);
  }
}

/** Draws the tile of the first row and column, and copies it to all. */
function drawTile(
  target: Target,
  rows: readonly Stretch[],
  columns: readonly Stretch[],
  draw: (tile: Target) => void,
): void {
  const [firstRow, firstColumn] = [rows[0], columns[0]];
  const [x, y] = [firstColumn.start - firstColumn.tile, firstRow.start - firstRow.tile];
  const area = { x: firstColumn.tile, y: firstRow.tile, width: x + firstColumn.length, height: y + firstRow.length };
  const tile = createTarget(target.session, area, target.matrix);
  draw(tile);
  inDeviceSpace(target, (context) => {
    for (const { start: top, length: height } of rows) {
      for (const { start: left, length: width } of columns)
        context.drawImage(tile.surface.canvas, x, y, width, height, left, top, width, height);
    }
  });
  target.surface.noteDrawn(tile.surface);
  tile.surface.dispose();
}
