import { isFlex, type InflexibleBreadth, type TrackSize } from '../../css/values/computed/grid.js';
import { resolveOrZero } from '../sizing/edges.js';

type SizingFunction = 'fixed' | 'auto' | 'min-content' | 'max-content';

/**
 * A track while it is being sized. https://drafts.csswg.org/css-grid-2/#algo-init
 * Chromium: repeated tracks that no item tells apart are sized, and rounded, as one; its sizes are then their sums.
 */
export class Track {
  readonly min: SizingFunction;
  readonly max: SizingFunction | 'flex';
  /** 0 unless `max` is `flex`. */
  readonly flexFactor: number;
  /** The argument of `fit-content()`, or `Infinity`. */
  readonly fitContentLimit: number;
  baseSize: number;
  growthLimit: number;
  /** What the item at hand adds, and the most that any item of the same round does: null while none has affected the track. */
  itemIncrease: number = 0;
  plannedIncrease: number | null = null;
  isInfinitelyGrowable: boolean = false;

  /** Percentages act as `auto` while `percentBase` is null. */
  constructor(
    readonly size: TrackSize,
    percentBase: number | null,
    readonly count: number = 1,
    /** An empty `auto-fit` track, which has no gutter either. */
    readonly isCollapsed: boolean = false,
  ) {
    const min = isCollapsed ? 0 : resolveBreadth(size.min, percentBase);
    const max = isCollapsed ? 0 : isFlex(size.max) ? 'flex' : resolveBreadth(size.max, percentBase);
    const limit = size.fitContentLimit === null ? null : resolveBreadth(size.fitContentLimit, percentBase);
    this.min = typeof min === 'number' ? 'fixed' : min;
    this.max = typeof max === 'number' ? 'fixed' : max;
    this.flexFactor = isFlex(size.max) && !isCollapsed ? Math.fround(Math.fround(size.max.fr) * count) : 0;
    this.fitContentLimit = typeof limit === 'number' ? limit * count : Infinity;
    this.baseSize = typeof min === 'number' ? min * count : 0;
    this.growthLimit = typeof max === 'number' ? Math.max(max * count, this.baseSize) : Infinity;
  }

  get hasIntrinsicMin(): boolean {
    return this.min !== 'fixed';
  }

  get hasIntrinsicMax(): boolean {
    return this.max !== 'fixed' && this.max !== 'flex';
  }

  /** `auto` as a maximum acts as `max-content`. */
  get hasMaxContentMax(): boolean {
    return this.max === 'max-content' || this.max === 'auto';
  }

  /** Items can have a say in its size. */
  get isContentSized(): boolean {
    return this.min !== 'fixed' || this.max !== 'fixed';
  }

  /** It is flexible, or has a percentage. */
  get dependsOnAvailableSize(): boolean {
    const { min, max, fitContentLimit } = this.size;
    return (
      typeof min === 'object' || typeof max === 'object' || (!!fitContentLimit && typeof fitContentLimit === 'object')
    );
  }

  /** The growth limit, or the base size in place of an infinite one. */
  get finiteGrowthLimit(): number {
    return this.growthLimit === Infinity ? this.baseSize : this.growthLimit;
  }

  growBaseSizeTo(size: number): void {
    this.baseSize = Math.max(this.baseSize, size);
    this.growthLimit = Math.max(this.growthLimit, this.baseSize);
  }
}

function resolveBreadth(breadth: InflexibleBreadth, base: number | null): number | Exclude<SizingFunction, 'fixed'> {
  if (typeof breadth === 'string') return breadth;
  return typeof breadth === 'object' && base === null ? 'auto' : Math.max(0, resolveOrZero(breadth, base ?? 0));
}

export function uncollapsedCount(tracks: readonly Track[]): number {
  let count = 0;
  for (const track of tracks) if (!track.isCollapsed) count += track.count;
  return count;
}

/** The sum of the base sizes and the gaps. */
export function totalBaseSize(tracks: readonly Track[], gap: number): number {
  let size = gap * Math.max(0, uncollapsedCount(tracks) - 1);
  for (const track of tracks) size += track.baseSize;
  return size;
}
