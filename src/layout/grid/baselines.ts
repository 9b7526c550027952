import { exportedBaseline } from '../alignment/baseline.js';
import { type Baselines, NO_BASELINES } from '../result.js';
import type { PlacedItem } from './alignment.js';
import type { Contributor } from './contribution.js';
import type { Grid } from './grid.js';
import type { TrackBaselines, TrackLayout } from './track-layout.js';

/**
 * Finds the baseline of each baseline-sharing group, and gives its items their shims. Null if there is no group.
 * https://drafts.csswg.org/css-grid-2/#algo-baseline-shims
 */
export function shareBaselines(items: readonly Contributor[], trackCount: number): TrackBaselines | null {
  const members = items.filter((item) => item.baselineGroup !== null);
  if (members.length === 0) return null;
  const none = (): (number | null)[] => new Array<number | null>(trackCount).fill(null);
  const baselines = { start: none(), end: none() };
  const measured = members.flatMap((item) => {
    const ascent = item.measureAscent();
    if (ascent === null) return [];
    const [group, track] =
      item.baselineGroup === 'start' ? [baselines.start, item.start] : [baselines.end, item.end - 1];
    group[track] = Math.max(group[track] ?? ascent, ascent);
    return { item, ascent, group, track };
  });
  for (const { item, ascent, group, track } of measured) item.baselineShim = (group[track] ?? ascent) - ascent;
  return baselines;
}

/** https://drafts.csswg.org/css-grid-2/#grid-baselines */
export function baselinesOf({ box, rows }: Grid, placed: readonly PlacedItem[]): Baselines {
  if (placed.length === 0) return NO_BASELINES;
  let [firstItem] = placed;
  let lastItem = firstItem;
  for (const other of placed) {
    const { rows: row, columns: column } = other.item;
    if ((row.start - firstItem.item.rows.start || column.start - firstItem.item.columns.start) < 0) firstItem = other;
    if ((row.end - lastItem.item.rows.end || column.end - lastItem.item.columns.end) >= 0) lastItem = other;
  }
  const first =
    sharedBaseline(rows.layout, firstItem.item.rows.start, false) ??
    firstItem.blockOffset + exportedBaseline(firstItem.result, box.style, false);
  const last =
    sharedBaseline(rows.layout, lastItem.item.rows.end - 1, true) ??
    lastItem.blockOffset + exportedBaseline(lastItem.result, box.style, true);
  return { first, last, inlineBlock: first };
}

/** That of the row's group at the near edge, or else of the other. */
function sharedBaseline(rows: TrackLayout, row: number, isLast: boolean): number | null {
  const span = { start: row, end: row + 1 };
  const fromStart = rows.baselineOf(span, 'start');
  const fromEnd = rows.baselineOf(span, 'end');
  const start = fromStart === null ? null : rows.offsets[row] + fromStart;
  const end = fromEnd === null ? null : rows.offsets[row] + rows.extentOf(span) - fromEnd;
  return isLast ? (end ?? start) : (start ?? end);
}
