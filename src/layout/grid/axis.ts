import { scaleLayoutUnit } from '../../base/layout-unit.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Alignment } from '../../css/values/computed/alignment.js';
import type { LengthPercentage } from '../../css/values/computed/length.js';
import { distributedShares, leadingSpace } from '../alignment/content-distribution.js';
import { resolveGap } from '../alignment/gaps.js';
import type { Edges } from '../sizing/edges.js';
import type { ImplicitAxis } from './implicit-grid.js';
import type { Span } from './span.js';
import type { SubgriddedAxis } from './subgrid.js';
import type { Room } from './template.js';
import { TrackLayout } from './track-layout.js';
import { totalBaseSize, Track, uncollapsedCount } from './track.js';

/** The columns or the rows of a grid, implicit ones included. */
export class GridAxis {
  /** None in a subgridded axis, whose tracks belong to an ancestor. */
  tracks: readonly Track[] = [];
  /** From the container's border edge. Until the tracks are sized, each counts as its fixed maximum or as indefinite. */
  layout: TrackLayout;
  gap: number = 0;

  constructor(
    private readonly style: ComputedStyle,
    private readonly edges: Edges,
    readonly isColumns: boolean,
    readonly implicit: ImplicitAxis,
    public room: Room,
    readonly subgridded: SubgriddedAxis | null,
  ) {
    this.layout = subgridded?.layout ?? this.createTracks();
  }

  get contentAlignment(): Alignment {
    return this.isColumns ? this.style.justifyContent : this.style.alignContent;
  }

  /** Whether a definite size would give other tracks or gaps than an indefinite one. */
  get dependsOnAvailableSize(): boolean {
    return typeof this.specifiedGap === 'object' || this.tracks.some((track) => track.dependsOnAvailableSize);
  }

  /** `span` is that of an item. */
  tracksIn({ start, end }: Span): Track[] {
    const { runAt } = this.implicit;
    return this.tracks.slice(runAt[start], runAt[end - 1] + 1);
  }

  /** Takes the tracks back to before they were sized. */
  reset(): void {
    if (!this.subgridded) this.layout = this.createTracks();
  }

  /** Lays out the tracks at their base sizes. https://drafts.csswg.org/css-grid-2/#grid-align */
  alignTracks(): void {
    if (!this.subgridded) this.layout = this.alignedLayout();
  }

  private get specifiedGap(): LengthPercentage | 'normal' {
    return this.isColumns ? this.style.columnGap : this.style.rowGap;
  }

  private get contentStart(): number {
    return this.isColumns ? this.edges.borderPadding.inlineStart : this.edges.borderPadding.blockStart;
  }

  private createTracks(): TrackLayout {
    const { available } = this.room;
    const tracks = this.implicit.runs.map(
      ({ size, count, isCollapsed }) => new Track(size, available, count, isCollapsed),
    );
    this.tracks = tracks;
    this.gap = resolveGap(this.specifiedGap, available);
    if (tracks.every((track) => !track.isContentSized && track.baseSize === track.growthLimit)) {
      return this.alignedLayout();
    }
    return TrackLayout.of(tracks, this.contentStart, this.gap, (track) => track.growthLimit);
  }

  private alignedLayout(): TrackLayout {
    const { tracks, gap, contentAlignment } = this;
    const { available } = this.room;
    const freeSpace = available === null ? 0 : available - totalBaseSize(tracks, gap);
    const count = uncollapsedCount(tracks);
    const axis = { writing: this.edges.writing, isInline: this.isColumns, isReversed: false };
    const shares = distributedShares(contentAlignment.keyword, freeSpace, count);
    return TrackLayout.of(
      tracks,
      this.contentStart + leadingSpace(contentAlignment, axis, freeSpace, count),
      gap + (shares === 0 ? 0 : scaleLayoutUnit(freeSpace, 1, shares)),
      (track) => track.baseSize,
    );
  }
}
