/** https://drafts.csswg.org/css2/#inline-replaced-width and https://drafts.csswg.org/css2/#inline-replaced-height */
import { clamp } from '../../base/geometry.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment } from '../../boxes/traits.js';
import type { Constraints } from '../constraints.js';
import { blockSum, inlineSum, type LogicalSize } from '../logical.js';
import type { MinMax } from '../result.js';
import {
  type AspectRatio,
  aspectRatioOf,
  blockSizeFromRatio,
  inlineSizeFromRatio,
  transferredInlineLimits,
} from './aspect-ratio.js';
import { explicitIntrinsicSize } from './containment.js';
import type { Edges } from './edges.js';
import { resolveInlineSize, specifiedInlineLimits } from './inline-size.js';
import { blockAxisOf, inlineAxisOf, resolveExtrinsicMin, resolveExtrinsicSize } from './lengths.js';
import { blockSizesOf, inlineSizesOf, isContentKeyword, isPercentage } from './logical-style.js';

const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

/** What the box's own properties and its parent say about one axis, as border-box sizes. */
interface AxisRequest extends MinMax {
  readonly size: number | null;
}

const NO_REQUEST: AxisRequest = { size: null, min: 0, max: Infinity };

/** The used border-box size. */
export function replacedSize(box: Box, constraints: Constraints, edges: Edges): LogicalSize {
  const inline = inlineRequest(box, constraints, edges);
  return solve(box, constraints, edges, inline, blockRequest(box, constraints, edges, inline));
}

/** The border-box inline size that the box has if its inline sizing properties are ignored. */
export function replacedContentInlineSize(box: Box, constraints: Constraints, edges: Edges): number {
  return solve(box, constraints, edges, NO_REQUEST, blockRequest(box, constraints, edges, NO_REQUEST)).inlineSize;
}

/** The border-box block size that the box has if its block sizing properties are ignored. */
export function replacedContentBlockSize(box: Box, constraints: Constraints, edges: Edges): number {
  return solve(box, constraints, edges, inlineRequest(box, constraints, edges), NO_REQUEST).blockSize;
}

function forcedRequest(size: number): AxisRequest {
  return { size, min: size, max: size };
}

function inlineRequest(box: Box, constraints: Constraints, edges: Edges): AxisRequest {
  const axis = inlineAxisOf(box, constraints, edges);
  if (constraints.forcedInline !== null) return forcedRequest(Math.max(constraints.forcedInline, axis.borderPadding));
  const content = (): MinMax => forcedRequest(replacedContentInlineSize(box, constraints, edges));
  const { min, max } = specifiedInlineLimits(box, axis, content);
  const specified = inlineSizesOf(box.style).size;
  const size = resolveInlineSize(
    specified === 'auto' && constraints.autoInline !== 'fit-content' ? 'stretch' : specified,
    axis,
    content,
  );
  return { size: size === null ? null : clamp(size, min, max), min, max };
}

function blockRequest(box: Box, constraints: Constraints, edges: Edges, inline: AxisRequest): AxisRequest {
  const axis = blockAxisOf(box, constraints, edges);
  if (constraints.forcedBlock !== null) return forcedRequest(Math.max(constraints.forcedBlock, axis.borderPadding));
  const specified = blockSizesOf(box.style);
  const content = (): number => solve(box, constraints, edges, inline, NO_REQUEST).blockSize;
  const min = isContentKeyword(specified.min) ? content() : resolveExtrinsicMin(specified.min, axis);
  const max = Math.max(
    min,
    isContentKeyword(specified.max) ? content() : (resolveExtrinsicSize(specified.max, axis) ?? Infinity),
  );
  const size = resolveExtrinsicSize(
    specified.size === 'auto' && constraints.autoBlock !== 'fit-content' ? 'stretch' : specified.size,
    axis,
  );
  return { size: size === null ? null : clamp(size, min, max), min, max };
}

