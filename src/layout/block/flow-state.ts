/**
 * What travels down into a block that takes part in its parent's formatting context, and what comes back.
 * Offsets are in the coordinates of that formatting context: line-relative across, and flow-relative down.
 */
import type { LayoutResult } from '../result.js';
import { ExclusionSpace, type FloatSides } from './exclusion-space.js';
import { MarginStrut } from './margin-strut.js';

/**
 * Floats that were placed while the margins above them were still collapsing. They stand where their container was
 * expected to start; if it starts elsewhere, it is laid out again.
 */
export interface AdjoiningFloats {
  readonly top: number;
  readonly sides: FloatSides;
}

export interface FlowInput {
  /** The line-left border edge of the block. */
  readonly lineLeft: number;
  /** Where the content before it ends, without the pending margins. */
  readonly cursor: number;
  /** The pending margins, its own block-start margin among them. */
  readonly strut: MarginStrut;
  readonly exclusions: ExclusionSpace;
  /** The block may not start above this, because of its `clear` or that of an ancestor that starts with it. */
  readonly clearance: number;
  readonly adjoiningFloats: AdjoiningFloats | null;
  /** Where the block starts, if an earlier attempt has found that out. */
  readonly knownTop: number | null;
  readonly linesUntilClamp: number;
}

export interface FlowOutput {
  readonly kind: 'done';
  readonly result: LayoutResult;
  /** The block-start border edge; null if margins collapse through the block. */
  readonly top: number | null;
  readonly hasClearance: boolean;
  /** The margins pending at its end, without its own. */
  readonly strut: MarginStrut;
  readonly exclusions: ExclusionSpace;
  readonly adjoiningFloats: AdjoiningFloats | null;
  readonly linesUntilClamp: number;
  /** The end of the last line that a line clamp shows, from the block's top, if that line is in this block. */
  readonly clampOffset: number | null;
}

/** The block turned out to start at `top`, which is not where the adjoining floats were put. */
export interface FlowRestart {
  readonly kind: 'restart';
  readonly top: number;
  readonly hasClearance: boolean;
}

/** The input for the root of a block formatting context. */
export function rootFlowInput(linesUntilClamp: number): FlowInput {
  return {
    lineLeft: 0,
    cursor: 0,
    strut: MarginStrut.EMPTY,
    exclusions: ExclusionSpace.EMPTY,
    clearance: -Infinity,
    adjoiningFloats: null,
    knownTop: null,
    linesUntilClamp,
  };
}
