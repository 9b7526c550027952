/** Sharing a width among columns. */
import { scaleLayoutUnit, toLayoutUnit } from '../../base/layout-unit.js';
import { share, sum } from './share.js';

/** What a column, or a cell in it, asks for. https://drafts.csswg.org/css-tables-3/#computing-column-measures */
export interface Measure {
  min: number;
  max: number;
  percent: number | null;
  /** Added to the percentage, in fixed layout. */
  percentEdges: number;
  /** It has a width that is a length. */
  isConstrained: boolean;
}

interface Track {
  readonly measure: Measure;
  size: number;
}

function percentSize({ min, percent, percentEdges }: Measure, target: number): number {
  return Math.max(min, toLayoutUnit(((percent ?? 0) * target) / 100) + percentEdges);
}

function sizesOf(tracks: readonly Track[]): number[] {
  return tracks.map(({ size }) => size);
}

/**
 * https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm. Where `stretchesConstrained` is false,
 * columns with a width of their own do not grow past it.
 */
export function distributeAuto(target: number, measures: readonly Measure[], stretchesConstrained: boolean): number[] {
  // 1. Start from the min-content guess.
  const tracks = measures.map((measure): Track => ({ measure, size: measure.min }));
  const percentage = tracks.filter(({ measure }) => measure.percent !== null);
  const constrained = tracks.filter(({ measure }) => measure.percent === null && measure.isConstrained);
  const auto = tracks.filter(({ measure }) => measure.percent === null && !measure.isConstrained);
  let excess = target - sum(tracks, ({ size }) => size);

  // 2 to 4. Grow one kind of column after the other towards its next guess.
  for (const group of [percentage, constrained, auto]) {
    if (excess <= 0) return sizesOf(tracks);
    const growthOf = ({ measure }: Track): number =>
      (group === percentage ? percentSize(measure, target) : measure.max) - measure.min;
    const wanted = sum(group, growthOf);
    if (wanted > excess) share(excess, group, growthOf);
    else for (const track of group) track.size += growthOf(track);
    excess -= wanted;
  }

  // https://drafts.csswg.org/css-tables-3/#distributing-width-to-columns
  if (excess <= 0) return sizesOf(tracks);
  if (auto.length > 0) share(excess, auto, ({ measure }) => measure.max);
  else if (constrained.length > 0 && stretchesConstrained) share(excess, constrained, ({ measure }) => measure.max);
  else share(excess, percentage, ({ measure }) => measure.percent ?? 0);
  return sizesOf(tracks);
}

/** https://drafts.csswg.org/css-tables-3/#width-distribution-in-fixed-mode */
export function distributeFixed(target: number, measures: readonly Measure[]): number[] {
  const tracks = measures.map((measure): Track => ({ measure, size: 0 }));
  const percentage = tracks.filter(({ measure }) => measure.percent !== null);
  const fixed = tracks.filter(({ measure }) => measure.percent === null && measure.isConstrained && measure.max > 0);
  const auto = tracks.filter(({ measure }) => measure.percent === null && !measure.isConstrained);
  const percentOf = ({ measure }: Track): number => percentSize(measure, target);
  const maxOf = ({ measure }: Track): number => measure.max;
  const percentTotal = sum(percentage, percentOf);
  const fixedTotal = sum(fixed, maxOf);

  // Without an automatic column to take up the slack, the others are scaled to fill the table.
  const roomForFixed = Math.max(0, target - percentTotal);
  const scalesFixed = fixedTotal > target || (auto.length === 0 && fixedTotal < roomForFixed);
  for (const track of fixed)
    track.size = scalesFixed ? scaleLayoutUnit(maxOf(track), roomForFixed, fixedTotal) : maxOf(track);
  let left = target - sum(fixed, ({ size }) => size);
  if (left <= 0) return sizesOf(tracks);

  if (percentage.length > 0 && (percentTotal > left || auto.length === 0)) {
    share(left, percentage, percentOf);
    return sizesOf(tracks);
  }
  for (const track of percentage) track.size = percentOf(track);
  left -= percentTotal;
  share(left, auto.length > 0 ? auto : fixed.length > 0 ? fixed.slice(-1) : tracks);
  return sizesOf(tracks);
}
