/** https://drafts.csswg.org/css-grid-2/#extra-space */
import { scaleLayoutUnit } from '../../base/layout-unit.js';
import type { Track } from './track.js';

/**
 * Adds shares of `space` to each track's `itemIncrease`, none beyond its potential, and returns what is left. Chromium:
 * each takes its share of what the ones before it left, rounded down, so that the last ones get the remainder.
 */
export function shareOut(
  space: number,
  tracks: readonly Track[],
  potentialOf: (track: Track) => number,
  weightOf: (track: Track) => number = (track) => track.count,
): number {
  const growable = tracks.filter((track) => potentialOf(track) > 0 && weightOf(track) > 0);
  // The tracks that freeze first come first. Two infinite potentials are equal.
  growable.sort((a, b) => potentialOf(a) - potentialOf(b) || 0);
  let totalWeight = 0;
  for (const track of growable) totalWeight += weightOf(track);
  growable.forEach((track, index) => {
    const weight = weightOf(track);
    const share = index === growable.length - 1 ? space : scaleLayoutUnit(space, weight, Math.max(weight, totalWeight));
    const increase = Math.min(share, potentialOf(track));
    track.itemIncrease += increase;
    space -= increase;
    totalWeight -= weight;
  });
  return space;
}

export function unlimited(): number {
  return Infinity;
}

export function roomToGrowthLimit(track: Track): number {
  return track.growthLimit - track.baseSize - track.itemIncrease;
}
