import type { Deadline } from '../../base/deadline.js';
import type { Span } from './span.js';

/** Neighbouring rows that are all alike. It reaches from the end of the band before it. */
interface Band {
  readonly end: number;
  /** The taken columns, in order. */
  readonly runs: Span[];
}

/**
 * The cells that items have taken. As in the spec, it speaks of rows and columns as `grid-auto-flow: row` has them.
 * OPTIMIZATION: it keeps bands of rows and runs of columns, so that its work does not grow with the size of an item.
 */
export class Occupancy {
  private readonly bands: Band[] = [{ end: Infinity, runs: [] }];

  constructor(private readonly deadline: Deadline) {}

  occupy(rows: Span, columns: Span): void {
    const first = this.splitAt(rows.start);
    const last = this.splitAt(rows.end);
    for (let index = first; index < last; index++) {
      this.deadline.tick();
      insertRun(this.bands[index].runs, columns);
    }
  }

  /** The first column from `column` on at which an item of these rows and this width would overlap nothing. */
  firstFreeColumn(rows: Span, column: number, width: number): number {
    const first = firstEndingAfter(this.bands, rows.start);
    const last = firstEndingAfter(this.bands, rows.end - 1);
    for (let index = first; index <= last; index++) {
      this.deadline.tick();
      const { runs } = this.bands[index];
      const run = runs.at(firstEndingAfter(runs, column));
      if (!run || run.start >= column + width) continue;
      column = run.end;
      index = first - 1;
    }
    return column;
  }

  /** Makes a band start at `row`, and returns its index. */
  private splitAt(row: number): number {
    const { bands } = this;
    const index = firstEndingAfter(bands, row);
    if (row === (index === 0 ? 0 : bands[index - 1].end)) return index;
    bands.splice(index, 0, { end: row, runs: [...bands[index].runs] });
    return index + 1;
  }
}

function firstEndingAfter(list: readonly { readonly end: number }[], position: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle].end > position) high = middle;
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
