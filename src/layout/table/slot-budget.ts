import { PlatenError } from '../../base/error.js';
import type { Box, Page } from '../../boxes/box.js';

const slotsUsed = new WeakMap<Page, number>();

/** Refuses a page whose tables cover too many slots. A few spans can ask for work in millions of them. */
export function claimSlots({ page }: Box, count: number): void {
  const { limits, deadline } = page.job;
  const used = (slotsUsed.get(page) ?? 0) + count;
  if (used > limits.tableSlots)
    throw new PlatenError('limit', `The page's tables have more slots than limits.tableSlots (${limits.tableSlots}).`);
  slotsUsed.set(page, used);
  deadline.tick();
}

/** A span from column `start` on, cut so that it ends within `limits.gridTracks`. */
export function columnSpanFrom(start: number, { columnSpan, page }: Box): number {
  const { limits, diagnostics } = page.job;
  if (columnSpan === 1 || start + columnSpan <= limits.gridTracks) return columnSpan;
  diagnostics.warn(
    'limit',
    `Spans were cut in a table with more columns than limits.gridTracks (${limits.gridTracks}).`,
  );
  return Math.max(1, limits.gridTracks - start);
}
