/** https://drafts.csswg.org/css-grid-2/#algo-content */
import type { Deadline } from '../../base/deadline.js';
import { getOrInsert } from '../../base/get-or-insert.js';
import type { GridAxis } from './axis.js';
import type { Footprint } from './contribution.js';
import { roomToGrowthLimit, shareOut, unlimited } from './extra-space.js';
import type { ItemGroup } from './item-group.js';
import type { Track } from './track.js';

/** One round of growing tracks for the items that span them. */
interface Phase {
  readonly grows: 'base size' | 'growth limit';
  affects(track: Track): boolean;
  contributionOf(group: ItemGroup): number;
  /** The tracks that take what is left once all have reached their limits, if there are any such. */
  takesOverflow(track: Track): boolean;
}

const PHASES: readonly Phase[] = [
  {
    grows: 'base size',
    affects: (track) => track.hasIntrinsicMin,
    contributionOf: (group) => group.minimum,
    takesOverflow: (track) => track.hasIntrinsicMax,
  },
  {
    grows: 'base size',
    affects: (track) => track.min === 'min-content' || track.min === 'max-content',
    contributionOf: (group) => group.minContent,
    takesOverflow: (track) => track.hasIntrinsicMax,
  },
  {
    grows: 'base size',
    affects: (track) => track.min === 'max-content',
    contributionOf: (group) => group.maxContent,
    takesOverflow: (track) => track.hasMaxContentMax,
  },
  {
    grows: 'growth limit',
    affects: (track) => track.hasIntrinsicMax,
    contributionOf: (group) => group.minContent,
    takesOverflow: () => true,
  },
  {
    grows: 'growth limit',
    affects: (track) => track.hasMaxContentMax,
    contributionOf: (group) => group.maxContent,
    takesOverflow: () => true,
  },
];

/** The items have their baseline shims, which is step 1. */
export function resolveIntrinsicTrackSizes(
  axis: GridAxis,
  groups: readonly ItemGroup[],
  subgrids: readonly Footprint[],
  deadline: Deadline,
): void {
  const { tracks, gap } = axis;
  for (const subgrid of subgrids) accommodateSubgridEdges(axis.tracksIn(subgrid), subgrid);
  const bySpan = new Map<number, ItemGroup[]>();
  const crossingFlexible: ItemGroup[] = [];
  for (const group of groups) {
    if (group.crossesFlexibleTrack) crossingFlexible.push(group);
    else if (group.spanSize > 1) getOrInsert(bySpan, group.spanSize, () => []).push(group);
    // 2. Size tracks to fit non-spanning items.
    else fitSingleTrack(group);
  }
  // 3. Increase sizes to accommodate spanning items, from the shortest span up.
  for (const [, spanning] of [...bySpan].sort(([a], [b]) => a - b)) accommodate(spanning, gap, deadline);
  // 4. The same for all items that cross flexible tracks, together.
  accommodate(crossingFlexible, gap, deadline);
  // 5. No growth limit stays infinite.
  for (const track of tracks) track.growthLimit = track.finiteGrowthLimit;
}

/** The outer tracks of a subgrid hold its margin, border and padding even if they are empty. https://drafts.csswg.org/css-grid-2/#subgrid-edge-placeholders */
function accommodateSubgridEdges(tracks: readonly Track[], { startInset, endInset }: Footprint): void {
  const first = tracks[0];
  const last = tracks[tracks.length - 1];
  if (first.hasIntrinsicMin) first.growBaseSizeTo(first === last ? startInset + endInset : startInset);
  if (last.hasIntrinsicMin && first !== last) last.growBaseSizeTo(endInset);
}

/** https://drafts.csswg.org/css-grid-2/#algo-single-span-items */
function fitSingleTrack(group: ItemGroup): void {
  const [track] = group.tracks;
  if (track.min === 'auto') track.growBaseSizeTo(group.minimum);
  else if (track.hasIntrinsicMin)
    track.growBaseSizeTo(track.min === 'min-content' ? group.minContent : group.maxContent);
  if (!track.hasIntrinsicMax) return;
  const size = track.hasMaxContentMax ? group.maxContent : group.minContent;
  track.growthLimit = Math.max(track.baseSize, Math.min(size, track.fitContentLimit));
}

/** Where items cross flexible tracks, only those grow. https://drafts.csswg.org/css-grid-2/#algo-spanning-items */
function accommodate(groups: readonly ItemGroup[], gap: number, deadline: Deadline): void {
  const growable: Track[] = [];
  for (const phase of PHASES) {
    const planned: Track[] = [];
    for (const group of groups) {
      deadline.tick();
      const { tracks, crossesFlexibleTrack } = group;
      const affected = tracks.filter(
        (track) => phase.affects(track) && (!crossesFlexibleTrack || track.max === 'flex'),
      );
      if (affected.length === 0) continue;
      distributeExtraSpace(phase.contributionOf(group) - spannedSize(tracks, phase, gap), affected, phase);
      for (const track of affected) {
        if (track.plannedIncrease === null) planned.push(track);
        track.plannedIncrease = Math.max(track.plannedIncrease ?? 0, track.itemIncrease);
      }
    }
    for (const track of planned) if (applyPlannedIncrease(track, phase)) growable.push(track);
  }
  for (const track of growable) track.isInfinitelyGrowable = false;
}

function spannedSize(spanned: readonly Track[], phase: Phase, gap: number): number {
  let size = -gap;
  for (const track of spanned)
    size += gap * track.count + (phase.grows === 'base size' ? track.baseSize : track.finiteGrowthLimit);
  return size;
}

/** Returns whether that made the track infinitely growable: its growth limit was infinite until now. */
function applyPlannedIncrease(track: Track, phase: Phase): boolean {
  const increase = track.plannedIncrease ?? 0;
  track.plannedIncrease = null;
  if (phase.grows === 'base size') {
    track.growBaseSizeTo(track.baseSize + increase);
    return false;
  }
  track.isInfinitelyGrowable = track.growthLimit === Infinity;
  track.growthLimit = track.finiteGrowthLimit + increase;
  return track.isInfinitelyGrowable;
}

/** Sets the `itemIncrease` of the affected tracks. https://drafts.csswg.org/css-grid-2/#extra-space */
function distributeExtraSpace(space: number, affected: readonly Track[], phase: Phase): void {
  for (const track of affected) track.itemIncrease = 0;
  if (space <= 0) return;
  if (affected.some((track) => track.flexFactor > 0)) {
    shareOut(space, affected, unlimited, (track) => track.flexFactor);
    return;
  }
  const growsBase = phase.grows === 'base size';
  // 2.2. Distribute space up to limits.
  space = shareOut(space, affected, growsBase ? roomToGrowthLimit : roomIfGrowable);
  if (space === 0) return;
  // 2.4. Distribute space beyond limits.
  const overflowing = affected.filter(phase.takesOverflow);
  shareOut(space, overflowing.length > 0 ? overflowing : affected, growsBase ? unlimited : roomToFitContentLimit);
}

function roomToFitContentLimit(track: Track): number {
  return Math.max(0, track.fitContentLimit - track.finiteGrowthLimit - track.itemIncrease);
}

function roomIfGrowable(track: Track): number {
  return track.growthLimit === Infinity || track.isInfinitelyGrowable ? roomToFitContentLimit(track) : 0;
}
