/** A block that shares its parent's formatting context: margins collapse through its edges, and floats reach into it. */
import type { Box } from '../../boxes/box.js';
import { blockSizeOf, type LogicalSides } from '../logical.js';
import { marginsOf } from '../sizing/edges.js';
import { type BoxGeometry, geometryOf } from '../sizing/geometry.js';
import type { BlockFlow } from './block-flow.js';
import { blockLevelConstraints, lineOffsetOf } from './block-level.js';
import { floatSides } from './floats.js';
import type { FlowOutput, FlowRestart } from './flow-state.js';
import { layoutInFlow } from './layout-in-flow.js';
import type { PlacedBlock } from './line-host.js';

/** A child that is sized along the inline axis, and so is ready to be tried at any block position. */
interface Candidate {
  readonly box: Box;
  readonly geometry: BoxGeometry;
  readonly margin: LogicalSides;
  readonly lineLeft: number;
  /** From its own `clear`. */
  readonly clearance: number;
  readonly clearsAdjoiningFloats: boolean;
}

/** Lays out and places the next child of `flow`. Null if `flow` must start again. */
export function placeInFlowBlock(flow: BlockFlow, box: Box): PlacedBlock | null {
  const child = candidateFor(flow, box);
  // Floats that would move down with the child's margin can only be cleared by cutting that margin off from them.
  if (child.clearsAdjoiningFloats && !flow.resolveTop()) return null;
  return place(flow, child, child.clearsAdjoiningFloats ? child.clearance : null);
}

function candidateFor(flow: BlockFlow, box: Box): Candidate {
  const { writing, contentInlineSize } = flow.geometry;
  const geometry = geometryOf(box, blockLevelConstraints(box, flow.box, flow.geometry, contentInlineSize));
  const margin = geometry.writing === writing ? geometry.margin : marginsOf(box.style, writing, contentInlineSize);
  const clear = floatSides(box.style.clear, writing);
  return {
    box,
    geometry,
    margin,
    lineLeft: flow.contentLeft + lineOffsetOf(box, flow.box, writing, margin, geometry.inlineSize, contentInlineSize),
    clearance: flow.exclusions.clearance(clear),
    clearsAdjoiningFloats: ((flow.adjoiningFloats?.sides ?? 0) & clear) !== 0,
  };
}

/** Once `knownTop` is given, the floats in the child stand where they belong, so this recurs at most once. */
function place(flow: BlockFlow, child: Candidate, knownTop: number | null): PlacedBlock | null {
  const output = attempt(flow, child, knownTop);
  if (output.kind === 'restart') {
    return resolveWithChild(flow, output.top, output.hasClearance) ? place(flow, child, output.top) : null;
  }
  if (output.top === null) return collapseThrough(flow, child, output, knownTop);
  if (!resolveWithChild(flow, output.top, output.hasClearance)) return null;
  const end = output.top + blockSizeOf(output.result.fragment, flow.geometry.writing);
  flow.advanceTo(end, output.strut.with(child.margin.blockEnd, child.box.style.hasQuirkyMarginBlockEnd));
  return accept(flow, child, output, output.top - flow.expectedTop);
}

function attempt(flow: BlockFlow, child: Candidate, knownTop: number | null): FlowOutput | FlowRestart {
  const startsWithParent = flow.top === null;
  return layoutInFlow(child.box, child.geometry, {
    lineLeft: child.lineLeft,
    cursor: flow.cursor,
    strut: flow.strut.with(child.margin.blockStart, child.box.style.hasQuirkyMarginBlockStart),
    exclusions: flow.exclusions,
    clearance: startsWithParent ? Math.max(child.clearance, flow.input.clearance) : child.clearance,
    adjoiningFloats: flow.adjoiningFloats,
    knownTop: startsWithParent ? flow.input.knownTop : knownTop,
    linesUntilClamp: flow.linesUntilClamp,
  });
}

/** A parent starts where its first child does, unless clearance separates their margins. */
function resolveWithChild(flow: BlockFlow, childTop: number, hasClearance: boolean): boolean {
  if (!hasClearance) return flow.resolveTop(childTop);
  const isOwnClearance = childTop === flow.input.clearance;
  return flow.resolveTop(isOwnClearance ? -Infinity : flow.nextEdge);
}

/** An empty child: its own two margins adjoin. https://drafts.csswg.org/css2/#collapsed-through */
function collapseThrough(
  flow: BlockFlow,
  child: Candidate,
  output: FlowOutput,
  knownTop: number | null,
): PlacedBlock | null {
  const { style } = child.box;
  const hypotheticalTop = flow.cursor + output.strut.size;
  const startsBelowFloats = flow.top === null && flow.input.clearance >= child.clearance;
  const hasClearance = knownTop === child.clearance || (hypotheticalTop < child.clearance && !startsBelowFloats);
  const withEndMargin = output.strut.with(
    child.margin.blockEnd,
    style.hasQuirkyMarginBlockStart || style.hasQuirkyMarginBlockEnd,
  );
  if (flow.top === null) {
    if (hasClearance) return flow.resolveTop() ? place(flow, child, child.clearance) : null;
    flow.strut = withEndMargin;
    flow.adjoiningFloats = output.adjoiningFloats;
    return accept(flow, child, output, 0);
  }

  const top = knownTop ?? (hasClearance ? child.clearance : hypotheticalTop);
  if (hasClearance && flow.strut.size !== 0) {
    // https://drafts.csswg.org/css2/#clearance: the margins above the clearance take no further part.
    flow.advanceTo(flow.nextEdge);
    return place(flow, child, top);
  }
  if (knownTop === null && output.adjoiningFloats && output.adjoiningFloats.top !== top) return place(flow, child, top);
  if (hasClearance) {
    flow.cursor = top - output.strut.size;
    flow.strutFollowsClearance = true;
  }
  flow.strut = withEndMargin;
  return accept(flow, child, output, top - flow.top);
}

function accept(flow: BlockFlow, child: Candidate, output: FlowOutput, blockOffset: number): PlacedBlock {
  flow.exclusions = output.exclusions;
  flow.linesUntilClamp = output.linesUntilClamp;
  if (output.clampOffset !== null) flow.clampOffset = blockOffset + output.clampOffset;
  return {
    result: output.result,
    inlineOffset: flow.toInlineOffset(child.lineLeft, child.geometry.inlineSize),
    blockOffset,
  };
}
