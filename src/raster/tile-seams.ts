/**
 * Chromium draws a page in tiles, and Skia rounds the anti-aliased edge of a shape differently when a clip cuts into
 * either side of it. So a rounded box that would span tiles is drawn in halves, to give the same bytes at its corners.
 */
import type { Rect } from '../base/geometry.js';
import { mapRect } from '../paint/matrix.js';
import { enclosingRect } from '../paint/rects.js';
import { withinPixels, type Target } from './target.js';

const TILE_SIZE = 256;
/** Neighbouring tiles overlap by two pixels. */
const TILE_STEP = 254;

function spansTiles(left: number, width: number): boolean {
  const tileLeft = Math.max(0, Math.floor((left - 1) / TILE_STEP)) * TILE_STEP;
  return left + width > tileLeft + TILE_SIZE;
}

/** Calls `draw`, which draws a shape with the given bounds, once or for each half. */
export function drawAcrossTiles(target: Target, bounds: Rect, draw: () => void): void {
  const { x, y, width, height } = enclosingRect(mapRect(target.matrix, bounds));
  if (!spansTiles(target.left + x, width)) return draw();
  const middle = x + Math.floor(width / 2);
  for (const start of [middle - width, middle]) {
    withinPixels(target, { x: start, y: y - 2, width, height: height + 4 }, draw);
  }
}
