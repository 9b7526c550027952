/** The root of a block formatting context. https://drafts.csswg.org/css2/#block-formatting */
import type { Box } from '../../boxes/box.js';
import { isScrollContainer } from '../../boxes/traits.js';
import { cachedStep } from '../cache.js';
import type { FormattingContext } from '../formatting-context.js';
import type { FragmentBuilder } from '../fragment-builder.js';
import type { Decorations } from '../fragment.js';
import type { Baselines, LayoutResult } from '../result.js';
import { usedBlockSize } from '../sizing/block-size.js';
import { isSameSides } from '../sizing/edges.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { contentPositionOf, contentShiftOf } from './align-content.js';
import { shiftBaselines } from './baselines.js';
import { contentDependsOnBlockSize } from './block-dependence.js';
import { BlockFlow } from './block-flow.js';
import { LEFT, RIGHT } from './exclusion-space.js';
import { rootFlowInput } from './flow-state.js';
import { blockIntrinsicSizes } from './intrinsic-sizes.js';
import { encloseEndMargin } from './layout-in-flow.js';
import { maxLinesOf } from './line-clamp.js';
import { placeListMarker } from './list-marker.js';

/** The children of a block container, stacked from its block start, before the container has its block size. */
export interface BlockContent {
  readonly builder: FragmentBuilder;
  /** Of the border box. */
  readonly intrinsicBlockSize: number;
  readonly baselines: Baselines;
  readonly decorations?: Decorations;
}

/** OPTIMIZATION: stretching a flex item or a cell to its row does not lay out again what cannot change. */
const cachedContent = cachedStep<BoxGeometry, BlockContent>(
  (a, b, box) =>
    a.inlineSize === b.inlineSize &&
    isSameSides(a.padding, b.padding) &&
    ((a.contentBlockSize === b.contentBlockSize && a.childPercentBlock === b.childPercentBlock) ||
      !contentDependsOnBlockSize(box)),
  layoutBlockContent,
);

export const blockContext: FormattingContext = {
  layout: (box, geometry) => finishBlockContainer(box, geometry, cachedContent(box, geometry)),
  measure: (box, geometry) => cachedContent(box, geometry).intrinsicBlockSize,
  intrinsicSizes: blockIntrinsicSizes,
  dependsOnBlockSize: contentDependsOnBlockSize,
};

/** https://drafts.csswg.org/css2/#root-height */
export function layoutBlockContent(box: Box, geometry: BoxGeometry, maxLines: number = maxLinesOf(box)): BlockContent {
  const flow = new BlockFlow(box, geometry, rootFlowInput(maxLines));
  flow.layoutChildren(true);
  // The last line took an ellipsis, but nothing came after it.
  if (flow.linesUntilClamp === 0) return layoutBlockContent(box, geometry, Infinity);
  placeListMarker(flow);
  encloseEndMargin(flow);
  const { blockStart, blockEnd } = geometry.borderPadding;
  const contentEnd = flow.clampOffset ?? Math.max(blockStart, flow.cursor, flow.exclusions.clearance(LEFT | RIGHT));
  return { builder: flow.builder, intrinsicBlockSize: contentEnd + blockEnd, baselines: flow.baselines };
}

/** Gives a block container its block size, and aligns the content in it. */
export function finishBlockContainer(box: Box, geometry: BoxGeometry, content: BlockContent): LayoutResult {
  const { intrinsicBlockSize, decorations } = content;
  const blockSize = usedBlockSize(box, geometry, intrinsicBlockSize);
  const contentEnd = intrinsicBlockSize - geometry.borderPadding.blockEnd;
  const hasNoBaseline =
    box.kind === 'table-cell' &&
    contentPositionOf(box) === 'baseline' &&
    box.children.every((child) => child.kind !== 'text' && child.isOutOfFlow);
  const shift = hasNoBaseline
    ? 0
    : contentShiftOf(box, blockSize - intrinsicBlockSize, content.baselines.first ?? contentEnd, geometry.parentInput);
  const builder = content.builder.withGeometry(geometry);
  builder.shiftContent(shift);
  const { first, last, inlineBlock } = shiftBaselines(content.baselines, shift);
  const baselines = { first, last, inlineBlock: inlineBlockBaseline(box, geometry, blockSize, inlineBlock) };
  return builder.finish({ intrinsicBlockSize, blockSize, baselines, decorations });
}

/** https://drafts.csswg.org/css2/#propdef-vertical-align, on inline blocks. */
function inlineBlockBaseline(
  box: Box,
  geometry: BoxGeometry,
  blockSize: number,
  ofContent: number | null,
): number | null {
  // Chromium: a button without text stands on its content edge.
  if (box.centersContent) return ofContent ?? blockSize - geometry.borderPadding.blockEnd;
  return isScrollContainer(box) ? blockSize + geometry.margin.blockEnd : ofContent;
}
