/** https://drafts.csswg.org/css-multicol-1/#filling-columns */
import { ceilToLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { ColumnBreaker } from './column-breaker.js';
import { type Piece, withChildren } from './pieces.js';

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

/** The content of a container that is not yet in columns. */
export interface ColumnContent {
  readonly container: Box;
  readonly piece: Piece;
}

/** Stops after `maxColumns`, with the rest left over. */
function fill({ container, piece }: ColumnContent, blockSize: number, maxColumns: number = Infinity): Attempt {
  const columns: Piece[] = [];
  let rest: Piece | null = piece;
  let spanner: Box | null = null;
  let shortage = Infinity;
  let isCramped = false;
  while (rest && !spanner && columns.length < maxColumns) {
    const breaker: ColumnBreaker = new ColumnBreaker(container);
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

/** No shorter column holds these pieces, so balancing need not creep up to it. */
function tallestUnbreakable(pieces: readonly Piece[]): number {
  const sizeOf = ({ extent, children }: Piece): number =>
    children ? Math.min(extent, tallestUnbreakable(children)) : extent;
  return pieces.reduce((tallest, piece) => Math.max(tallest, sizeOf(piece)), 0);
}

/** The height that shares the runs between forced breaks among the columns most evenly. */
function leastBalancedSize(runs: readonly number[], count: number): number {
  const shares = runs.map((size) => ({ size, columns: 1 }));
  const tallest = (): { size: number; columns: number } =>
    shares.reduce((a, b) => (b.size / b.columns > a.size / a.columns ? b : a));
  for (let used = runs.length; used < Math.min(count, MAX_COLUMNS); used++) tallest().columns++;
  const { size, columns } = tallest();
  return ceilToLayoutUnit(size / columns);
}

/** The margin after the last child counts towards the first guess at a height, but no column grows or is added for it. */
function withoutEndMargin(piece: Piece): Piece {
  const children = piece.children ?? [];
  const end = children.reduce((most, child) => Math.max(most, child.blockOffset + child.extent), 0);
  return end < piece.blockSize ? withChildren({ ...piece, blockSize: end }, children) : piece;
}

/** `limit` is the room that the container's own block size leaves. */
export function layoutColumnRow(whole: ColumnContent, count: number, limit: number): ColumnRow {
  const unbounded = fill(whole, Infinity);
  const runs = unbounded.columns.map(usedSize);
  const content = { container: whole.container, piece: withoutEndMargin(whole.piece) };
  if (content.container.style.columnFill === 'auto' && !unbounded.spanner) {
    const tallest = runs.reduce((a, b) => Math.max(a, b));
    return tallest > limit ? fill(content, limit) : { ...fill(content, tallest), blockSize: tallest };
  }
  const least = Math.max(leastBalancedSize(runs, count), tallestUnbreakable(unbounded.columns));
  return balance(content, Math.max(count, runs.length), least, limit);
}

/** Stretches the columns from `size` on until `count` of them hold the content. */
function balance(content: ColumnContent, count: number, size: number, limit: number): ColumnRow {
  while (size < limit) {
    const row = fill(content, size, count);
    if ((row.rest === null || row.spanner) && !row.isCramped) return row;
    if (row.shortage === Infinity) return fill(content, size);
    size = Math.max(1, size) + row.shortage;
  }
  return fill(content, limit);
}
