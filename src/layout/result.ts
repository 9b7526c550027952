import type { Box } from '../boxes/box.js';
import type { BoxFragment } from './fragment.js';
import type { StaticPosition } from './positioned/static-position.js';

/** A positioned descendant on its way up to its containing block. */
export interface OutOfFlowDescendant {
  readonly box: Box;
  /** Relative to the fragment whose result carries it. */
  readonly staticPosition: StaticPosition;
}

/** Offsets from the block-start border edge, in the box's own writing mode. Null where there is none. */
export interface Baselines {
  readonly first: number | null;
  readonly last: number | null;
  /** The one that aligns an atomic inline: by the rules of CSS 2 for a block container, otherwise the first. */
  readonly inlineBlock: number | null;
}

export const NO_BASELINES: Baselines = { first: null, last: null, inlineBlock: null };

export interface LayoutResult {
  readonly fragment: BoxFragment;
  /** The border-box block size that the content asks for, before the box's own sizes apply. */
  readonly intrinsicBlockSize: number;
  readonly baselines: Baselines;
  readonly outOfFlow: readonly OutOfFlowDescendant[];
}

/** A min-content and a max-content size, or a minimum and a maximum. */
export interface MinMax {
  readonly min: number;
  readonly max: number;
}
