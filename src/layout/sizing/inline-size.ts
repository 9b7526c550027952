import { clamp } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { isScrollContainer } from '../../boxes/traits.js';
import type { MaxSize, PreferredSize } from '../../css/values/computed/length.js';
import type { Constraints } from '../constraints.js';
import type { MinMax } from '../result.js';
import { aspectRatioOf, transferredInlineLimits } from './aspect-ratio.js';
import { blockSizingOf } from './block-size.js';
import type { Edges } from './edges.js';
import { contentSizes, intrinsicSizes } from './intrinsic.js';
import { forcedSize, inlineAxisOf, resolveExtrinsicMin, resolveExtrinsicSize, type SizingAxis } from './lengths.js';
import { blockSizesOf, inlineSizesOf, isContentKeyword } from './logical-style.js';

/** The border-box size for any value of a sizing property; null for `auto`, `none` and what cannot be resolved. */
export function resolveInlineSize(
  size: PreferredSize | MaxSize,
  axis: SizingAxis,
  content: () => MinMax,
): number | null {
  if (!isContentKeyword(size)) return resolveExtrinsicSize(size, axis);
  const { min, max } = content();
  if (size === 'fit-content') return axis.stretchSize === null ? null : clamp(axis.stretchSize, min, max);
  return size === 'min-content' ? min : max;
}

/** `min-inline-size` and `max-inline-size` as border-box sizes, with `auto` as 0 and nothing transferred. */
export function specifiedInlineLimits(box: Box, axis: SizingAxis, content: () => MinMax): MinMax {
  const { min, max } = inlineSizesOf(box.style);
  const minSize = isContentKeyword(min)
    ? (resolveInlineSize(min, axis, content) ?? content().min)
    : resolveExtrinsicMin(min, axis);
  const maxSize = resolveInlineSize(max, axis, content) ?? (max === 'fit-content' ? content().max : Infinity);
  return { min: minSize, max: Math.max(minSize, maxSize) };
}

/** Whether an automatic inline size comes from the block size, through the aspect ratio. */
function takesInlineSizeFromRatio(box: Box, constraints: Constraints, edges: Edges): boolean {
  if (!aspectRatioOf(box)) return false;
  // Where both axes could stretch, the inline axis does.
  const isBlockAuto = blockSizesOf(box.style).size === 'auto' && constraints.forcedBlock === null;
  if (isBlockAuto && constraints.autoInline !== 'fit-content' && constraints.autoBlock !== 'stretch') return false;
  return blockSizingOf(box, constraints, edges, null).preferred !== null;
}

/** The minimum and maximum border-box inline sizes of a box that is not replaced, with all that its aspect ratio adds. */
export function inlineLimitsOf(box: Box, constraints: Constraints, edges: Edges, content: () => MinMax): MinMax {
  const limits = specifiedInlineLimits(box, inlineAxisOf(box, constraints, edges), content);
  const ratio = aspectRatioOf(box);
  if (!ratio && box.kind !== 'table') return limits;

  let { min, max } = limits;
  const specified = inlineSizesOf(box.style);
  const isAuto = specified.size === 'auto' && constraints.autoInline !== 'stretch';
  const isContentSized =
    isAuto ||
    isContentKeyword(specified.size) ||
    (typeof specified.size === 'object' && constraints.percentInline === null);
  // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
  if (
    specified.min === 'auto' &&
    isContentSized &&
    !isScrollContainer(box) &&
    takesInlineSizeFromRatio(box, constraints, edges)
  ) {
    min = Math.min(intrinsicSizes(box, constraints, edges).min, max);
  }
  if (ratio && isAuto) {
    const transferred = transferredInlineLimits(blockSizingOf(box, constraints, edges, null), ratio, edges);
    min = Math.max(min, Math.min(transferred.min, max));
    max = Math.min(max, transferred.max);
  }
  if (box.kind === 'table') min = Math.max(min, intrinsicSizes(box, constraints, edges).min);
  return { min, max: Math.max(min, max) };
}

/**
 * The used border-box inline size of a box that is not replaced. `content` gives its min-content and max-content sizes,
 * and is called only if they matter. https://drafts.csswg.org/css-sizing-3/#sizing-values
 */
export function usedInlineSize(
  box: Box,
  constraints: Constraints,
  edges: Edges,
  content: () => MinMax = () => contentSizes(box, constraints, edges),
): number {
  const axis = inlineAxisOf(box, constraints, edges);
  if (constraints.forcedInline !== null) return forcedSize(box, constraints.forcedInline, axis);
  const { autoInline } = constraints;
  const stretches =
    autoInline === 'stretch' || (autoInline === 'normal' && !takesInlineSizeFromRatio(box, constraints, edges));
  const size =
    resolveInlineSize(inlineSizesOf(box.style).size, axis, content) ??
    resolveInlineSize(stretches ? 'stretch' : 'fit-content', axis, content) ??
    content().max;
  const { min, max } = inlineLimitsOf(box, constraints, edges, content);
  return clamp(size, min, max);
}
