import type { Box } from '../../boxes/box.js';
import { type ChildSpace, type Constraints, constraintsFor } from '../constraints.js';
import { inlineSum, type LogicalSize } from '../logical.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { borderSpacingOf } from './column-measures.js';
import { type GridCell, type TableGrid, tableGridOf } from './table-grid.js';
import { type ColumnPosition, positionColumns } from './table-width.js';

/** A table with its columns in place: all that the layout of its rows needs. */
export interface TableSetting {
  readonly table: Box;
  readonly grid: TableGrid;
  /** With the inline size that is left once columns have collapsed. */
  readonly geometry: BoxGeometry;
  readonly spacing: LogicalSize;
  readonly columns: readonly ColumnPosition[];
  /** Where sections and rows lie across the table, from its border edge. */
  readonly rowInlineOffset: number;
  readonly rowInlineSize: number;
}

export function setColumns(table: Box, uncollapsed: BoxGeometry): TableSetting {
  const spacing = borderSpacingOf(table);
  const columns = positionColumns(table, uncollapsed.contentInlineSize);
  const last = columns.at(-1);
  const outerSpacing = last ? spacing.inlineSize : 0;
  const rowInlineSize = last ? last.offset + last.size : uncollapsed.contentInlineSize;
  const contentInlineSize = rowInlineSize + 2 * outerSpacing;
  const geometry = {
    ...uncollapsed,
    inlineSize: contentInlineSize + inlineSum(uncollapsed.borderPadding),
    contentInlineSize,
  };
  const rowInlineOffset = geometry.borderPadding.inlineStart + outerSpacing;
  return { table, grid: tableGridOf(table), geometry, spacing, columns, rowInlineOffset, rowInlineSize };
}

/** The size from the start of the first of some tracks to the end of the last that is not hidden. */
export function extentOf(
  tracks: readonly { offset: number; size: number; isHidden: boolean }[],
  start: number,
  span: number,
): { offset: number; size: number } {
  let first = start;
  let last = Math.min(start + span, tracks.length) - 1;
  while (first < last && tracks[first].isHidden) first++;
  while (first < last && tracks[last].isHidden) last--;
  const { offset } = tracks[first];
  return { offset, size: tracks[last].offset + tracks[last].size - offset };
}

/** `block` says what the row imposes; without it the cell is as tall as its content. */
export function cellConstraints(
  { geometry, columns, rowInlineSize }: TableSetting,
  cell: GridCell,
  block?: Pick<ChildSpace, 'forcedBlock' | 'isBlockSizeIndefinite' | 'parentInput'>,
): Constraints {
  const inlineSize = extentOf(columns, cell.column, cell.columnSpan).size;
  return constraintsFor(cell.box, geometry.writing, {
    availableInline: inlineSize,
    availableBlock: null,
    percentInline: rowInlineSize,
    forcedInline: inlineSize,
    forcedBlock: block?.forcedBlock,
    isBlockSizeIndefinite: block?.isBlockSizeIndefinite,
    parentInput: block?.parentInput,
  });
}
