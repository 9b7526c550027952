/** https://drafts.csswg.org/css-flexbox-1/#flex-baselines */
import { exportedBaseline } from '../alignment/baseline.js';
import { type Baselines, NO_BASELINES } from '../result.js';
import type { PlacedItem } from './alignment.js';
import type { FlexContainer } from './container.js';
import type { FlexLine } from './lines.js';

/** `placed` holds the items of each line. Both lists are in the order of the items, before any reversal. */
export function baselinesOf(
  container: FlexContainer,
  lines: readonly FlexLine[],
  placed: readonly (readonly PlacedItem[])[],
): Baselines {
  if (lines.length === 0) return NO_BASELINES;
  const baselineAt = (isLast: boolean): number => {
    const index = isLast === container.crossAxis.isReversed ? 0 : lines.length - 1;
    const items = placed[index];
    const { result, blockOffset } = items[isLast === container.mainAxis.isReversed ? 0 : items.length - 1];
    const shared = container.isColumn ? null : sharedBaseline(lines[index], isLast);
    return shared ?? blockOffset + exportedBaseline(result, container.box.style, isLast);
  };
  const first = baselineAt(false);
  return { first, last: baselineAt(true), inlineBlock: first };
}

/** That of the line's group at the near edge, or else of the other. */
function sharedBaseline({ baselines, crossOffset, crossSize }: FlexLine, isLast: boolean): number | null {
  const start = baselines.start === null ? null : crossOffset + baselines.start;
  const end = baselines.end === null ? null : crossOffset + crossSize - baselines.end;
  return isLast ? (end ?? start) : (start ?? end);
}
