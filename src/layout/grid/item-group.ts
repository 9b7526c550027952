import { getOrInsert } from '../../base/get-or-insert.js';
import type { GridAxis } from './axis.js';
import type { Contributor } from './contribution.js';
import { type Span, trackCountOf } from './span.js';
import type { Track } from './track.js';

/**
 * The items that span the same tracks. OPTIMIZATION: only the largest of them has an effect, so space is distributed once
 * for them all, and the work does not grow with items times tracks.
 */
export class ItemGroup {
  readonly items: Contributor[] = [];
  readonly tracks: readonly Track[];
  readonly spanSize: number;
  readonly crossesFlexibleTrack: boolean;
  /** What the tracks come to at their fixed maximums. */
  private readonly maxSize: number | null;

  constructor(axis: GridAxis, span: Span) {
    this.tracks = axis.tracksIn(span);
    this.spanSize = trackCountOf(span);
    this.crossesFlexibleTrack = this.tracks.some((track) => track.max === 'flex');
    this.maxSize = axis.layout.sizeOf(span);
  }

  /** https://drafts.csswg.org/css-grid-2/#min-size-auto */
  get minimum(): number {
    const { tracks, crossesFlexibleTrack, maxSize } = this;
    const isContentBased =
      tracks.some((track) => track.min === 'auto') && (this.spanSize === 1 || !crossesFlexibleTrack);
    return this.largest((item) => item.minimum(isContentBased, maxSize));
  }

  get minContent(): number {
    return this.largest((item) => item.minContent);
  }

  get maxContent(): number {
    return this.largest((item) => item.maxContent);
  }

  private largest(contributionOf: (item: Contributor) => number): number {
    let size = 0;
    for (const item of this.items) size = Math.max(size, contributionOf(item));
    return size;
  }
}

export function groupBySpan(axis: GridAxis, items: readonly Contributor[]): ItemGroup[] {
  const groups = new Map<number, ItemGroup>();
  for (const item of items) {
    item.item.box.page.job.deadline.tick();
    getOrInsert(groups, item.start * axis.layout.trackCount + item.end, () => new ItemGroup(axis, item)).items.push(
      item,
    );
  }
  return [...groups.values()];
}
