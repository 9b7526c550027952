/** Placing rows, and making the fragments of sections, rows and cells. https://drafts.csswg.org/css-tables-3/#bounding-box-assignment */
import type { Box } from '../../boxes/box.js';
import { RowBaseline } from '../block/align-content.js';
import { contentDependsOnBlockSize } from '../block/block-dependence.js';
import { FragmentBuilder } from '../fragment-builder.js';
import { layout } from '../layout.js';
import { NO_LOGICAL_SIDES } from '../logical.js';
import type { LayoutResult } from '../result.js';
import { BlockSizing } from '../sizing/block-size.js';
import { blockSizesOf } from '../sizing/logical-style.js';
import { specifiedSizesOf } from './cell-measures.js';
import { cellBaseline, type MeasuredCell, type MeasuredRow, type MeasuredSection } from './row-measures.js';
import { cellConstraints, extentOf, type TableSetting } from './table-setting.js';

/** A row's place, from the table's block-start border edge. */
export interface RowPosition {
  readonly offset: number;
  readonly size: number;
  readonly isHidden: boolean;
  /** From the table's border edge too. */
  readonly baseline: number;
}

/** Adds the sections to the table from `start` on. Returns the places of all rows, and where the last spacing ends. */
export function placeSections(
  setting: TableSetting,
  sections: readonly MeasuredSection[],
  builder: FragmentBuilder,
  start: number,
): { rows: RowPosition[]; end: number } {
  const spacing = setting.columns.length > 0 ? setting.spacing.blockSize : 0;
  const rows: RowPosition[] = [];
  let end = start;
  for (const section of sections) {
    const firstRow = rows.length;
    const offset = section.rows.length > 0 ? end + spacing : end;
    end = section.rows.length > 0 ? positionRows(section, offset, spacing, rows) : offset + section.size;
    const part = partBuilder(setting, section.box, end - offset);
    section.rows.forEach((row, index) => {
      const position = rows[firstRow + index];
      part.add(layoutRow(setting, row, rows, position.size), 0, position.offset - offset);
    });
    builder.add(part.finish({ intrinsicBlockSize: end - offset }), setting.rowInlineOffset, offset);
  }
  return { rows, end: rows.length > 0 ? end + spacing : end };
}

function positionRows(section: MeasuredSection, start: number, spacing: number, positions: RowPosition[]): number {
  let end = start - spacing;
  for (const row of section.rows) {
    // https://drafts.csswg.org/css-tables-3/#visibility-collapse-track-rendering
    const isHidden = row.box.style.visibility === 'collapse' || section.box.style.visibility === 'collapse';
    const offset = isHidden ? Math.max(start, end) : end + spacing;
    const size = isHidden ? 0 : row.size;
    positions.push({ offset, size, isHidden, baseline: offset + baselineOf(row, size) });
    if (!isHidden) end = offset + size;
  }
  return Math.max(start, end);
}

/** Without a baseline-aligned cell, it is the lowest content edge of any cell. */
function baselineOf({ baseline, cells }: MeasuredRow, size: number): number {
  if (baseline !== null || cells.length === 0) return baseline ?? 0;
  return Math.max(0, size - cells.reduce((least, { endEdges }) => Math.min(least, endEdges), Infinity));
}

function layoutRow(setting: TableSetting, row: MeasuredRow, rows: readonly RowPosition[], size: number): LayoutResult {
  const tableHasHeight = blockSizesOf(setting.table.style).size !== 'auto';
  const layoutCell = (
    { cell, contentSize, hasLength }: MeasuredCell,
    parentInput: RowBaseline | null,
  ): LayoutResult => {
    const forcedBlock = extentOf(rows, cell.row, cell.rowSpan).size;
    // https://drafts.csswg.org/css-tables-3/#row-layout, on percentages in cells.
    const isDefinite = hasLength || (tableHasHeight && forcedBlock > contentSize);
    return layout(
      cell.box,
      cellConstraints(setting, cell, { forcedBlock, isBlockSizeIndefinite: !isDefinite, parentInput }),
    );
  };
  // Content with a percentage height has its real baseline only now.
  let baseline = -Infinity;
  for (const measured of row.cells) {
    if (measured.baseline === null) continue;
    const settled = contentDependsOnBlockSize(measured.cell.box) ? layoutCell(measured, null) : null;
    baseline = Math.max(baseline, settled ? cellBaseline(settled, measured.endEdges) : measured.baseline);
  }

  const builder = partBuilder(setting, row.box, size);
  for (const measured of row.cells) {
    const { column, columnSpan } = measured.cell;
    const result = layoutCell(measured, measured.baseline === null ? null : new RowBaseline(baseline));
    builder.add(result, extentOf(setting.columns, column, columnSpan).offset, 0);
  }
  return builder.finish({ intrinsicBlockSize: size });
}

/** Sections and rows have no edges of their own, and run in the table's direction. */
function partBuilder({ geometry, rowInlineSize }: TableSetting, box: Box, blockSize: number): FragmentBuilder {
  // Chromium: relative offsets resolve against the specified height, not the used one.
  const contentBlockSize = specifiedSizesOf(box, !geometry.writing.isHorizontal).size;
  return new FragmentBuilder(box, {
    writing: geometry.writing,
    margin: NO_LOGICAL_SIDES,
    border: NO_LOGICAL_SIDES,
    padding: NO_LOGICAL_SIDES,
    borderPadding: NO_LOGICAL_SIDES,
    blockSizing: BlockSizing.exactly(blockSize),
    contentBlockSize,
    childPercentBlock: contentBlockSize,
    parentInput: null,
    inlineSize: rowInlineSize,
    contentInlineSize: rowInlineSize,
  });
}
