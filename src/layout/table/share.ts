import { scaleLayoutUnit } from '../../base/layout-unit.js';

export function sum<T>(items: readonly T[], valueOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

/** Grows the tracks by `amount` in all: by their weights, or evenly if all are 0. The last takes what rounding leaves. */
export function share<T extends { size: number }>(
  amount: number,
  tracks: readonly T[],
  weightOf: (track: T) => number = () => 1,
): void {
  const total = sum(tracks, weightOf);
  let left = amount;
  tracks.forEach((track, index) => {
    const exact =
      total > 0 ? scaleLayoutUnit(amount, weightOf(track), total) : scaleLayoutUnit(amount, 1, tracks.length);
    const part = index === tracks.length - 1 ? left : exact;
    track.size += part;
    left -= part;
  });
}
