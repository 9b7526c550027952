/** One layer of a background or a mask: its size, position and repetition. */
import { intersectionOf, isEmpty, type Rect, type Size } from '../../base/geometry.js';
import type { Job } from '../../base/job.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { BackgroundSize, RepeatStyle } from '../../css/values/computed/image.js';
import { resolveLength, type LengthPercentage, type Pair } from '../../css/values/computed/length.js';
import type { DisplayListBuilder } from '../builder.js';
import { concreteSize, fitRatio, type PaintableImage } from '../image/image.js';
import { firstTileStart, paintTiles } from '../image/tiles.js';
import { mapRect, rectToRect } from '../matrix.js';
import { containsRect } from '../rects.js';
import { snapRect } from '../snap.js';

export interface FillLayer {
  readonly image: PaintableImage;
  readonly size: BackgroundSize;
  readonly position: Pair;
  readonly repeat: Pair<RepeatStyle>;
  /** Neither area is snapped. */
  readonly positioningArea: Rect;
  readonly paintingArea: Rect;
  /** Chromium draws the bottom layer of a rounded box as a fill of its snapped shape. */
  readonly fillsRoundedShape?: boolean;
}

interface Span {
  readonly start: number;
  readonly length: number;
}

/** The tiles along one axis. */
interface TileRow {
  readonly tileStart: number;
  readonly gap: number;
  readonly covered: Span;
}

/** The entry for a layer in a list that repeats as needed. */
export function layerValue<T>(values: readonly T[], index: number): T {
  return values[index % values.length];
}

/**
 * https://drafts.csswg.org/css-backgrounds-3/#background-size
 * Chromium: whatever is meant to fill the area is sized from the snapped area, so that it leaves no seam.
 */
function specifiedTileSize({ image: { natural }, size, positioningArea }: FillLayer): Size {
  const snapped = snapRect(positioningArea);
  if (typeof size === 'string') {
    const { width, height } = fitRatio(natural.ratio, snapped, size);
    const round = size === 'contain' ? Math.round : toLayoutUnit;
    return width <= 0 || height <= 0
      ? { width, height }
      : { width: Math.max(1, round(width)), height: Math.max(1, round(height)) };
  }
  const area = natural.width === null && natural.height === null && natural.ratio === null ? snapped : positioningArea;
  const width = size.x === 'auto' ? null : toLayoutUnit(resolveLength(size.x, area.width));
  const height = size.y === 'auto' ? null : toLayoutUnit(resolveLength(size.y, area.height));
  const tile = concreteSize(natural, width, height, area);
  return { width: toLayoutUnit(tile.width), height: toLayoutUnit(tile.height) };
}

/** The size after `round` has fitted a whole number of tiles. */
function tileSize(layer: FillLayer): Size {
  const tile = specifiedTileSize(layer);
  const { repeat, size } = layer;
  if (isEmpty(tile) || (repeat.x !== 'round' && repeat.y !== 'round')) return tile;
  const area = snapRect(layer.positioningArea);
  const fit = (length: number, room: number): number => room / Math.max(1, Math.round(room / length));
  let width = repeat.x === 'round' ? fit(tile.width, area.width) : tile.width;
  let height = repeat.y === 'round' ? fit(tile.height, area.height) : tile.height;
  if (typeof size !== 'string' && repeat.x !== 'round' && size.x === 'auto') width *= height / tile.height;
  if (typeof size !== 'string' && repeat.y !== 'round' && size.y === 'auto') height *= width / tile.width;
  return { width: toLayoutUnit(width), height: toLayoutUnit(height) };
}

/** https://drafts.csswg.org/css-backgrounds-3/#background-repeat */
function tileRow(tile: number, position: LengthPercentage, repeat: RepeatStyle, area: Span, painted: Span): TileRow {
  const count = Math.floor(area.length / tile);
  if (repeat === 'space' && count > 1)
    return { tileStart: area.start, gap: toLayoutUnit((area.length - count * tile) / (count - 1)), covered: painted };
  const tileStart = area.start + toLayoutUnit(resolveLength(position, area.length - tile));
  if (repeat === 'repeat' || repeat === 'round') return { tileStart, gap: 0, covered: painted };
  const start = Math.max(tileStart, painted.start);
  const end = Math.min(tileStart + tile, painted.start + painted.length);
  return { tileStart, gap: 0, covered: { start, length: end - start } };
}

const across = ({ x, width }: Rect): Span => ({ start: x, length: width });
const down = ({ y, height }: Rect): Span => ({ start: y, length: height });

export function paintFillLayer(list: DisplayListBuilder, layer: FillLayer, job: Job): void {
  const { image, position, repeat, positioningArea, paintingArea } = layer;
  const size = tileSize(layer);
  if (isEmpty(size)) return;
  const row = tileRow(size.width, position.x, repeat.x, across(positioningArea), across(paintingArea));
  const column = tileRow(size.height, position.y, repeat.y, down(positioningArea), down(paintingArea));
  const covered = {
    x: row.covered.start,
    y: column.covered.start,
    width: row.covered.length,
    height: column.covered.length,
  };
  const area = snapRect(covered);
  if (isEmpty(area)) return;
  const tile = {
    x: firstTileStart(row.tileStart, size.width + row.gap, covered.x),
    y: firstTileStart(column.tileStart, size.height + column.gap, covered.y),
    width: size.width,
    height: size.height,
  };
  // Chromium: tiles move with the snapped area, and a lone tile stretches with it too.
  const moved = { ...tile, x: tile.x + area.x - covered.x, y: tile.y + area.y - covered.y };
  if (!containsRect(moved, area) && containsRect(tile, covered))
    return image.draw(list, area, mapRect(rectToRect(covered, area), tile), size);
  if (!image.isGradient && !layer.fillsRoundedShape && containsRect(moved, area)) {
    // Chromium: as much of a picture shows as the area would hold if it were not snapped.
    const shown = intersectionOf({ ...covered, x: area.x, y: area.y }, moved);
    return image.draw(list, area, mapRect(rectToRect(shown, area), moved), size);
  }
  paintTiles(list, { area, tile: moved, gap: { width: row.gap, height: column.gap } }, image, job);
}
