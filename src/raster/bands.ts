/**
 * Skia does not anti-alias a clip that lies far down a surface, nor any clip on a very tall one. A picture that has such
 * a clip is drawn in bands.
 */
import { unionOf } from '../base/geometry.js';
import type { DisplayItem } from '../paint/display-list.js';
import { mapRect, multiply, type Matrix } from '../paint/matrix.js';
import { intersects } from '../paint/rects.js';
import { itemBounds } from './bounds.js';
import { shapeBounds } from './shapes.js';
import { createTarget, inDeviceSpace, type Target } from './target.js';
import { TILE_STEP } from './tile-seams.js';

const SOFT_ROWS = 8191;
const TALLEST_SOFT_SURFACE = 16_383;
/** Whole tiles, so that those of a band lie where those of the picture would. */
const BAND_HEIGHT = 32 * TILE_STEP;

function hasSoftClipBelow(row: number, items: readonly DisplayItem[], matrix: Matrix): boolean {
  return items.some((item) => {
    if (item.kind === 'transform') return hasSoftClipBelow(row, item.items, multiply(matrix, item.matrix));
    if (item.kind !== 'clip' && item.kind !== 'backdrop') return false;
    const { shape } = item;
    const isStraight = shape.kind === 'rect' && shape.radii === null && matrix.b === 0 && matrix.c === 0;
    if (isStraight || (item.kind === 'clip' && !item.antialias))
      return item.kind === 'clip' && hasSoftClipBelow(row, item.items, matrix);
    const { y, height } = mapRect(matrix, unionOf(shapeBounds(shape), itemBounds(item)));
    return y + height > row;
  });
}

function drawVisible(target: Target, items: readonly DisplayItem[]): void {
  const { session, matrix, bounds } = target;
  session.draw(
    target,
    items.filter((item) => intersects(mapRect(matrix, itemBounds(item)), bounds)),
  );
}

/** Draws the whole of a picture. `fill` gives a surface its background. */
export function drawInBands(picture: Target, items: readonly DisplayItem[], fill: (target: Target) => void): void {
  const { session, matrix, bounds } = picture;
  const softRows = bounds.height > TALLEST_SOFT_SURFACE ? 0 : SOFT_ROWS;
  if (bounds.height <= softRows || !hasSoftClipBelow(softRows, items, matrix)) {
    fill(picture);
    return session.draw(picture, items);
  }
  for (let y = 0; y + 1 < bounds.height; y += BAND_HEIGHT) {
    const area = { ...bounds, y, height: Math.min(BAND_HEIGHT + 1, bounds.height - y) };
    const band = { ...createTarget(session, area, matrix), isOffscreen: false };
    // The first row of a tile is shown by the tile above, and so it is with bands.
    const top = Math.min(y, 1);
    const [width, height] = [area.width, area.height - top];
    try {
      fill(band);
      drawVisible(band, items);
      inDeviceSpace(picture, (context) =>
        context.drawImage(band.surface.canvas, 0, top, width, height, 0, y + top, width, height),
      );
      picture.surface.noteDrawn(band.surface);
    } finally {
      band.surface.dispose();
    }
  }
}
