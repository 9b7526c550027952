/** The rows, columns and cells of a table. https://drafts.csswg.org/css-tables-3/#dimensioning-the-row-column-grid */
import type { Box } from '../../boxes/box.js';
import { perBox } from '../../boxes/per-box.js';
import { inlineSizesOf } from '../sizing/logical-style.js';
import { claimSlots } from '../work-limits.js';

/** A run of rows or columns. */
export interface TrackRange {
  readonly start: number;
  readonly span: number;
}

export interface GridCell {
  readonly box: Box;
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

export interface GridRow {
  readonly box: Box;
  /** The cells that start in it. */
  readonly cells: readonly GridCell[];
}

/** A section, a column or a column group, with the tracks that it covers. */
export interface TrackBox extends TrackRange {
  readonly box: Box;
}

export interface TableGrid {
  readonly captions: readonly Box[];
  /** With the header first and the footer last. */
  readonly sections: readonly TrackBox[];
  readonly header: Box | null;
  readonly footer: Box | null;
  readonly rows: readonly GridRow[];
  readonly columnGroups: readonly TrackBox[];
  readonly columns: readonly TrackBox[];
  /** The number of columns that cells reach into. */
  readonly columnCount: number;
  readonly isFixedLayout: boolean;
}

export function childrenOfKind(parent: Box, kind: Box['kind']): Box[] {
  return parent.children.filter((child): child is Box => child.kind === kind && !child.isOutOfFlow);
}

export const tableGridOf: (table: Box) => TableGrid = perBox((table) => {
  const unordered = childrenOfKind(table, 'table-section');
  const header = unordered.find(({ style }) => style.display === 'table-header-group') ?? null;
  const footer = unordered.find(({ style }) => style.display === 'table-footer-group') ?? null;
  const bodies = unordered.filter((section) => section !== header && section !== footer);

  const rows: GridRow[] = [];
  const sections = [header, ...bodies, footer].flatMap((box) => (box ? [addSection(box, rows)] : []));
  let columnCount = 0;
  for (const { cells } of rows) {
    const last = cells.at(-1);
    if (last) columnCount = Math.max(columnCount, last.column + last.columnSpan);
  }
  const { size } = inlineSizesOf(table.style);
  const isFixedLayout = table.style.tableLayout === 'fixed' && size !== 'auto' && size !== 'max-content';
  return {
    captions: childrenOfKind(table, 'table-caption'),
    sections,
    header,
    footer,
    rows,
    ...columnBoxesOf(table),
    columnCount,
    isFixedLayout,
  };
});

/** https://html.spec.whatwg.org/multipage/tables.html#algorithm-for-processing-rows */
function addSection(section: Box, rows: GridRow[]): TrackBox {
  const rowBoxes = childrenOfKind(section, 'table-row');
  const start = rows.length;
  const end = start + rowBoxes.length;
  const occupiedUntil: number[] = [];
  for (const rowBox of rowBoxes) {
    const row = rows.length;
    let column = 0;
    const cells = childrenOfKind(rowBox, 'table-cell').map((box): GridCell => {
      while (occupiedUntil[column] > row) column++;
      const columnSpan = columnSpanFrom(column, box);
      const rowSpan = Math.min(box.rowSpan || Infinity, end - row);
      claimSlots(box, rowSpan * columnSpan);
      const cell = { box, row, column, rowSpan, columnSpan };
      for (let count = 0; count < columnSpan; count++, column++)
        occupiedUntil[column] = Math.max(occupiedUntil[column] ?? 0, row + rowSpan);
      return cell;
    });
    rows.push({ box: rowBox, cells });
  }
  return { box: section, start, span: end - start };
}

function columnBoxesOf(table: Box): Pick<TableGrid, 'columns' | 'columnGroups'> {
  const columns: TrackBox[] = [];
  const columnGroups: TrackBox[] = [];
  let next = 0;
  const addColumn = (box: Box): void => {
    const span = columnSpanFrom(next, box);
    columns.push({ box, start: next, span });
    next += span;
  };
  for (const child of table.children) {
    if (child.kind === 'table-column') addColumn(child);
    if (child.kind !== 'table-column-group') continue;
    const start = next;
    childrenOfKind(child, 'table-column').forEach(addColumn);
    if (next === start) next += columnSpanFrom(next, child);
    columnGroups.push({ box: child, start, span: next - start });
  }
  claimSlots(table, next);
  return { columns, columnGroups };
}

/** A span from column `start` on, cut so that it ends within `limits.gridTracks`. */
function columnSpanFrom(start: number, { columnSpan, page }: Box): number {
  const { limits, diagnostics } = page.job;
  if (columnSpan === 1 || start + columnSpan <= limits.gridTracks) return columnSpan;
  diagnostics.warn(
    'limit',
    `Spans were cut in a table with more columns than limits.gridTracks (${limits.gridTracks}).`,
  );
  return Math.max(1, limits.gridTracks - start);
}
