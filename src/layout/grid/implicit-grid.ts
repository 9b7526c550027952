/** https://drafts.csswg.org/css-grid-2/#implicit-grids */
import type { TrackSize } from '../../css/values/computed/grid.js';
import type { ExplicitAxis } from './explicit-grid.js';
import type { ItemSpan } from './item.js';
import type { AxisPlacement } from './placement.js';

/** Neighbouring tracks that repeat one size, with no item starting or ending between them. */
export interface TrackRun {
  readonly size: TrackSize;
  /** https://drafts.csswg.org/css-grid-2/#collapsed-track */
  readonly isCollapsed: boolean;
  count: number;
}

/** All tracks of one axis, before they are sized. A subgridded axis has no runs. */
export interface ImplicitAxis {
  readonly explicit: ExplicitAxis;
  /** The implicit tracks before the explicit grid. */
  readonly explicitStart: number;
  readonly runs: readonly TrackRun[];
  /** For each track, the index of its run. */
  readonly runAt: readonly number[];
}

const AUTO_TRACK: TrackSize = { kind: 'track', min: 'auto', max: 'auto', fitContentLimit: null };

export function implicitAxisOf(
  { explicit, explicitStart, trackCount }: AxisPlacement,
  autoSizes: readonly TrackSize[],
  items: readonly ItemSpan[],
): ImplicitAxis {
  const runs: TrackRun[] = [];
  const runAt: number[] = [];
  if (explicit.isSubgridded) return { explicit, explicitStart, runs, runAt };
  const { sizes, autoFit } = explicit.template;
  const { isEdge, furthestEnd } = itemEdgesOf(items, trackCount);
  let coveredUntil = 0;
  for (let track = 0; track < trackCount; track++) {
    const index = track - explicitStart;
    const size = sizeAt(index, sizes, autoSizes);
    coveredUntil = Math.max(coveredUntil, furthestEnd[track]);
    const isCollapsed = autoFit !== null && index >= autoFit.start && index < autoFit.end && track >= coveredUntil;
    const run = runs.at(-1);
    if (run?.size === size && run.isCollapsed === isCollapsed && !isEdge[track]) run.count++;
    else runs.push({ size, isCollapsed, count: 1 });
    runAt.push(runs.length - 1);
  }
  return { explicit, explicitStart, runs, runAt };
}

/** `index` counts from the start of the explicit grid. https://drafts.csswg.org/css-grid-2/#auto-tracks */
function sizeAt(index: number, sizes: readonly TrackSize[], autoSizes: readonly TrackSize[]): TrackSize {
  if (index >= 0 && index < sizes.length) return sizes[index];
  return autoSizes.at((index < 0 ? index : index - sizes.length) % autoSizes.length) ?? AUTO_TRACK;
}

/** For each line, whether an item may start or end there, and how far those that start there reach. */
function itemEdgesOf(items: readonly ItemSpan[], trackCount: number): { isEdge: boolean[]; furthestEnd: number[] } {
  const isEdge = new Array<boolean>(trackCount + 1).fill(false);
  const furthestEnd = new Array<number>(trackCount).fill(0);
  for (const { start, end, isSubgridded } of items) {
    isEdge[start] = isEdge[end] = true;
    if (isSubgridded) isEdge.fill(true, start, end);
    furthestEnd[start] = Math.max(furthestEnd[start], end);
  }
  return { isEdge, furthestEnd };
}
