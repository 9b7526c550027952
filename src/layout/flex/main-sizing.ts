import { clamp } from '../../base/geometry.js';
import { hasContainment } from '../../boxes/traits.js';
import type { MaxSize, PreferredSize } from '../../css/values/computed/length.js';
import { hasAutomaticMinimum } from '../alignment/items.js';
import type { Constraints } from '../constraints.js';
import { layout, measureIntrinsicBlockSize } from '../layout.js';
import { blockSizeOf, blockSum, toLogicalSides } from '../logical.js';
import type { MinMax } from '../result.js';
import {
  type AspectRatio,
  aspectRatioOf,
  blockSizeFromRatio,
  transferredInlineLimits,
} from '../sizing/aspect-ratio.js';
import { blockSizingOf } from '../sizing/block-size.js';
import { type Edges, edgesOf } from '../sizing/edges.js';
import { geometryOf } from '../sizing/geometry.js';
import { resolveInlineSize, specifiedInlineLimits } from '../sizing/inline-size.js';
import { contentSizes, intrinsicSizes } from '../sizing/intrinsic.js';
import {
  blockAxisOf,
  inlineAxisOf,
  resolveExtrinsicMin,
  resolveExtrinsicSize,
  type SizingAxis,
} from '../sizing/lengths.js';
import { axisSizes, isContentKeyword } from '../sizing/logical-style.js';
import { replacedContentBlockSize } from '../sizing/replaced.js';
import type { FlexItem } from './item.js';

/**
 * An item's flex base size and its limits along the main axis, as border-box sizes. The content is looked at only
 * when an answer depends on it. https://drafts.csswg.org/css-flexbox-1/#algo-main-item
 */
export class MainSizing {
  /** What the content is measured under. */
  readonly constraints: Constraints;
  readonly borderPadding: number;
  readonly baseSize: number;
  readonly isBaseSizeDefinite: boolean;
  readonly hypotheticalSize: number;
  /** Whether percentages inside the item resolve against its flexed size, where that is its block size. */
  readonly isFlexedSizeDefinite: boolean;
  private readonly edges: Edges;
  private readonly axis: SizingAxis;
  /** Null for a replaced element, whose own sizing sees to its ratio. */
  private readonly ratio: AspectRatio | null;
  private readonly min: number;
  private readonly max: number;
  /** What the automatic minimum size cannot exceed: 0 if the item has none. */
  private readonly automaticMinBound: number;
  private knownContent: MinMax | null = null;

  constructor(private readonly item: FlexItem) {
    const { box, container, isMainAxisInline } = item;
    const { size, min, max } = axisSizes(box.style, container.isMainAxisHorizontal);
    const isStacked = container.isColumn && !isMainAxisInline;
    const inContainer = item.constraints(null, null, false);
    this.constraints = isStacked ? item.constraints(null, null, true) : inContainer;
    this.edges = edgesOf(box, inContainer.percentEdges);
    this.axis = (isMainAxisInline ? inlineAxisOf : blockAxisOf)(box, inContainer, this.edges);
    this.borderPadding = this.axis.borderPadding;
    this.ratio = box.kind === 'replaced' ? null : aspectRatioOf(box);

    const basis = this.usedFlexBasis(size);
    const definiteBasis = resolveExtrinsicSize(basis, this.axis);
    this.isBaseSizeDefinite = definiteBasis !== null;
    this.baseSize =
      definiteBasis === null ? (this.resolve(basis) ?? this.content().max) : definiteBasis + this.captionsSize();
    this.isFlexedSizeDefinite =
      !isStacked || container.innerMainSize !== null || this.isBaseSizeDefinite || this.ratio !== null;

    this.min = this.minimum(min);
    this.max = this.resolve(max) ?? (max === 'fit-content' ? this.content().max : Infinity);
    const isMinContentBased = min === 'auto' && hasAutomaticMinimum(box) && !hasContainment(box, 'size');
    this.automaticMinBound = isMinContentBased ? Math.min(this.resolve(size) ?? Infinity, this.max) : 0;
    this.hypotheticalSize = this.clamp(this.baseSize);
  }

