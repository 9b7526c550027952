/** https://drafts.csswg.org/css-tables-3/#row-layout */
import type { Box } from '../../boxes/box.js';
import { contentPositionOf } from '../block/align-content.js';
import { layoutWithGeometry, measureWithGeometry } from '../layout.js';
import { blockSum, inlineSum, isOrthogonal } from '../logical.js';
import type { LayoutResult } from '../result.js';
import { geometryOf } from '../sizing/geometry.js';
import { specifiedSizesOf } from './cell-measures.js';
import { growRowsForCell, growRowsForSection, type RowTrack, type SectionTrack, spannedSize } from './row-heights.js';
import type { GridCell, GridRow, TrackBox } from './table-grid.js';
import { cellConstraints, type TableSetting } from './table-setting.js';

export interface MeasuredCell {
  readonly cell: GridCell;
  /** The border-box size that its content needs. */
  readonly contentSize: number;
  /** The same, or its own height if that is more. */
  readonly size: number;
  readonly hasLength: boolean;
  readonly percent: number | null;
  /** Null unless it takes part in baseline alignment. */
  readonly baseline: number | null;
  readonly endEdges: number;
}

export interface MeasuredRow extends RowTrack {
  readonly box: Box;
  readonly cells: readonly MeasuredCell[];
  /** That of its baseline-aligned cells. */
  readonly baseline: number | null;
}

export interface MeasuredSection extends SectionTrack {
  readonly box: Box;
  readonly rows: readonly MeasuredRow[];
}

export function measureSection(setting: TableSetting, { box, start, span }: TrackBox): MeasuredSection {
  const { grid, geometry } = setting;
  const spacing = setting.spacing.blockSize;
  const rows = grid.rows.slice(start, start + span).map((row) => measureRow(setting, row));
  let percentLeft = 100;
  for (const row of rows) {
    if (row.percent === null) continue;
    row.percent = Math.min(row.percent, percentLeft);
    percentLeft -= row.percent;
  }
  for (const { cell, size } of rows
    .flatMap((row) => (row.startsSpan ? row.cells.filter(spansRows) : []))
    .sort(innermostFirst)) {
    box.page.job.deadline.tick();
    growRowsForCell(rows.slice(cell.row - start, cell.row - start + cell.rowSpan), size, spacing);
  }
  const specified = specifiedSizesOf(box, !geometry.writing.isHorizontal);
  if (specified.size !== null) growRowsForSection(rows, specified.size, spacing);
  return {
    box,
    rows,
    size: Math.max(spannedSize(rows, spacing), specified.size ?? 0),
    percent: specified.percent,
    isConstrained: specified.size !== null || specified.percent !== null,
    isBody: box !== grid.header && box !== grid.footer,
  };
}

function spansRows({ cell }: MeasuredCell): boolean {
  return cell.rowSpan > 1;
}

/** A cell whose rows lie within another's comes first; of two in the same rows, the taller. */
function innermostFirst(a: MeasuredCell, b: MeasuredCell): number {
  return a.cell.row + a.cell.rowSpan - (b.cell.row + b.cell.rowSpan) || b.cell.row - a.cell.row || b.size - a.size;
}

function measureRow(setting: TableSetting, { box, cells: gridCells }: GridRow): MeasuredRow {
  const cells = gridCells.map((cell) => measureCellHeight(setting, cell));
  const specified = specifiedSizesOf(box, !setting.geometry.writing.isHorizontal);
  let size = specified.size ?? 0;
  let { percent } = specified;
  let isConstrained = specified.size !== null;
  let baseline: number | null = null;
  let descent = 0;
  for (const cell of cells) {
    if (cell.baseline !== null) baseline = Math.max(baseline ?? -Infinity, cell.baseline);
    if (spansRows(cell)) continue;
    if (cell.baseline !== null) descent = Math.max(descent, cell.contentSize - cell.baseline);
    if (cell.percent !== null) percent = Math.max(percent ?? 0, cell.percent);
    size = Math.max(size, cell.size);
    isConstrained ||= cell.hasLength;
  }
  if (baseline !== null) size = Math.max(size, baseline + descent);
  return {
    box,
    cells,
    size,
    percent,
    isConstrained: isConstrained || percent !== null,
    baseline,
    startsSpan: cells.some(spansRows),
  };
}

/** Without a line, it is the end of the content. https://drafts.csswg.org/css2/#height-layout */
export function cellBaseline({ baselines, intrinsicBlockSize }: LayoutResult, endEdges: number): number {
  return baselines.first ?? intrinsicBlockSize - endEdges;
}

function measureCellHeight(setting: TableSetting, cell: GridCell): MeasuredCell {
  const { box } = cell;
  const { writing } = setting.geometry;
  const geometry = geometryOf(box, cellConstraints(setting, cell));
  const isRotated = isOrthogonal(writing, box.style);
  const { borderPadding } = geometry;
  const endEdges = isRotated ? borderPadding.inlineEnd : borderPadding.blockEnd;
  const contentSize = isRotated ? geometry.inlineSize : measureWithGeometry(box, geometry);

  let baseline: number | null = null;
  if (!isRotated && box.children.length > 0 && contentPositionOf(box) === 'baseline') {
    baseline = cellBaseline(layoutWithGeometry(box, geometry), endEdges);
  }
  // https://quirks.spec.whatwg.org/#the-table-cell-height-box-sizing-quirk
  const isBorderBox = box.style.boxSizing === 'border-box' || box.page.mode === 'quirks';
  const { size, percent } = specifiedSizesOf(
    box,
    !writing.isHorizontal,
    isRotated ? inlineSum(borderPadding) : blockSum(borderPadding),
    isBorderBox,
  );
  return {
    cell,
    contentSize,
    size: Math.max(contentSize, size ?? 0),
    hasLength: size !== null,
    percent,
    baseline,
    endEdges,
  };
}
