/** https://drafts.csswg.org/css-tables-3/#computing-column-measures */
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { type LogicalSize, writingDirectionOf } from '../logical.js';
import { perBox } from '../../boxes/per-box.js';
import { measureCell, specifiedSizesOf } from './cell-measures.js';
import { distributeAuto, type Measure } from './column-widths.js';
import { share, sum } from './share.js';
import { type TableGrid, tableGridOf, type TrackRange } from './table-grid.js';

export interface Column extends Measure {
  /** Nothing starts in it or gives it a size, so it takes no room and no spacing. https://drafts.csswg.org/css-tables-3/#dimensioning-the-row-column-grid--step2 */
  isMerged: boolean;
  /** By `visibility: collapse`. */
  isCollapsed: boolean;
  /** A cell of its own, or a column box with a width, has measured it. */
  isMeasured: boolean;
}

interface SpanningCell extends TrackRange {
  readonly measure: Measure;
}

export function borderSpacingOf({ style }: Box): LogicalSize {
  if (style.borderCollapse === 'collapse') return { inlineSize: 0, blockSize: 0 };
  return { inlineSize: toLayoutUnit(style.borderSpacing.x), blockSize: toLayoutUnit(style.borderSpacing.y) };
}

export const columnsOf: (table: Box) => readonly Column[] = perBox((table) => {
  const grid = tableGridOf(table);
  const { isFixedLayout } = grid;
  const writing = writingDirectionOf(table.style);
  const columns = columnsFromColumnBoxes(grid, writing.isHorizontal);

  const ofCells: (Measure | undefined)[] = [];
  const spanning: SpanningCell[] = [];
  for (const { cells } of isFixedLayout ? grid.rows.slice(0, 1) : grid.rows) {
    for (const { box, column, columnSpan } of cells) {
      const measure = measureCell(box, writing, isFixedLayout);
      columns[column].isMerged = false;
      if (columnSpan > 1) spanning.push({ start: column, span: columnSpan, measure });
      else ofCells[column] = mergeCells(ofCells[column], measure);
    }
  }
  ofCells.forEach((measure, index) => measure && applyCells(columns[index], measure, isFixedLayout));

  const spacing = borderSpacingOf(table).inlineSize;
  for (const { start, span, measure } of spanning.sort((a, b) => a.span - b.span || a.start - b.start)) {
    table.page.job.deadline.tick();
    const spanned = columns.slice(start, start + span).filter(({ isMerged }) => !isMerged);
    const between = spacing * (spanned.length - 1);
    const inner = { ...measure, min: Math.max(0, measure.min - between), max: Math.max(0, measure.max - between) };
    (isFixedLayout ? spreadEvenly : spreadByContent)(inner, spanned);
  }
  limitPercentages(columns, isFixedLayout);
  return columns;
});

function columnsFromColumnBoxes(grid: TableGrid, isHorizontal: boolean): Column[] {
  const { isFixedLayout } = grid;
  const columnFor = (box: Box | null): Column => {
    const own = box && specifiedSizesOf(box, isHorizontal);
    const group = box?.parent?.kind === 'table-column-group' ? box.parent : null;
    const size = own?.size ?? (group && !isFixedLayout ? specifiedSizesOf(group, isHorizontal).size : null);
    const min = own?.min ?? 0;
    const percent = own?.percent || null;
    return {
      min,
      max: Math.max(min, size ?? 0),
      percent,
      percentEdges: 0,
      isConstrained: own !== null && own.size !== null,
      isMerged: !isFixedLayout && !size && percent === null,
      isCollapsed: box?.style.visibility === 'collapse',
      isMeasured: size !== null,
    };
  };
  const boxes: Box[] = [];
  for (const { box, start, span } of [...grid.columnGroups, ...grid.columns]) {
    for (let index = start; index < start + span; index++) boxes[index] = box;
  }
  const columns = Array.from({ length: Math.max(boxes.length, grid.columnCount) }, (_, index) =>
    columnFor(boxes[index] ?? null),
  );
  while (columns.length > grid.columnCount && columns[columns.length - 1].isMerged) columns.pop();
  return columns;
}

/** Beside a cell with a width, a cell without one counts only with its minimum. */
function mergeCells(a: Measure | undefined, b: Measure): Measure {
  if (!a) return b;
  const maxBeside = (cell: Measure, other: Measure): number =>
    other.isConstrained && !cell.isConstrained ? cell.min : cell.max;
  const { percent, percentEdges } = (b.percent ?? -1) > (a.percent ?? -1) ? b : a;
  return {
    min: Math.max(a.min, b.min),
    max: Math.max(maxBeside(a, b), maxBeside(b, a)),
    percent,
    percentEdges,
    isConstrained: a.isConstrained || b.isConstrained,
  };
}

function applyCells(column: Column, cells: Measure, isFixedLayout: boolean): void {
  if (isFixedLayout && column.isConstrained) return;
  // A width that the column only has from its group does not constrain it, but still counts.
  const groupWidth = column.isConstrained ? 0 : column.max;
  Object.assign(column, mergeCells(column, cells));
  column.max = Math.max(column.max, groupWidth);
  column.isMeasured = true;
}

/** In fixed layout, a spanning cell gives equal parts to those of its columns that have no size yet. */
function spreadEvenly(cell: Measure, columns: readonly Column[]): void {
  const parts = columns.map((column) => ({ column, size: 0 }));
  share(cell.max, parts);
  for (const { column, size } of parts) {
    if (!column.isMeasured) {
      column.max = size;
      column.isConstrained ||= cell.isConstrained;
    }
    if (column.percent === null && !column.isConstrained && cell.percent !== null)
      column.percent = cell.percent / columns.length;
  }
}

function spreadByContent(cell: Measure, columns: readonly Column[]): void {
  const surplus = (cell.percent ?? 0) - sum(columns, ({ percent }) => percent ?? 0);
  if (surplus > 0) {
    const receivers = columns.filter(({ percent }) => percent === null);
    const total = sum(receivers, ({ max }) => max);
    for (const column of receivers)
      column.percent = total > 0 ? (surplus * column.max) / total : surplus / receivers.length;
  }
  distributeAuto(cell.min, columns, true).forEach((size, index) => {
    const column = columns[index];
    column.min = Math.max(column.min, size);
    column.max = Math.max(column.max, column.min);
  });
  distributeAuto(cell.max, columns, cell.isConstrained).forEach((size, index) => {
    columns[index].max = Math.max(columns[index].max, size);
  });
}

/** Past 100%, automatic layout cuts the later columns short, and fixed layout scales all of them. */
function limitPercentages(columns: readonly Column[], isFixedLayout: boolean): void {
  const total = sum(columns, ({ percent }) => percent ?? 0);
  let left = 100;
  for (const column of columns) {
    if (column.percent === null || total <= 100) continue;
    column.percent = isFixedLayout ? (column.percent * 100) / total : Math.min(column.percent, left);
    left -= column.percent;
  }
}
