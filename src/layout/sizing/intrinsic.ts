/** https://drafts.csswg.org/css-sizing-3/#intrinsic */
import { clamp } from '../../base/geometry.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment } from '../../boxes/traits.js';
import { cachedStep, layoutWork } from '../cache.js';
import type { Constraints } from '../constraints.js';
import { formattingContextOf } from '../formatting-contexts.js';
import { inlineSum } from '../logical.js';
import type { MinMax } from '../result.js';
import { aspectRatioOf, inlineSizeFromRatio, transferredInlineLimits } from './aspect-ratio.js';
import { blockSizingOf } from './block-size.js';
import { explicitIntrinsicSize } from './containment.js';
import { type Edges, edgesOf } from './edges.js';
import { type IntrinsicGeometry, intrinsicGeometryOf, isSameIntrinsicGeometry } from './geometry.js';
import { inlineAxisOf, resolveExtrinsicSize } from './lengths.js';
import { inlineSizesOf, isPercentage } from './logical-style.js';
import { replacedContentInlineSize } from './replaced.js';

const sizesOfContent = cachedStep<IntrinsicGeometry, MinMax>(
  (a, b, box) =>
    // The padding of a table counts towards the width of its captions.
    formattingContextOf(box).dependsOnBlockSize?.(box) === false
      ? inlineSum(a.padding) === inlineSum(b.padding)
      : isSameIntrinsicGeometry(a, b),
  (box, geometry) => {
    layoutWork.intrinsicSizes++;
    return formattingContextOf(box).intrinsicSizes(box, geometry);
  },
);

/** The border-box min-content and max-content inline sizes of what is in a box, whatever its own inline sizes and ratio. */
export function intrinsicSizes(
  box: Box,
  constraints: Constraints,
  edges: Edges = edgesOf(box, constraints.percentEdges),
): MinMax {
  if (box.kind === 'replaced') {
    const size = replacedContentInlineSize(box, constraints, edges);
    return { min: size, max: size };
  }
  const { min, max } = sizesWithoutContent(box) ?? sizesOfContent(box, intrinsicGeometryOf(box, constraints, edges));
  const borderPadding = inlineSum(edges.borderPadding);
  const outerMin = compressedSize(box, constraints, edges) ?? min + borderPadding;
  return { min: outerMin, max: Math.max(outerMin, max + borderPadding) };
}

/** What `min-content` and `max-content` come to for the box: its intrinsic sizes, unless its aspect ratio has a say. */
export function contentSizes(
  box: Box,
  constraints: Constraints,
  edges: Edges = edgesOf(box, constraints.percentEdges),
): MinMax {
  const ratio = box.kind === 'replaced' ? null : aspectRatioOf(box);
  if (!ratio) return intrinsicSizes(box, constraints, edges);
  const blockSizing = blockSizingOf(box, constraints, edges, null);
  if (blockSizing.initial !== null && !constraints.isBlockSizeIndefinite) {
    const size = inlineSizeFromRatio(blockSizing.initial, ratio, edges);
    return { min: size, max: size };
  }
  return clampSizes(intrinsicSizes(box, constraints, edges), transferredInlineLimits(blockSizing, ratio, edges));
}

export function clampSizes(sizes: MinMax, { min, max }: MinMax): MinMax {
  return { min: clamp(sizes.min, min, max), max: clamp(sizes.max, min, max) };
}

/** A control with a percentage size can shrink until the percentage is 0. https://drafts.csswg.org/css-sizing-3/#min-content-zero */
function compressedSize(box: Box, constraints: Constraints, edges: Edges): number | null {
  if (!box.isCompressible) return null;
  const { size, max } = inlineSizesOf(box.style);
  const percentage = [size, max].find(isPercentage);
  return percentage
    ? resolveExtrinsicSize(percentage, { ...inlineAxisOf(box, constraints, edges), percentBase: 0 })
    : null;
}

function sizesWithoutContent(box: Box): MinMax | null {
  const defaultSize = box.defaultContentSize?.inline ?? null;
  if (hasContainment(box, 'inline-size')) {
    const size = explicitIntrinsicSize(box, 'inline') ?? defaultSize;
    if (size === null && formattingContextOf(box).appliesSizeContainment) return null;
    return { min: toLayoutUnit(size ?? 0), max: toLayoutUnit(size ?? 0) };
  }
  if (defaultSize === null) return null;
  const size = toLayoutUnit(defaultSize);
  return { min: size, max: size };
}
