/**
 * https://drafts.csswg.org/css-grid-2/#auto-placement-algo. As in the spec, the steps speak of rows and columns as
 * `grid-auto-flow: row` has them; for `column` the two change places.
 */
import { getOrInsert } from '../../base/get-or-insert.js';
import type { Box } from '../../boxes/box.js';
import type { ExplicitAxis } from './explicit-grid.js';
import { resolvePlacement } from './line-placement.js';
import { Occupancy } from './occupancy.js';
import { clampSpan, type Span, trackCountOf } from './span.js';

/** Where the items lie along one axis. Lines count from the start of the implicit grid. */
export class AxisPlacement {
  /** The implicit tracks before the explicit grid. */
  explicitStart: number;
  trackCount: number;
  /** For each item its span; until it is placed, the number of its tracks. */
  private readonly spans: (Span | number)[];

  constructor(
    readonly explicit: ExplicitAxis,
    requests: readonly (Span | number)[],
  ) {
    let before = 0;
    for (const request of requests) if (typeof request !== 'number') before = Math.max(before, -request.start);
    this.explicitStart = Math.min(before, explicit.maxTracks - explicit.trackCount);
    // Chromium: without explicit tracks, the grid ends with its last item.
    this.trackCount = explicit.trackCount === 0 ? 0 : this.explicitStart + explicit.trackCount;
    this.spans = [];
    requests.forEach((request, item) => {
      if (typeof request === 'number') this.reserve(item, request);
      else this.place(item, request.start + this.explicitStart, trackCountOf(request));
    });
  }

  /** Where a row ends for an item that may take any column. */
  get wrapLine(): number {
    const explicitEnd = this.explicitStart + this.explicit.trackCount;
    return this.explicit.isSubgridded ? explicitEnd : Math.max(explicitEnd, this.trackCount);
  }

  requestOf(item: number): Span | number {
    return this.spans[item];
  }

  spanOf(item: number): Span {
    const span = this.spans[item];
    return typeof span === 'number' ? { start: 0, end: span } : span;
  }

  /** Grows the implicit grid as far as it may, and keeps the item inside it. */
  place(item: number, start: number, size: number): Span {
    const { maxTracks } = this.explicit;
    let span = { start, end: start + size };
    if (start < 0 || span.end > maxTracks) {
      this.explicit.reportOverflow();
      span = clampSpan(span, maxTracks);
    }
    this.trackCount = Math.max(this.trackCount, span.end);
    return (this.spans[item] = span);
  }

  /** Moves what has been placed out of a subgrid's hypothetical implicit tracks. https://drafts.csswg.org/css-grid-2/#subgrid-implicit */
  confineToSubgrid(): void {
    const { explicit, explicitStart } = this;
    if (!explicit.isSubgridded) return;
    this.spans.forEach((span, item) => {
      if (typeof span === 'number') return;
      this.spans[item] = clampSpan(
        { start: span.start - explicitStart, end: span.end - explicitStart },
        explicit.trackCount,
      );
    });
    this.explicitStart = 0;
    this.trackCount = explicit.trackCount;
  }

  private reserve(item: number, size: number): void {
    this.spans[item] = this.place(item, 0, size).end;
  }
}

interface Cursor {
  row: number;
  column: number;
}

export function placeItems(
  container: Box,
  items: readonly Box[],
  explicitColumns: ExplicitAxis,
  explicitRows: ExplicitAxis,
): { columns: AxisPlacement; rows: AxisPlacement } {
  const columns = new AxisPlacement(
    explicitColumns,
    items.map(({ style }) => resolvePlacement(style.gridColumnStart, style.gridColumnEnd, explicitColumns)),
  );
  const rows = new AxisPlacement(
    explicitRows,
    items.map(({ style }) => resolvePlacement(style.gridRowStart, style.gridRowEnd, explicitRows)),
  );
  const flow = container.style.gridAutoFlow;
  const isDense = flow === 'row dense' || flow === 'column dense';
  const occupancy = new Occupancy(container.page.job.deadline);
  const placer =
    flow === 'row' || flow === 'row dense'
      ? new AutoPlacer(rows, columns, occupancy, isDense)
      : new AutoPlacer(columns, rows, occupancy, isDense);
  // 1. Position anything that is not auto-positioned.
  for (let item = 0; item < items.length; item++) placer.occupyIfDefinite(item);
  // 2 and 3. Process the items locked to a row, which settles the columns of the implicit grid.
  for (let item = 0; item < items.length; item++) placer.placeIfLockedToRow(item);
  columns.confineToSubgrid();
  rows.confineToSubgrid();
  // 4. Position the remaining items.
  for (let item = 0; item < items.length; item++) placer.placeIfRemaining(item);
  columns.confineToSubgrid();
  rows.confineToSubgrid();
  return { columns, rows };
}

class AutoPlacer {
  private readonly sparseCursor: Cursor = { row: 0, column: 0 };
  /** OPTIMIZATION: cells only fill up, so a dense search resumes where that for the last item of the same shape ended. */
  private readonly denseCursors: Map<string, Cursor> = new Map();
  /** For each row, the column after the last item that step 2 put there. */
  private readonly lockedEnds: Map<number, number> = new Map();

  constructor(
    private readonly rows: AxisPlacement,
    private readonly columns: AxisPlacement,
    private readonly occupancy: Occupancy,
    private readonly isDense: boolean,
  ) {}

  occupyIfDefinite(item: number): void {
    const rows = this.rows.requestOf(item);
    const columns = this.columns.requestOf(item);
    if (typeof rows !== 'number' && typeof columns !== 'number') this.occupancy.occupy(rows, columns);
  }

  placeIfLockedToRow(item: number): void {
    const rows = this.rows.requestOf(item);
    const width = this.columns.requestOf(item);
    if (typeof rows === 'number' || typeof width !== 'number') return;
    const column = this.occupancy.firstFreeColumn(rows, this.lockedEnds.get(rows.start) ?? 0, width);
    this.occupancy.occupy(rows, this.columns.place(item, column, width));
    if (!this.isDense) this.lockedEnds.set(rows.start, column + width);
  }

  placeIfRemaining(item: number): void {
    const height = this.rows.requestOf(item);
    if (typeof height !== 'number') return;
    const columns = this.columns.requestOf(item);
    const allowed = typeof columns === 'number' ? { start: 0, end: Math.max(columns, this.columns.wrapLine) } : columns;
    const width = typeof columns === 'number' ? columns : trackCountOf(columns);
    const cursor = this.isDense
      ? getOrInsert(this.denseCursors, `${height} ${width} ${allowed.start} ${allowed.end}`, () => ({
          row: 0,
          column: 0,
        }))
      : this.sparseCursor;
    this.advance(cursor, height, width, allowed);
    this.occupancy.occupy(this.rows.place(item, cursor.row, height), this.columns.place(item, cursor.column, width));
    cursor.column += width;
  }

  /** Moves the cursor on to the first free area of this size within the allowed columns. */
  private advance(cursor: Cursor, height: number, width: number, allowed: Span): void {
    for (; ; cursor.row++, cursor.column = 0) {
      const rows = { start: cursor.row, end: cursor.row + height };
      cursor.column = this.occupancy.firstFreeColumn(rows, Math.max(cursor.column, allowed.start), width);
      if (cursor.column + width <= allowed.end) return;
    }
  }
}
