import { scaleLayoutUnit } from '../../base/layout-unit.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Alignment } from '../../style/values/alignment.js';
import type { TrackSize } from '../../style/values/grid.js';
import type { LengthPercentage } from '../../style/values/length.js';
import { distributedShares, leadingSpace } from '../alignment/content-distribution.js';
import { resolveGap } from '../alignment/gaps.js';
import type { Edges } from '../sizing/edges.js';
import type { AxisPlacement } from './placement.js';
import type { SubgriddedAxis } from './subgrid.js';
import type { Room } from './template.js';
import { TrackLayout } from './track-layout.js';
import { totalBaseSize, Track, uncollapsedCount } from './track.js';

const AUTO_TRACK: TrackSize = { kind: 'track', min: 'auto', max: 'auto', fitContentLimit: null };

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
    readonly placement: AxisPlacement,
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
    const { placement, room } = this;
    const collapsed = collapsedTracksOf(placement);
    const tracks: Track[] = [];
    for (let index = 0; index < placement.trackCount; index++) {
      tracks.push(new Track(this.trackSizeAt(index - placement.explicitStart), room.available, collapsed?.[index]));
    }
    this.tracks = tracks;
    this.gap = resolveGap(this.specifiedGap, room.available);
    if (tracks.every((track) => !track.isContentSized && track.baseSize === track.growthLimit)) {
      return this.alignedLayout();
    }
    return TrackLayout.of(tracks, this.contentStart, this.gap, (track) => track.growthLimit);
  }

  /** `index` counts from the start of the explicit grid. https://drafts.csswg.org/css-grid-2/#auto-tracks */
  private trackSizeAt(index: number): TrackSize {
    const { sizes } = this.placement.explicit.template;
    if (index >= 0 && index < sizes.length) return sizes[index];
    const autoSizes = this.isColumns ? this.style.gridAutoColumns : this.style.gridAutoRows;
    return autoSizes.at((index < 0 ? index : index - sizes.length) % autoSizes.length) ?? AUTO_TRACK;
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

/** For each track, whether it is an `auto-fit` track that no item lies in. https://drafts.csswg.org/css-grid-2/#collapsed-track */
function collapsedTracksOf(placement: AxisPlacement): boolean[] | null {
  const { autoFit } = placement.explicit.template;
  if (!autoFit) return null;
  const furthestEnds = new Uint32Array(placement.trackCount);
  for (let item = 0; item < placement.itemCount; item++) {
    const { start, end } = placement.spanOf(item);
    furthestEnds[start] = Math.max(furthestEnds[start], end);
  }
  let coveredUntil = 0;
  return Array.from(furthestEnds, (end, track) => {
    coveredUntil = Math.max(coveredUntil, end);
    const index = track - placement.explicitStart;
    return track >= coveredUntil && index >= autoFit.start && index < autoFit.end;
  });
}
