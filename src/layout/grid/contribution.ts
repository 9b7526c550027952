/** What items ask of the tracks that they span. https://drafts.csswg.org/css-grid-2/#algo-content */
import { distanceToBaseline, naturalBaseline } from '../alignment/baseline.js';
import { contributionDependsOnBlockSize, hasAutomaticMinimum, hasRelativeSize } from '../alignment/items.js';
import type { Constraints } from '../constraints.js';
import { layout, measureBlockSize } from '../layout.js';
import { blockSum, inlineSum, writingDirectionOf } from '../logical.js';
import type { LayoutResult, MinMax } from '../result.js';
import { contributionOf } from '../sizing/contribution.js';
import { edgesOf } from '../sizing/edges.js';
import { specifiedInlineLimits } from '../sizing/inline-size.js';
import { contentSizes } from '../sizing/intrinsic.js';
import { blockAxisOf, inlineAxisOf, resolveExtrinsicMin } from '../sizing/lengths.js';
import { type AxisSizes, blockSizesOf, inlineSizesOf } from '../sizing/logical-style.js';
import type { GridAxis } from './axis.js';
import type { GridItem } from './item.js';
import type { Span } from './span.js';
import type { SubgriddedAxis } from './subgrid.js';

/** Tracks of the axis being sized, with the extra margins that the subgrids around something put at their two ends. */
export class Footprint implements Span {
  startInset: number = 0;
  endInset: number = 0;
  /** Its own grid counts these tracks from the other end. */
  isFlipped: boolean = false;

  constructor(
    public start: number,
    public end: number,
  ) {}

  /** Restates it in the parent of the subgrid that it lies in. https://drafts.csswg.org/css-grid-2/#subgrid-item-contribution */
  moveToParent(subgrid: SubgriddedAxis, area: Span, isFlipped: boolean): void {
    const { start, end } = this;
    const startInset = this.startInset + subgrid.insetAfter(start);
    const endInset = this.endInset + subgrid.insetBefore(end);
    this.start = isFlipped ? area.end - end : area.start + start;
    this.end = isFlipped ? area.end - start : area.start + end;
    this.startInset = isFlipped ? endInset : startInset;
    this.endInset = isFlipped ? startInset : endInset;
    this.isFlipped = this.isFlipped !== isFlipped;
  }
}

/** An item of the grid, or of a subgrid, as the track sizing algorithm sees it. Its sizes are outer sizes. */
export class Contributor extends Footprint {
  /** The extra margin that brings its baseline to that of its group. */
  baselineShim: number = 0;
  private knownConstraints: Constraints | null = null;
  private knownSizes: MinMax | null = null;
  private knownMargins: number | null = null;

  /** `axis` belongs to the item's own grid. */
  constructor(
    readonly item: GridItem,
    private readonly axis: GridAxis,
  ) {
    const { start, end } = item.spanIn(axis);
    super(start, end);
  }

  get minContent(): number {
    return this.outer(this.sizes.min + this.baselineShim);
  }

  get maxContent(): number {
    return this.outer(this.sizes.max + this.baselineShim);
  }

  /** Its content was asked for a size, and might give another once the tracks across it are sized. */
  get mayChangeWithOtherAxis(): boolean {
    const { box, grid } = this.item;
    if (this.knownSizes === null) return false;
    return !this.axis.isColumns || contributionDependsOnBlockSize(box, grid.box);
  }

  /** The edge of its tracks at which it shares a baseline, if it asks to. */
  get baselineGroup(): 'start' | 'end' | null {
    const { baseline } = this.item.spanIn(this.axis);
    return baseline && ((baseline.group === 'start') === this.isFlipped ? 'end' : 'start');
  }

  /** From that edge to its baseline; null if it takes no part after all. */
  measureAscent(): number | null {
    const { item, axis } = this;
    const { baseline } = item.spanIn(axis);
    const constraints = item.constraints();
    const result = layout(item.box, constraints);
    if (!baseline || !canAlignByBaseline(item, axis, result)) return null;
    const { inlineStart, inlineEnd, blockStart, blockEnd } = item.marginsUnder(constraints);
    const [start, end] = axis.isColumns ? [inlineStart, inlineEnd] : [blockStart, blockEnd];
    const inset = this.baselineGroup === 'start' ? this.startInset : this.endInset;
    return (
      inset + (baseline.group === 'start' ? start : end) + distanceToBaseline(result, baseline, item.grid.box.style)
    );
  }

  /**
   * Its tracks say whether an automatic minimum may be content-based, and their fixed maximums how large.
   * https://drafts.csswg.org/css-grid-2/#minimum-contribution
   */
  minimum(mayBeContentBased: boolean, maxAreaSize: number | null): number {
    const { size, min } = sizesAlong(this.item, this.axis);
    if (typeof size === 'number' || size === 'min-content' || size === 'max-content') return this.minContent;
    if (min !== 'auto' || !mayBeContentBased || !hasAutomaticMinimum(this.item.box))
      return this.outer(this.specifiedMinimum());
    if (maxAreaSize === null) return this.minContent;
    return Math.min(this.minContent, Math.max(maxAreaSize, this.outer(this.specifiedMinimum() + this.baselineShim)));
  }

  /** `min-width` or `min-height` as a border-box size, with `auto` as 0. */
  private specifiedMinimum(): number {
    const { item, constraints } = this;
    const { box } = item;
    const edges = edgesOf(box, constraints.percentEdges);
    if (!item.isInlineAxis(this.axis)) {
      return resolveExtrinsicMin(blockSizesOf(box.style).min, blockAxisOf(box, constraints, edges));
    }
    const content = (): MinMax => contentSizes(box, constraints, edges);
    return specifiedInlineLimits(box, inlineAxisOf(box, constraints, edges), content).min;
  }

  private get constraints(): Constraints {
    return (this.knownConstraints ??= this.item.constraints(this.axis));
  }

  private get sizes(): MinMax {
    if (this.knownSizes) return this.knownSizes;
    const { item, constraints } = this;
    const { box } = item;
    if (item.isInlineAxis(this.axis)) {
      return (this.knownSizes = contributionOf(box, writingDirectionOf(box.style), constraints));
    }
    const size = measureBlockSize(box, constraints);
    return (this.knownSizes = { min: size, max: size });
  }

  private outer(size: number): number {
    this.knownMargins ??= (this.axis.isColumns ? inlineSum : blockSum)(this.item.marginsUnder(this.constraints));
    return Math.max(0, size + this.knownMargins + this.startInset + this.endInset);
  }
}

function sizesAlong(item: GridItem, axis: GridAxis): AxisSizes {
  return (item.isInlineAxis(axis) ? inlineSizesOf : blockSizesOf)(item.box.style);
}

/** A synthesized baseline is of no use if it moves with the very track that it would size. https://drafts.csswg.org/css-grid-2/#row-align */
export function canAlignByBaseline(item: GridItem, axis: GridAxis, result: LayoutResult): boolean {
  const span = item.spanIn(axis);
  if (!span.baseline) return false;
  if (naturalBaseline(result, span.baseline.writingMode, false) !== null) return true;
  return !hasRelativeSize(sizesAlong(item, axis)) || !axis.layout.isContentSized(span);
}
