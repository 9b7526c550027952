/** A block-level box with a formatting context of its own: it may not overlap a float. https://drafts.csswg.org/css2/#bfc-next-to-float */
import type { Box } from '../../boxes/box.js';
import { layout } from '../layout.js';
import { blockSizeOf, inlineSizeOf, inlineSum, type LogicalSides } from '../logical.js';
import type { LayoutResult } from '../result.js';
import { marginsOf } from '../sizing/edges.js';
import type { BlockFlow } from './block-flow.js';
import { blockLevelConstraints, lineOffsetOf } from './block-level.js';
import { floatSides } from './floats.js';
import type { LineSpace, PlacedBlock } from './line-host.js';
import { MarginStrut } from './margin-strut.js';

interface Fit {
  readonly result: LayoutResult;
  readonly top: number;
  readonly lineLeft: number;
}

/** Lays out and places the next child of `flow`. Null if `flow` must start again. */
export function placeIndependentBlock(flow: BlockFlow, box: Box): PlacedBlock | null {
  const { style } = box;
  const { writing, contentInlineSize } = flow.geometry;
  const margin = marginsOf(style, writing, contentInlineSize);
  const clear = floatSides(style.clear, writing);
  let top = flow.cursor + flow.strut.with(margin.blockStart, style.hasQuirkyMarginBlockStart).size;

  if (flow.top === null) {
    // The child's margin collapses with the parent's only if floats do not push the child down from there.
    const together = flow.adjoiningFloats?.top ?? Math.max(top, flow.input.clearance);
    const isPushed =
      ((flow.adjoiningFloats?.sides ?? 0) & clear) !== 0 ||
      flow.exclusions.clearance(clear) > together ||
      (margin.blockStart !== 0 && fitBesideFloats(flow, box, margin, together).top > together);
    if (!flow.resolveTop(isPushed ? flow.nextEdge : top)) return null;
    top = flow.cursor;
  }

  const fit = fitBesideFloats(flow, box, margin, Math.max(top, flow.exclusions.clearance(clear)));
  const { fragment } = fit.result;
  flow.advanceTo(
    fit.top + blockSizeOf(fragment, writing),
    MarginStrut.EMPTY.with(margin.blockEnd, style.hasQuirkyMarginBlockEnd),
  );
  return {
    result: fit.result,
    inlineOffset: flow.toInlineOffset(fit.lineLeft, inlineSizeOf(fragment, writing)),
    blockOffset: fit.top - flow.expectedTop,
  };
}

/** Tries each space between the floats from `top` down, the widest first. */
function fitBesideFloats(flow: BlockFlow, box: Box, margin: LogicalSides, top: number): Fit {
  const { exclusions, contentLeft, contentRight } = flow;
  const { writing } = flow.geometry;
  let space = exclusions.spaceAt(top, 0, contentLeft, contentRight);
  let nextTop = space.nextBlockOffset;
  for (;;) {
    box.page.job.deadline.tick();
    const fit = layoutInSpace(flow, box, margin, top, space);
    const { fragment } = fit.result;
    const alongside = exclusions.spaceAt(top, blockSizeOf(fragment, writing), contentLeft, contentRight);
    if (alongside.lineLeft > space.lineLeft || alongside.lineRight < space.lineRight) {
      space = {
        lineLeft: Math.max(space.lineLeft, alongside.lineLeft),
        lineRight: Math.min(space.lineRight, alongside.lineRight),
        nextBlockOffset: null,
      };
      nextTop = Math.min(nextTop ?? Infinity, alongside.nextBlockOffset ?? Infinity);
    } else if (nextTop === null || avoidsFloats(flow, space, fit.lineLeft, inlineSizeOf(fragment, writing))) {
      return fit;
    } else {
      top = nextTop;
      space = exclusions.spaceAt(top, 0, contentLeft, contentRight);
      nextTop = space.nextBlockOffset;
    }
  }
}

function avoidsFloats(flow: BlockFlow, space: LineSpace, lineLeft: number, inlineSize: number): boolean {
  if (space.lineLeft > flow.contentLeft && lineLeft < space.lineLeft) return false;
  if (space.lineRight < flow.contentRight && lineLeft + inlineSize > space.lineRight) return false;
  return inlineSize <= space.lineRight - space.lineLeft;
}

function layoutInSpace(flow: BlockFlow, box: Box, margin: LogicalSides, top: number, space: LineSpace): Fit {
  const { contentLeft, contentRight } = flow;
  const { writing } = flow.geometry;
  const marginLeft = writing.isLtr ? margin.inlineStart : margin.inlineEnd;
  const marginRight = writing.isLtr ? margin.inlineEnd : margin.inlineStart;
  let left = contentLeft;
  let available = contentRight - contentLeft;
  if (space.lineLeft > contentLeft || space.lineRight < contentRight) {
    // Margins count from the container's edges, so a float may lie in them.
    const borderLeft = Math.max(space.lineLeft, contentLeft + marginLeft);
    const borderRight = Math.min(space.lineRight, contentRight - marginRight);
    const room = Math.max(0, borderRight - borderLeft);
    left = (writing.isLtr ? borderLeft : borderRight - room) - marginLeft;
    available = Math.max(0, room + inlineSum(margin));
  }
  const result = layout(box, blockLevelConstraints(box, flow.box, flow.geometry, available));
  return {
    result,
    top,
    lineLeft: left + lineOffsetOf(box, flow.box, writing, margin, inlineSizeOf(result.fragment, writing), available),
  };
}
