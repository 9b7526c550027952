/** https://drafts.csswg.org/css-grid-2/#algo-grid-sizing */
import type { Box } from '../../boxes/box.js';
import { hasContainment } from '../../boxes/traits.js';
import { contributionDependsOnBlockSize, itemBoxesOf } from '../alignment/items.js';
import { blockSum } from '../logical.js';
import { perBox } from '../../boxes/per-box.js';
import type { MinMax } from '../result.js';
import { aspectRatioOf } from '../sizing/aspect-ratio.js';
import { usedBlockSize } from '../sizing/block-size.js';
import type { BoxGeometry, IntrinsicGeometry } from '../sizing/geometry.js';
import type { Contributor } from './contribution.js';
import { definiteRoom, Grid } from './grid.js';
import { autoRepeatOf } from './template.js';
import { sizeTracks } from './track-sizing.js';

/** A grid with its final tracks, and the border-box block sizes of its container. */
export interface SizedGrid {
  readonly grid: Grid;
  readonly intrinsicBlockSize: number;
  readonly blockSize: number;
}

export function sizeGrid(box: Box, geometry: BoxGeometry): SizedGrid {
  const borderPadding = blockSum(geometry.borderPadding);
  // Under size containment the block size is known before any item is looked at.
  const containedSize = hasContainment(box, 'size') ? measureGrid(box, geometry) : null;
  const rowRoom =
    containedSize === null ? undefined : definiteRoom(usedBlockSize(box, geometry, containedSize) - borderPadding);
  const grid = new Grid(box, geometry, itemBoxesOf(box), rowRoom);
  const { columns, rows } = grid;
  // 1 and 2. Size the columns, and then the rows.
  let isStale = sizeRowsAfter(sizeTracks(grid, columns), grid);
  const intrinsicBlockSize = containedSize ?? rows.layout.totalSize + borderPadding;
  const blockSize = usedBlockSize(box, geometry, intrinsicBlockSize);
  if (rows.room.available !== blockSize - borderPadding) {
    // Percentages and flexible rows resolve against the size that the first pass gave, or that the parent forced.
    isStale ||= rows.dependsOnAvailableSize || (rows.room.available === null && geometry.blockSizing.initial !== null);
    rows.room = definiteRoom(blockSize - borderPadding);
    rows.alignTracks();
  }
  // 3 and 4. Size both once more, if what they were sized from has changed.
  if (isStale) {
    columns.reset();
    sizeTracks(grid, columns);
    rows.reset();
    sizeTracks(grid, rows);
  }
  return { grid, intrinsicBlockSize, blockSize };
}

/** The border-box block size that the rows come to in the first pass. */
export function measureGrid(box: Box, geometry: BoxGeometry): number {
  const grid = new Grid(box, geometry, hasContainment(box, 'size') ? [] : itemBoxesOf(box));
  sizeTracks(grid, grid.columns);
  sizeTracks(grid, grid.rows);
  return grid.rows.layout.totalSize + blockSum(geometry.borderPadding);
}

/** Sizes the rows, and returns whether one of the items that sized the columns may now ask for another size. */
function sizeRowsAfter(columnItems: readonly Contributor[], grid: Grid): boolean {
  const before = grid.rows.layout;
  sizeTracks(grid, grid.rows);
  return columnItems.some(
    ({ item, mayChangeWithOtherAxis }) =>
      mayChangeWithOtherAxis && item.grid === grid && before.sizeOf(item.rows) !== grid.rows.layout.sizeOf(item.rows),
  );
}

/** https://drafts.csswg.org/css-grid-2/#intrinsic-sizes */
export function intrinsicSizes(box: Box, geometry: IntrinsicGeometry): MinMax {
  const grid = new Grid(box, geometry, hasContainment(box, 'inline-size') ? [] : itemBoxesOf(box));
  const { columns, rows } = grid;
  const sizeColumns = (isMinContent: boolean): number => {
    const items = sizeTracks(grid, columns, isMinContent);
    if (items.some((item) => item.mayChangeWithOtherAxis) && sizeRowsAfter(items, grid)) {
      columns.reset();
      sizeTracks(grid, columns, isMinContent);
    }
    return columns.layout.totalSize;
  };
  const min = sizeColumns(true);
  columns.reset();
  rows.reset();
  return { min, max: sizeColumns(false) };
}

export const dependsOnBlockSize: (box: Box) => boolean = perBox((box) => {
  const { gridTemplateColumns, gridTemplateRows } = box.style;
  // The tracks of a subgrid come with its geometry, and the number of rows bears on where the items go.
  if (gridTemplateColumns.subgrid || gridTemplateRows.subgrid || autoRepeatOf(gridTemplateRows)) return true;
  if (aspectRatioOf(box)) return true;
  return itemBoxesOf(box).some((item) => contributionDependsOnBlockSize(item, box));
});
