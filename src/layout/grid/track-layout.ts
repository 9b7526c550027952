import { diffusedShare } from '../alignment/content-distribution.js';
import type { Span } from './span.js';
import type { Track } from './track.js';

/** What is known of a track's size: it is fixed, or it depends on items and has been worked out, or not yet. */
export type TrackState = 'fixed' | 'content-sized' | 'indefinite';

/** For the baseline-sharing groups at each edge of the tracks, the distance from that edge to the baseline. */
export type TrackBaselines = Readonly<Record<'start' | 'end', readonly (number | null)[]>>;

/** Where the tracks of one axis lie. */
export class TrackLayout {
  private readonly isAllDefinite: boolean;

  constructor(
    /** The start of each track, and of one more after a last gutter. */
    readonly offsets: readonly number[],
    /** The gap, with what `justify-content` or `align-content` adds to it. */
    readonly gutter: number,
    readonly states: readonly TrackState[],
    readonly baselines: TrackBaselines | null = null,
  ) {
    this.isAllDefinite = !states.includes('indefinite');
  }

  /** `sizeOf` is infinite for a track without a size. */
  static of(tracks: readonly Track[], offset: number, gutter: number, sizeOf: (track: Track) => number): TrackLayout {
    const offsets = [offset];
    const states: TrackState[] = [];
    for (const track of tracks) {
      const size = sizeOf(track);
      for (let index = 0; index < track.count; index++) {
        if (!track.isCollapsed) offset += (size === Infinity ? 0 : diffusedShare(size, track.count, index)) + gutter;
        offsets.push(offset);
        states.push(size === Infinity ? 'indefinite' : track.isContentSized ? 'content-sized' : 'fixed');
      }
    }
    return new TrackLayout(offsets, gutter, states);
  }

  get trackCount(): number {
    return this.states.length;
  }

  /** From the first track to the last, with indefinite ones as 0. */
  get totalSize(): number {
    return this.extentOf({ start: 0, end: this.trackCount });
  }

  /** With indefinite tracks as 0. */
  extentOf({ start, end }: Span): number {
    return Math.max(0, this.offsets[end] - this.gutter - this.offsets[start]);
  }

  /** The size of a grid area, if it is definite. */
  sizeOf(span: Span): number | null {
    if (!this.isAllDefinite) {
      for (let track = span.start; track < span.end; track++) if (this.states[track] === 'indefinite') return null;
    }
    return this.extentOf(span);
  }

  isContentSized({ start, end }: Span): boolean {
    return this.states.slice(start, end).some((state) => state !== 'fixed');
  }

  /** The baseline that an item of this span shares: that of its first track, or of its last. */
  baselineOf(span: Span, group: 'start' | 'end'): number | null {
    return this.baselines?.[group][group === 'start' ? span.start : span.end - 1] ?? null;
  }

  withBaselines(baselines: TrackBaselines | null): TrackLayout {
    return new TrackLayout(this.offsets, this.gutter, this.states, baselines);
  }

  /** The tracks of a grid area, measured from its start; or if `isFlipped`, in reverse order and from its end. */
  slice({ start, end }: Span, isFlipped: boolean): TrackLayout {
    const part = <T>(list: readonly T[], last: number = end): T[] =>
      isFlipped ? list.slice(start, last).reverse() : list.slice(start, last);
    const origin = this.offsets[isFlipped ? end : start];
    const offsets = part(this.offsets, end + 1).map((offset) => (isFlipped ? origin - offset : offset - origin));
    const baselines = this.baselines && {
      start: part(isFlipped ? this.baselines.end : this.baselines.start),
      end: part(isFlipped ? this.baselines.start : this.baselines.end),
    };
    return new TrackLayout(offsets, this.gutter, part(this.states), baselines);
  }

  equals(other: TrackLayout): boolean {
    return (
      this.gutter === other.gutter &&
      isSameList(this.offsets, other.offsets) &&
      isSameList(this.states, other.states) &&
      isSameList(this.baselines?.start, other.baselines?.start) &&
      isSameList(this.baselines?.end, other.baselines?.end)
    );
  }
}

function isSameList<T>(a: readonly T[] = [], b: readonly T[] = []): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}
