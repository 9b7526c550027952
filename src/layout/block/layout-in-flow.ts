import type { Box } from '../../boxes/box.js';
import { layoutWork } from '../cache.js';
import { blockSum } from '../logical.js';
import { BlockSizing, fillsViewportInQuirksMode, usedBlockSize } from '../sizing/block-size.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { BlockFlow } from './block-flow.js';
import type { FlowInput, FlowOutput, FlowRestart } from './flow-state.js';
import { placeListMarker } from './list-marker.js';
import { MarginStrut } from './margin-strut.js';

/** Lays out a block container inside the formatting context that `input` describes. */
export function layoutInFlow(box: Box, geometry: BoxGeometry, input: FlowInput): FlowOutput | FlowRestart {
  box.page.job.deadline.tick();
  layoutWork.layouts++;
  const flow = new BlockFlow(box, geometry, input);
  flow.layoutChildren(false);
  const { blockEnd } = geometry.borderPadding;
  const hasSize = (): boolean => blockEnd > 0 || box.marker !== null || usedBlockSize(box, geometry, 0) > 0;
  if (flow.top === null && hasSize()) flow.resolveTop();
  if (flow.mustRestart) return { kind: 'restart', top: flow.expectedTop, hasClearance: flow.hasClearance };

  placeListMarker(flow);
  if (blockEnd > 0 || flow.strutFollowsClearance) encloseEndMargin(flow);
  const intrinsicBlockSize =
    flow.top === null ? 0 : Math.max(flow.cursor - flow.top, geometry.borderPadding.blockStart) + blockEnd;
  const blockSize = usedBlockSize(box, withoutQuirkyMargins(flow), intrinsicBlockSize);
  // https://drafts.csswg.org/css2/#collapsing-margins: the last child's margin leaves only a box that it is the end of.
  const keepsEndMargin = flow.top !== null && (blockSize !== intrinsicBlockSize || hasDefiniteSize(box, geometry));
  return {
    kind: 'done',
    result: flow.builder.finish({ intrinsicBlockSize, blockSize, baselines: flow.baselines }),
    top: flow.top,
    hasClearance: flow.hasClearance,
    strut: keepsEndMargin ? MarginStrut.EMPTY : flow.strut,
    exclusions: flow.exclusions,
    adjoiningFloats: flow.adjoiningFloats,
    linesUntilClamp: flow.linesUntilClamp,
    clampOffset: flow.clampOffset === null ? null : flow.clampOffset + blockEnd,
  };
}

/**
 * The body fills the viewport less its margins, among them those of its content that collapse with its own.
 * https://quirks.spec.whatwg.org/#the-body-element-fills-the-html-element-quirk
 */
function withoutQuirkyMargins({ box, geometry, input, top, strut }: BlockFlow): BoxGeometry {
  const { preferred, min, max, contentLimit } = geometry.blockSizing;
  if (preferred === null || top === null || !fillsViewportInQuirksMode(box)) return geometry;
  const { margin } = geometry;
  const extra = top - input.cursor + strut.with(margin.blockEnd, false).size - blockSum(margin);
  return { ...geometry, blockSizing: new BlockSizing(preferred - extra, min, max, contentLimit) };
}

function hasDefiniteSize(box: Box, { blockSizing }: BoxGeometry): boolean {
  return blockSizing.preferred !== null && !fillsViewportInQuirksMode(box);
}

/** Makes the pending margins part of the content. */
export function encloseEndMargin(flow: BlockFlow): void {
  flow.advanceTo(flow.cursor + (flow.dropsQuirkyMargins ? flow.strut.sizeWithoutQuirky : flow.strut.size));
}