  /** Applies the minimum and maximum. https://drafts.csswg.org/css-flexbox-1/#min-size-auto */
  clamp(size: number): number {
    const limited = clamp(size, this.min, this.max);
    if (limited >= this.automaticMinBound) return limited;
    return Math.max(limited, Math.min(this.automaticMinBound, this.contentSizeSuggestion()));
  }

  private usedFlexBasis(mainSize: PreferredSize): PreferredSize {
    const { flexBasis } = this.item.box.style;
    if (flexBasis !== 'auto') return flexBasis === 'content' ? 'max-content' : flexBasis;
    return mainSize === 'auto' ? 'max-content' : mainSize;
  }

  private resolve(size: PreferredSize | MaxSize): number | null {
    if (!isContentKeyword(size)) return resolveExtrinsicSize(size, this.axis);
    return this.item.isMainAxisInline ? resolveInlineSize(size, this.axis, () => this.content()) : this.content().max;
  }

  private minimum(min: PreferredSize): number {
    const size = isContentKeyword(min)
      ? (this.resolve(min) ?? this.content().min)
      : resolveExtrinsicMin(min, this.axis);
    // A table is never smaller than its content.
    return this.item.box.kind === 'table' ? Math.max(size, this.content().min) : size;
  }

  /** https://drafts.csswg.org/css-flexbox-1/#content-size-suggestion */
  private contentSizeSuggestion(): number {
    const { min } = this.content();
    return this.ratio ? Math.max(min, this.minimumWithin(this.ratio)) : min;
  }

  /** The min-content and max-content main sizes, which an aspect ratio may decide. */
  private content(): MinMax {
    if (this.knownContent) return this.knownContent;
    const { item, constraints, edges, ratio } = this;
    const { box } = item;
    if (item.isMainAxisInline) return (this.knownContent = contentSizes(box, constraints, edges));
    let size: number;
    if (box.kind === 'replaced') size = replacedContentBlockSize(box, constraints, edges);
    else if (ratio) size = blockSizeFromRatio(geometryOf(box, constraints).inlineSize, ratio, edges);
    else size = measureIntrinsicBlockSize(box, constraints);
    return (this.knownContent = { min: size, max: size });
  }

  /** The least that the content itself needs, within the limits that the ratio brings over from the cross axis. */
  private minimumWithin(ratio: AspectRatio): number {
    const { item, constraints, edges } = this;
    const { box } = item;
    if (item.isMainAxisInline) {
      const { min, max } = transferredInlineLimits(blockSizingOf(box, constraints, edges, null), ratio, edges);
      return clamp(intrinsicSizes(box, constraints, edges).min, min, max);
    }
    const content = (): MinMax => contentSizes(box, constraints, edges);
    const { min, max } = specifiedInlineLimits(box, inlineAxisOf(box, constraints, edges), content);
    const size = measureIntrinsicBlockSize(box, constraints);
    return clamp(size, blockSizeFromRatio(min, ratio, edges), blockSizeFromRatio(max, ratio, edges));
  }

  /** A table's block size is that of its grid, while its flexed size takes in the captions. */
  private captionsSize(): number {
    const { box, isMainAxisInline } = this.item;
    if (box.kind !== 'table' || isMainAxisInline || !box.children.some(({ kind }) => kind === 'table-caption'))
      return 0;
    const { writing } = this.edges;
    let size = 0;
    for (const { fragment } of layout(box, this.constraints).fragment.children) {
      if (fragment.kind !== 'box' || fragment.box.kind !== 'table-caption') continue;
      size += blockSizeOf(fragment, writing) + blockSum(toLogicalSides(fragment.margin, writing));
    }
    return size;
  }
}