/** The natural size of one axis of the content box, as containment leaves it. */
function naturalContentSize(box: Box, axis: 'inline' | 'block', isWidth: boolean): number | null {
  if (hasContainment(box, axis === 'inline' ? 'inline-size' : 'size')) return explicitIntrinsicSize(box, axis) ?? 0;
  const size = (isWidth ? box.replaced?.natural.width : box.replaced?.natural.height) ?? null;
  return size === null ? null : toLayoutUnit(size);
}

function defaultSize(box: Box, isWidth: boolean): number {
  return toLayoutUnit((isWidth ? DEFAULT_WIDTH : DEFAULT_HEIGHT) * box.style.effectiveZoom);
}

/** Fills in what the two requests leave open, from the aspect ratio and the natural size. */
function solve(box: Box, constraints: Constraints, edges: Edges, inline: AxisRequest, block: AxisRequest): LogicalSize {
  if (inline.size !== null && block.size !== null) return { inlineSize: inline.size, blockSize: block.size };
  const { isHorizontal } = edges.writing;
  const naturalInline = naturalContentSize(box, 'inline', isHorizontal);
  const naturalBlock = naturalContentSize(box, 'block', !isHorizontal);
  const inlineEdges = inlineSum(edges.borderPadding);
  const blockEdges = blockSum(edges.borderPadding);
  const ratio = aspectRatioOf(box);
  if (!ratio) {
    return {
      inlineSize:
        inline.size ?? clamp((naturalInline ?? defaultSize(box, isHorizontal)) + inlineEdges, inline.min, inline.max),
      blockSize:
        block.size ?? clamp((naturalBlock ?? defaultSize(box, !isHorizontal)) + blockEdges, block.min, block.max),
    };
  }

  const fromInline = (inlineSize: number): LogicalSize => ({
    inlineSize,
    blockSize: clamp(blockSizeFromRatio(inlineSize, ratio, edges), block.min, block.max),
  });
  const fromBlock = (blockSize: number): LogicalSize => ({
    inlineSize: clamp(inlineSizeFromRatio(blockSize, ratio, edges), inline.min, inline.max),
    blockSize,
  });
  if (inline.size !== null) return fromInline(inline.size);
  if (block.size !== null) return fromBlock(block.size);

  let inlineSize: number;
  if (naturalInline !== null) inlineSize = naturalInline + inlineEdges;
  else if (naturalBlock !== null) inlineSize = inlineSizeFromRatio(naturalBlock + blockEdges, ratio, edges);
  else return fromInline(clamp(stretchFit(box, constraints, edges, ratio, block), inline.min, inline.max));

  // https://drafts.csswg.org/css2/#min-max-widths: the axis that its limits change the most decides.
  const blockSize = blockSizeFromRatio(inlineSize, ratio, edges);
  const limitedInline = clamp(inlineSize, inline.min, inline.max);
  const limitedBlock = clamp(blockSize, block.min, block.max);
  if (limitedBlock === blockSize && limitedInline === inlineSize) return { inlineSize, blockSize };
  // Chromium: an inline limit acts through the block size, which can leave the box a layout unit short of it.
  const byInlineLimit = fromBlock(fromInline(limitedInline).blockSize);
  if (limitedBlock === blockSize) return byInlineLimit;
  if (limitedInline === inlineSize) return fromBlock(limitedBlock);
  const inlineFactor = (limitedInline - inlineEdges) / (inlineSize - inlineEdges);
  const blockFactor = (limitedBlock - blockEdges) / (blockSize - blockEdges);
  const grows = inlineFactor > 1 || blockFactor > 1;
  return inlineFactor > blockFactor === grows ? byInlineLimit : fromBlock(limitedBlock);
}

/** Content with a ratio but no size fills the available inline size. */
function stretchFit(box: Box, constraints: Constraints, edges: Edges, ratio: AspectRatio, block: MinMax): number {
  const { stretchSize, borderPadding } = inlineAxisOf(box, constraints, edges);
  // Chromium: with nothing to fill, a percentage size falls back to the default size, and `auto` to 0.
  const fallback = isPercentage(inlineSizesOf(box.style).size) ? defaultSize(box, edges.writing.isHorizontal) : 0;
  const { min, max } = transferredInlineLimits(block, ratio, edges);
  return clamp(stretchSize ?? borderPadding + fallback, min, max);
}
