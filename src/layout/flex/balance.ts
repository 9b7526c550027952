/** `flex-wrap: balance`. https://drafts.csswg.org/css-flexbox-2/#algo-balance */
import type { Deadline } from '../../base/deadline.js';
import { LAYOUT_EPSILON } from '../../base/layout-unit.js';

/** The items of a container, with what may stand on one line. Lengths are whole numbers of layout units. */
class ItemRun {
  readonly count: number;
  /** Lines that end after this index must be shorter than `room`. Lowering it adds lines one by one. */
  lastExactFit: number = Infinity;
  private readonly starts: number[] = [0];

  constructor(
    sizes: readonly number[],
    private readonly gap: number,
    public room: number,
  ) {
    this.count = sizes.length;
    sizes.forEach((size, index) => this.starts.push(this.starts[index] + Math.max(0, size) + gap));
  }

  length(start: number, end: number): number {
    return this.starts[end] - this.starts[start] - this.gap;
  }

  /** The end of the longest line from `start`. A line always takes one item. */
  furthestEnd(start: number): number {
    const fits = (end: number): boolean => this.length(start, end) <= this.room - (end > this.lastExactFit ? 1 : 0);
    return firstWhere(start + 1, this.count, (end) => !fits(end + 1));
  }

  fewestLines(): number {
    let lines = 0;
    for (let start = 0; start < this.count; start = this.furthestEnd(start)) lines++;
    return lines;
  }
}

/** The least integer from `low` for which a monotonic test holds, or else `high`. */
function firstWhere(low: number, high: number, test: (value: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Where each line ends, given the outer hypothetical main sizes of the items. */
export function balanceLines(
  sizes: readonly number[],
  gap: number,
  room: number,
  minLineCount: number,
  deadline: Deadline,
): number[] {
  const units = sizes.map((size) => size / LAYOUT_EPSILON);
  const run = new ItemRun(units, gap / LAYOUT_EPSILON, room / LAYOUT_EPSILON);
  run.room = Math.min(run.room, run.length(0, run.count));
  const lineCount = Math.min(minLineCount, run.count);
  if (run.fewestLines() < lineCount) narrowToLineCount(run, lineCount);
  return leastSquaresEnds(run, deadline);
}

/** Chromium: a minimum line count is met by making the lines as short as that count allows. */
function narrowToLineCount(run: ItemRun, lineCount: number): void {
  run.room = firstWhere(0, run.room, (room) => {
    run.room = room;
    return run.fewestLines() <= lineCount;
  });
  // Lines of equal length all break at once, so some of them, the last first, are kept from fitting exactly.
  run.lastExactFit = firstWhere(0, run.count, (index) => {
    run.lastExactFit = index + 1;
    return run.fewestLines() < lineCount;
  });
}

/** The breaks that make the squares of the lines' free space add up to the least. Ties fill the earlier line. */
function leastSquaresEnds(run: ItemRun, deadline: Deadline): number[] {
  const errorFrom = new Float64Array(run.count + 1).fill(Infinity, 0, run.count);
  const bestEnd = new Uint32Array(run.count);
  for (let start = run.count - 1; start >= 0; start--) {
    deadline.tick();
    for (let end = run.furthestEnd(start); end > start; end--) {
      const error = Math.max(0, run.room - run.length(start, end)) ** 2;
      // Shorter lines only get worse.
      if (error >= errorFrom[start]) break;
      if (error + errorFrom[end] >= errorFrom[start]) continue;
      errorFrom[start] = error + errorFrom[end];
      bestEnd[start] = end;
    }
  }
  const ends: number[] = [];
  for (let start = 0; start < run.count; start = bestEnd[start]) ends.push(bestEnd[start]);
  return ends;
}
