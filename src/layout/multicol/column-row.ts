/** https://drafts.csswg.org/css-multicol-1/#filling-columns */
import { ceilToLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { writingDirectionOf } from '../logical.js';
import { ColumnBreaker } from './column-breaker.js';
import type { Piece } from './pieces.js';

/** Content that would need more columns than this overflows the last. */
const MAX_COLUMNS = 1000;

/** The columns up to the next spanner, or to the end. */
export interface ColumnRow {
  readonly columns: readonly Piece[];
  readonly blockSize: number;
  readonly spanner: Box | null;
  /** The content after the spanner. */
  readonly rest: Piece | null;
}

interface Attempt extends ColumnRow {
  readonly shortage: number;
  readonly isCramped: boolean;
}

function fill(container: Box, content: Piece, blockSize: number): Attempt {
  const columns: Piece[] = [];
  let rest: Piece | null = content;
  let spanner: Box | null = null;
  let shortage = Infinity;
  let isCramped = false;
  while (rest && !spanner) {
    container.page.job.deadline.tick();
    const breaker: ColumnBreaker = new ColumnBreaker(writingDirectionOf(container.style));
    // https://drafts.csswg.org/css-break-4/#breaking-rules: a column is at least a pixel tall, so that content gets on.
    const split = breaker.split(rest, columns.length < MAX_COLUMNS ? Math.max(1, blockSize) : Infinity, true);
    columns.push(split?.head ?? rest);
    rest = split?.tail ?? null;
    spanner = breaker.spanner;
    shortage = Math.min(shortage, breaker.shortage);
    isCramped ||= breaker.isCramped;
  }
  return { columns, blockSize, spanner, rest, shortage, isCramped };
}

/** How far the content of a column reaches: a box that was cut at a forced break counts only with what is in it. */
function usedSize(piece: Piece): number {
  if (piece.blockSize !== Infinity) return piece.extent;
  return (piece.children ?? []).reduce((end, child) => Math.max(end, child.blockOffset + usedSize(child)), 0);
}

/** The height that shares the runs between forced breaks among the columns most evenly. */
function leastBalancedSize(runs: readonly number[], count: number): number {
  const shares = runs.map((size) => ({ size, columns: 1 }));
  const tallest = (): { size: number; columns: number } => shares.reduce((a, b) => (b.size / b.columns > a.size / a.columns ? b : a));
  for (let used = runs.length; used < Math.min(count, MAX_COLUMNS); used++) tallest().columns++;
  const { size, columns } = tallest();
  return ceilToLayoutUnit(size / columns);
}

/** `limit` is the room that the container's own block size leaves. */
export function layoutColumnRow(container: Box, content: Piece, count: number, limit: number): ColumnRow {
  const unbounded = fill(container, content, Infinity);
  const runs = unbounded.columns.map(usedSize);
  if (container.style.columnFill === 'auto' && !unbounded.spanner) {
    const tallest = runs.reduce((a, b) => Math.max(a, b));
    return tallest > limit ? fill(container, content, limit) : { ...fill(container, content, tallest), blockSize: tallest };
  }
  let row = fill(container, content, Math.min(limit, leastBalancedSize(runs, count)));
  while ((row.columns.length > Math.max(count, runs.length) || row.isCramped) && row.blockSize < limit && row.shortage < Infinity) {
    row = fill(container, content, Math.min(limit, Math.max(1, row.blockSize) + row.shortage));
  }
  return row;
}
