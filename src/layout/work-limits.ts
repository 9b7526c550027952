/** Limits on work that a little markup can multiply. They hold for a whole page, so that repeating it gains nothing. */
import { PlatenError } from '../base/error.js';
import type { Box, Page } from '../boxes/box.js';

/** Counts work, and refuses the page once there is too much. */
type Claim = (box: Box, amount: number) => void;

function limitedBy(name: 'tableSlots' | 'columnPieces', problem: string): Claim {
  const totals = new WeakMap<Page, number>();
  return ({ page }, amount) => {
    const { limits, deadline } = page.job;
    const total = (totals.get(page) ?? 0) + amount;
    if (total > limits[name]) throw new PlatenError('limit', `${problem} than limits.${name} (${limits[name]}).`);
    totals.set(page, total);
    deadline.tick();
  };
}

export const claimSlots: Claim = limitedBy('tableSlots', "The page's tables have more slots");

/** Each column handles all the pieces that are left, so cutting can take quadratic time. */
export const claimPieces: Claim = limitedBy('columnPieces', "Filling the page's columns handles more pieces");
