import type { Deadline } from '../../base/deadline.js';
import type { Span } from './span.js';

/**
 * The cells that items have taken. As in the spec, it speaks of rows and columns as `grid-auto-flow: row` has them.
 * OPTIMIZATION: a row is a sorted list of runs, so that neither memory nor a search grows with the width of an item.
 */
export class Occupancy {
  private readonly rows: Map<number, Span[]> = new Map();

  constructor(private readonly deadline: Deadline) {}

  occupy(rows: Span, columns: Span): void {
    for (let row = rows.start; row < rows.end; row++) {
      this.deadline.tick();
      const runs = this.rows.get(row);
      if (runs) insertRun(runs, columns);
      else this.rows.set(row, [columns]);
    }
  }

  /** The first column from `column` on at which an item of these rows and this width would overlap nothing. */
  firstFreeColumn(rows: Span, column: number, width: number): number {
    for (let row = rows.start; row < rows.end; row++) {
      this.deadline.tick();
      const runs = this.rows.get(row);
      const run = runs?.at(firstEndingAfter(runs, column));
      if (!run || run.start >= column + width) continue;
      column = run.end;
      row = rows.start - 1;
    }
    return column;
  }
}

function firstEndingAfter(runs: readonly Span[], column: number): number {
  let low = 0;
  let high = runs.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[middle].end > column) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Merges the run with those that it touches. */
function insertRun(runs: Span[], { start, end }: Span): void {
  const first = firstEndingAfter(runs, start - 1);
  let last = first;
  for (; last < runs.length && runs[last].start <= end; last++) {
    start = Math.min(start, runs[last].start);
    end = Math.max(end, runs[last].end);
  }
  runs.splice(first, last - first, { start, end });
}
