/** https://drafts.csswg.org/css-grid-2/#subgrids */
import { halve } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment } from '../../boxes/traits.js';
import type { LengthPercentage } from '../../css/values/computed/length.js';
import { resolveGap } from '../alignment/gaps.js';
import type { ParentInput } from '../constraints.js';
import type { Edges } from '../sizing/edges.js';
import { type InheritedLines, isSameLines } from './explicit-grid.js';
import { TrackLayout } from './track-layout.js';

/** Whether a grid item takes its own columns, or its own rows, from its parent. */
export function isSubgridded(item: Box, isOwnColumns: boolean): boolean {
  if (item.kind !== 'grid') return false;
  const { gridTemplateColumns, gridTemplateRows, containerType } = item.style;
  if (!(isOwnColumns ? gridTemplateColumns : gridTemplateRows).subgrid) return false;
  // An independent formatting context is no subgrid.
  return containerType === 'normal' && !hasContainment(item, 'layout') && !hasContainment(item, 'paint');
}

/** The lines and tracks of a subgrid's area in its parent, in the subgrid's own direction. */
export interface InheritedAxis extends InheritedLines {
  readonly layout: TrackLayout;
}

/** What a grid tells a subgrid, in the subgrid's own axes. */
export class SubgridInput implements ParentInput {
  constructor(
    readonly columns: InheritedAxis | null,
    readonly rows: InheritedAxis | null,
  ) {}

  equals(other: ParentInput): boolean {
    return (
      other instanceof SubgridInput && isSameAxis(this.columns, other.columns) && isSameAxis(this.rows, other.rows)
    );
  }
}

function isSameAxis(a: InheritedAxis | null, b: InheritedAxis | null): boolean {
  return a === null || b === null ? a === b : isSameLines(a, b) && a.layout.equals(b.layout);
}

/**
 * A subgrid's own tracks in an axis that it inherits: those of its parent, less its margin, border and padding at the
 * ends, and less half of what its gap adds at each line between. https://drafts.csswg.org/css-grid-2/#subgrid-margins
 */
export class SubgriddedAxis {
  readonly layout: TrackLayout;
  private readonly trackCount: number;
  private readonly startInset: number;
  private readonly endInset: number;
  private readonly halfGapChange: number;

  constructor(
    inherited: TrackLayout,
    { margin, borderPadding }: Edges,
    isColumns: boolean,
    specifiedGap: LengthPercentage | 'normal',
    available: number | null,
  ) {
    const gap = specifiedGap === 'normal' ? inherited.gutter : resolveGap(specifiedGap, available);
    const marginStart = isColumns ? margin.inlineStart : margin.blockStart;
    this.trackCount = inherited.trackCount;
    this.startInset = marginStart + (isColumns ? borderPadding.inlineStart : borderPadding.blockStart);
    this.endInset = isColumns ? margin.inlineEnd + borderPadding.inlineEnd : margin.blockEnd + borderPadding.blockEnd;
    this.halfGapChange = halve(gap - inherited.gutter);

    const offsets = inherited.offsets.map((offset, line) => {
      const shift = line < this.trackCount ? this.insetAfter(line) : gap - inherited.gutter - this.endInset;
      return offset + shift - marginStart;
    });
    const baselines = inherited.baselines && {
      start: inherited.baselines.start.map((at, track) => (at === null ? null : at - this.insetAfter(track))),
      end: inherited.baselines.end.map((at, track) => (at === null ? null : at - this.insetBefore(track + 1))),
    };
    this.layout = new TrackLayout(offsets, gap, inherited.states, baselines);
  }

  /** How much later than in the parent the track after a line starts. */
  insetAfter(line: number): number {
    return line === 0 ? this.startInset : this.halfGapChange;
  }

  /** How much earlier than in the parent the track before a line ends. */
  insetBefore(line: number): number {
    return line === this.trackCount ? this.endInset : this.halfGapChange;
  }
}
