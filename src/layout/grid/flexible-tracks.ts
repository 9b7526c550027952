/** https://drafts.csswg.org/css-grid-2/#algo-flex-tracks. Chromium: an `fr` is a single-precision number of layout units. */
import { LAYOUT_EPSILON, MAX_LAYOUT_UNIT } from '../../base/layout-unit.js';
import type { GridAxis } from './axis.js';
import type { ItemGroup } from './item-group.js';
import { totalBaseSize, type Track } from './track.js';

/** `available` is null where the free space is indefinite. */
export function expandFlexibleTracks(axis: GridAxis, groups: readonly ItemGroup[], available: number | null): void {
  const { tracks, gap } = axis;
  if (!tracks.some((track) => track.max === 'flex')) return;
  const fraction = available === null ? fractionForContent(axis, groups) : findFrSize(tracks, gap, available);
  // What rounding takes from one track goes to the next.
  let carried = 0;
  for (const track of tracks) {
    if (track.max !== 'flex') continue;
    const units = Math.fround(Math.fround(fraction * track.flexFactor) + carried);
    const size = Math.floor(units) * LAYOUT_EPSILON;
    if (size < track.baseSize || !(size < MAX_LAYOUT_UNIT)) continue;
    track.growBaseSizeTo(size);
    carried = units - Math.floor(units);
  }
}

/** The least `fr` at which every flexible track keeps its base size, and every item across them fits. */
function fractionForContent({ tracks, gap }: GridAxis, groups: readonly ItemGroup[]): number {
  let fraction = 0;
  for (const { max, baseSize, flexFactor, count } of tracks) {
    if (max === 'flex')
      fraction = Math.max(fraction, Math.fround(baseSize / LAYOUT_EPSILON / Math.max(count, flexFactor)));
  }
  for (const group of groups) {
    if (group.crossesFlexibleTrack) fraction = Math.max(fraction, findFrSize(group.tracks, gap, group.maxContent));
  }
  return fraction;
}

/** https://drafts.csswg.org/css-grid-2/#algo-find-fr-size */
function findFrSize(tracks: readonly Track[], gap: number, spaceToFill: number): number {
  const freeSpace = spaceToFill - totalBaseSize(tracks, gap);
  let flexible = tracks.filter((track) => track.flexFactor > 0);
  while (flexible.length > 0) {
    // 1 to 3. The leftover space, divided by the sum of the flex factors.
    let leftover = freeSpace;
    let factorSum = 0;
    for (const track of flexible) {
      leftover += track.baseSize;
      factorSum = Math.fround(factorSum + track.flexFactor);
    }
    const divisor = Math.max(1, factorSum);
    // 4. Start again without the tracks that would get less than their base sizes.
    const remaining = flexible.filter(
      (track) => Math.fround(track.flexFactor * leftover) >= Math.fround(track.baseSize * divisor),
    );
    if (remaining.length === flexible.length) return Math.fround(leftover / LAYOUT_EPSILON / divisor);
    flexible = remaining;
  }
  return 0;
}
