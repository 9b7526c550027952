/** https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths */
import { roundToLayoutUnit, toLayoutUnit } from '../../base/layout-unit.js';
import type { FlexContainer } from './container.js';
import type { FlexItem } from './item.js';
import { type FlexLine, outerMainSizeOf } from './lines.js';

/** An item that is not frozen. */
interface Flexing {
  readonly item: FlexItem;
  readonly factor: number;
  /** Its part in the free space: the grow factor, or the scaled shrink factor. */
  readonly weight: number;
  /** The sum of the weights up to and including its own. */
  weightSoFar: number;
  /** How much its limits added to its size in the latest round. */
  violation: number;
}

/** Sets the main size of each item of a line. */
export function resolveFlexibleLengths(container: FlexContainer, line: FlexLine, innerMainSize: number): void {
  // 1. Determine the used flex factor.
  const grows = line.hypotheticalMainSize < innerMainSize;
  // 2 and 3. Size inflexible items.
  let unfrozen = flexibleItems(line.items, grows);
  let initialFreeSpace: number | undefined;
  // 5. Loop.
  while (unfrozen.length > 0) {
    container.box.page.job.deadline.tick();
    // 4 and 5b. Calculate the free space, with unfrozen items at their base sizes.
    for (const { item } of unfrozen) item.mainSize = item.main.baseSize;
    const remaining = innerMainSize - outerMainSizeOf(line.items, container.mainGap);
    initialFreeSpace ??= remaining;
    const freeSpace = limitToFactorSum(remaining, initialFreeSpace, unfrozen);
    // 5c and 5d. Distribute it, and fix violations.
    const totalViolation = distribute(grows ? Math.max(0, freeSpace) : Math.min(0, freeSpace), unfrozen);
    // 5e. Freeze over-flexed items.
    if (totalViolation === 0) return;
    unfrozen = unfrozen.filter(({ violation }) => violation * totalViolation <= 0);
  }
}

function flexibleItems(items: readonly FlexItem[], grows: boolean): Flexing[] {
  const flexible: Flexing[] = [];
  for (const item of items) {
    const { baseSize, hypotheticalSize, borderPadding } = item.main;
    const factor = grows ? item.grow : item.shrink;
    if (factor === 0 || (grows ? baseSize > hypotheticalSize : baseSize < hypotheticalSize)) continue;
    const weight = grows ? factor : factor * (baseSize - borderPadding);
    flexible.push({ item, factor, weight, weightSoFar: 0, violation: 0 });
  }
  return flexible;
}

/** Factors that add up to less than 1 ask for only that part of the space. */
function limitToFactorSum(remaining: number, initialFreeSpace: number, unfrozen: readonly Flexing[]): number {
  let sum = 0;
  for (const { factor } of unfrozen) sum += factor;
  if (sum >= 1) return remaining;
  const part = toLayoutUnit(initialFreeSpace * sum);
  return Math.abs(part) < Math.abs(remaining) ? part : remaining;
}

/**
 * Returns the total violation. Chromium: from the last item to the first, each takes its part of what is left, rounded
 * to nearest, so that the line is filled exactly.
 */
function distribute(freeSpace: number, unfrozen: readonly Flexing[]): number {
  let weightSoFar = 0;
  for (const flexing of unfrozen) flexing.weightSoFar = weightSoFar += flexing.weight;
  let totalViolation = 0;
  for (let index = unfrozen.length - 1; index >= 0; index--) {
    const flexing = unfrozen[index];
    const { item, weight } = flexing;
    const share = weight === 0 ? 0 : roundToLayoutUnit(freeSpace * (weight / flexing.weightSoFar));
    freeSpace -= share;
    const target = item.main.baseSize + share;
    item.mainSize = item.main.clamp(target);
    flexing.violation = item.mainSize - target;
    totalViolation += flexing.violation;
  }
  return totalViolation;
}
