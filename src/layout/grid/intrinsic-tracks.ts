/** https://drafts.csswg.org/css-grid-2/#algo-content */
import type { Deadline } from '../../base/deadline.js';
import { getOrInsert } from '../../base/get-or-insert.js';
import type { GridAxis } from './axis.js';
import type { Contributor, Footprint } from './contribution.js';
import { roomToGrowthLimit, shareOut, unlimited } from './extra-space.js';
import { trackCountOf } from './span.js';
import type { Track } from './track.js';

/** One round of growing tracks for the items that span them. */
interface Phase {
  readonly grows: 'base size' | 'growth limit';
  affects(track: Track): boolean;
  contributionOf(item: Contributor, axis: GridAxis): number;
  /** The tracks that take what is left once all have reached their limits, if there are any such. */
  takesOverflow(track: Track): boolean;
}

const PHASES: readonly Phase[] = [
  {
    grows: 'base size',
    affects: (track) => track.hasIntrinsicMin,
    contributionOf: minimumContribution,
    takesOverflow: (track) => track.hasIntrinsicMax,
  },
  {
    grows: 'base size',
    affects: (track) => track.min === 'min-content' || track.min === 'max-content',
    contributionOf: (item) => item.minContent,
    takesOverflow: (track) => track.hasIntrinsicMax,
  },
  {
    grows: 'base size',
    affects: (track) => track.min === 'max-content',
    contributionOf: (item) => item.maxContent,
    takesOverflow: (track) => track.hasMaxContentMax,
  },
  {
    grows: 'growth limit',
    affects: (track) => track.hasIntrinsicMax,
    contributionOf: (item) => item.minContent,
    takesOverflow: () => true,
  },
  {
    grows: 'growth limit',
    affects: (track) => track.hasMaxContentMax,
    contributionOf: (item) => item.maxContent,
    takesOverflow: () => true,
  },
];

function minimumContribution(item: Contributor, axis: GridAxis): number {
  return item.minimum(axis.tracks, axis.layout.sizeOf(item));
}

/** The items have their baseline shims, which is step 1. */
export function resolveIntrinsicTrackSizes(
  axis: GridAxis,
  items: readonly Contributor[],
  subgrids: readonly Footprint[],
  deadline: Deadline,
): void {
  const { tracks } = axis;
  for (const subgrid of subgrids) accommodateSubgridEdges(tracks, subgrid);
  const bySpan = new Map<number, Contributor[]>();
  const crossingFlexible: Contributor[] = [];
  for (const item of items) {
    deadline.tick();
    if (crossesFlexibleTrack(item, tracks)) crossingFlexible.push(item);
    else if (trackCountOf(item) > 1) getOrInsert(bySpan, trackCountOf(item), () => []).push(item);
    // 2. Size tracks to fit non-spanning items.
    else fitSingleTrack(axis, item);
  }
  // 3. Increase sizes to accommodate spanning items, from the shortest span up.
  for (const [, group] of [...bySpan].sort(([a], [b]) => a - b)) accommodate(axis, group, false, deadline);
  // 4. The same for all items that cross flexible tracks, together.
  accommodate(axis, crossingFlexible, true, deadline);
  // 5. No growth limit stays infinite.
  for (const track of tracks) track.growthLimit = track.finiteGrowthLimit;
}

export function crossesFlexibleTrack({ start, end }: Footprint, tracks: readonly Track[]): boolean {
  for (let index = start; index < end; index++) if (tracks[index].max === 'flex') return true;
  return false;
}

/** The outer tracks of a subgrid hold its margin, border and padding even if they are empty. https://drafts.csswg.org/css-grid-2/#subgrid-edge-placeholders */
function accommodateSubgridEdges(tracks: readonly Track[], { start, end, startInset, endInset }: Footprint): void {
  const first = tracks[start];
  const last = tracks[end - 1];
  if (first.hasIntrinsicMin) first.growBaseSizeTo(first === last ? startInset + endInset : startInset);
  if (last.hasIntrinsicMin && first !== last) last.growBaseSizeTo(endInset);
}

/** https://drafts.csswg.org/css-grid-2/#algo-single-span-items */
function fitSingleTrack(axis: GridAxis, item: Contributor): void {
  const track = axis.tracks[item.start];
  if (track.min === 'auto') track.growBaseSizeTo(minimumContribution(item, axis));
  else if (track.hasIntrinsicMin) track.growBaseSizeTo(track.min === 'min-content' ? item.minContent : item.maxContent);
  if (!track.hasIntrinsicMax) return;
  const size = track.hasMaxContentMax ? Math.max(item.minContent, item.maxContent) : item.minContent;
  track.growthLimit = Math.max(track.finiteGrowthLimit, Math.min(size, track.fitContentLimit));
}

/** https://drafts.csswg.org/css-grid-2/#algo-spanning-items */
function accommodate(axis: GridAxis, group: readonly Contributor[], onlyFlexible: boolean, deadline: Deadline): void {
  const growable: Track[] = [];
  for (const phase of PHASES) {
    const affects = (track: Track): boolean => phase.affects(track) && (!onlyFlexible || track.max === 'flex');
    // OPTIMIZATION: this group holds every item of the usual `1fr` grid, and at most one phase applies to it.
    if (onlyFlexible && !axis.tracks.some(affects)) continue;
    const planned: Track[] = [];
    for (const item of group) {
      deadline.tick();
      const spanned = axis.tracks.slice(item.start, item.end);
      const affected = spanned.filter(affects);
      if (affected.length === 0) continue;
      distributeExtraSpace(phase.contributionOf(item, axis) - spannedSize(spanned, phase, axis.gap), affected, phase);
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
  for (const track of spanned) size += gap + (phase.grows === 'base size' ? track.baseSize : track.finiteGrowthLimit);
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
