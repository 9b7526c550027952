import { clamp } from '../../base/geometry.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment, isBodyBox, isRootBox, isScrollContainer } from '../../boxes/traits.js';
import type { Constraints } from '../constraints.js';
import { blockSum } from '../logical.js';
import type { MinMax } from '../result.js';
import { aspectRatioOf, blockSizeFromRatio } from './aspect-ratio.js';
import { explicitIntrinsicSize } from './containment.js';
import type { Edges } from './edges.js';
import type { BoxGeometry } from './geometry.js';
import { blockAxisOf, forcedSize, resolveExtrinsicMin, resolveExtrinsicSize } from './lengths.js';
import { blockSizesOf, isContentKeyword, isPercentage } from './logical-style.js';

/** How the content bears on the block size, besides standing in for a missing preferred size. */
type ContentLimit = 'none' | 'min' | 'max' | 'both' | 'automatic-min';

/** A box's border-box block size, resolved as far as it can be before its content is laid out. */
export class BlockSizing implements MinMax {
  constructor(
    /** Null if the content decides. */
    readonly preferred: number | null,
    readonly min: number,
    /** `Infinity` if there is none. */
    readonly max: number,
    readonly contentLimit: ContentLimit = 'none',
    /** The size is the parent's doing, and not that of the box's own style. */
    readonly isForced: boolean = false,
  ) {}

  static exactly(size: number): BlockSizing {
    return new BlockSizing(size, size, size, 'none', true);
  }

  get dependsOnContent(): boolean {
    return this.preferred === null || this.contentLimit !== 'none';
  }

  /** The size that is known beforehand, if any. */
  get initial(): number | null {
    return this.preferred === null ? null : clamp(this.preferred, this.min, this.max);
  }

  /** The used size, given the border-box size that the content asks for. */
  resolve(intrinsic: number): number {
    const { contentLimit } = this;
    const max = contentLimit === 'max' || contentLimit === 'both' ? intrinsic : this.max;
    let min = contentLimit === 'min' || contentLimit === 'both' ? intrinsic : this.min;
    if (contentLimit === 'automatic-min') min = Math.max(min, Math.min(intrinsic, max));
    return clamp(this.preferred ?? intrinsic, min, max);
  }

  equals(other: BlockSizing): boolean {
    return (
      this.preferred === other.preferred &&
      this.min === other.min &&
      this.max === other.max &&
      this.contentLimit === other.contentLimit
    );
  }
}

/** For a box that is not replaced. Without an `inlineSize`, its aspect ratio is left out. */
export function blockSizingOf(
  box: Box,
  constraints: Constraints,
  edges: Edges,
  inlineSize: number | null,
): BlockSizing {
  const axis = blockAxisOf(box, constraints, edges);
  if (constraints.forcedBlock !== null) return BlockSizing.exactly(forcedSize(box, constraints.forcedBlock, axis));
  // A cell's own sizes only feed into those of its row.
  if (box.kind === 'table-cell') return new BlockSizing(null, axis.borderPadding, Infinity);

  const { size, min, max } = blockSizesOf(box.style);
  const ratio = inlineSize === null ? null : aspectRatioOf(box);
  const fromRatio = ratio && inlineSize !== null ? blockSizeFromRatio(inlineSize, ratio, edges) : null;
  const stretches =
    size === 'auto' && (constraints.autoBlock === 'stretch' || (constraints.autoBlock === 'normal' && !ratio));
  const extrinsic = stretches ? axis.stretchSize : resolveExtrinsicSize(size, axis);
  const minSize = resolveExtrinsicMin(min, axis);
  const maxSize = resolveExtrinsicSize(max, axis) ?? Infinity;

  if (extrinsic === null && isPercentage(size) && scrollsInSizedCell(box))
    return new BlockSizing(minSize, minSize, maxSize);
  if (fromRatio !== null) {
    // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
    const hasAutomaticMin = extrinsic === null && !isPercentage(size) && min === 'auto' && !isScrollContainer(box);
    return new BlockSizing(
      extrinsic ?? fromRatio,
      isContentKeyword(min) ? fromRatio : minSize,
      isContentKeyword(max) ? fromRatio : maxSize,
      hasAutomaticMin ? 'automatic-min' : 'none',
    );
  }
  if (axis.stretchSize !== null && fillsViewportInQuirksMode(box)) {
    return new BlockSizing(axis.stretchSize, minSize, maxSize, 'automatic-min');
  }
  const limit = isContentKeyword(min)
    ? isContentKeyword(max)
      ? 'both'
      : 'min'
    : isContentKeyword(max)
      ? 'max'
      : 'none';
  return new BlockSizing(extrinsic, minSize, maxSize, limit);
}

/** Such a box does not make its row taller. https://drafts.csswg.org/css-tables-3/#row-layout */
function scrollsInSizedCell({ parent, style }: Box): boolean {
  if (parent?.kind !== 'table-cell' || (style.overflowY !== 'auto' && style.overflowY !== 'scroll')) return false;
  const table = parent.parent?.parent?.parent;
  return typeof blockSizesOf(parent.style).size === 'number' || (!!table && blockSizesOf(table.style).size !== 'auto');
}

/** https://quirks.spec.whatwg.org/#the-html-element-fills-the-viewport-quirk, and the next section for the body. */
export function fillsViewportInQuirksMode(box: Box): boolean {
  if (box.page.mode !== 'quirks' || !(isRootBox(box) || isBodyBox(box)) || box.kind === 'table') return false;
  return !box.isFloating && !box.isOutOfFlow && !box.isInlineLevel && blockSizesOf(box.style).size === 'auto';
}

/** What counts as the content's border-box block size: not the real one under size containment or in a control. */
export function contentBasedBlockSize(box: Box, edges: Edges, measured: number): number {
  const borderPadding = blockSum(edges.borderPadding);
  const defaultSize = box.defaultContentSize?.block ?? null;
  if (box.kind !== 'replaced' && hasContainment(box, 'size')) {
    // A grid has a size even without items, and works that out itself.
    const size = explicitIntrinsicSize(box, 'block') ?? defaultSize;
    if (size !== null || box.kind !== 'grid') return borderPadding + toLayoutUnit(size ?? 0);
  }
  return defaultSize === null ? measured : borderPadding + toLayoutUnit(defaultSize);
}

/** The border-box block size of a box whose content asks for the border-box size `intrinsicBlockSize`. */
export function usedBlockSize(box: Box, geometry: BoxGeometry, intrinsicBlockSize: number): number {
  return geometry.blockSizing.resolve(contentBasedBlockSize(box, geometry, intrinsicBlockSize));
}
