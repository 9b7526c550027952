import type { Box } from '../boxes/box.js';
import { isOrthogonal, type WritingDirection } from './logical.js';
import { orthogonalAvailableSize } from './sizing/orthogonal.js';

/**
 * What `auto` means for a size: shrink to fit; fill the available size unless an aspect ratio gives another size, as
 * for `normal` alignment; or fill it in any case, as for `stretch` alignment.
 */
export type AutoSize = 'fit-content' | 'normal' | 'stretch';

/** What only one kind of parent has to tell its child, such as the tracks of a subgrid. Told apart by `instanceof`. */
export interface ParentInput {
  equals(other: ParentInput): boolean;
}

/** All that a parent tells a child, in the child's own axes. A size of null is indefinite, or not given. */
export interface Constraints {
  /** Room for the margin box. */
  readonly availableInline: number | null;
  readonly availableBlock: number | null;
  /** What percentage sizes resolve against. */
  readonly percentInline: number | null;
  readonly percentBlock: number | null;
  /** What percentage margins and padding resolve against: the containing block's inline size, or 0. */
  readonly percentEdges: number;
  /** A border-box size that overrides the box's own sizes, minimums and maximums. */
  readonly forcedInline: number | null;
  readonly forcedBlock: number | null;
  /** The content sees an indefinite block size, even though one is forced or specified. */
  readonly isBlockSizeIndefinite: boolean;
  readonly autoInline: AutoSize;
  readonly autoBlock: AutoSize;
  readonly parentInput: ParentInput | null;
}

/** Constraints in the parent's axes. Percentages default to the available sizes; the rest to "nothing imposed". */
export interface ChildSpace extends Partial<Omit<Constraints, 'isBlockSizeIndefinite'>> {
  readonly availableInline: number | null;
  readonly availableBlock: number | null;
  /** These two name the parent's axes. Only the one that is the child's block axis has an effect. */
  readonly isBlockSizeIndefinite?: boolean;
  readonly isInlineSizeIndefinite?: boolean;
}

/** Turns what a parent with this writing direction offers into the child's axes. */
export function constraintsFor(child: Box, parent: WritingDirection, space: ChildSpace): Constraints {
  const { availableInline, availableBlock, percentInline = availableInline, percentBlock = availableBlock } = space;
  const { forcedInline = null, forcedBlock = null, autoInline = 'fit-content', autoBlock = 'fit-content' } = space;
  const swap = isOrthogonal(parent, child.style);
  return {
    availableInline: swap ? (availableBlock ?? orthogonalAvailableSize(child)) : availableInline,
    availableBlock: swap ? availableInline : availableBlock,
    percentInline: swap ? (percentBlock ?? orthogonalAvailableSize(child)) : percentInline,
    percentBlock: swap ? percentInline : percentBlock,
    percentEdges: space.percentEdges ?? percentInline ?? 0,
    forcedInline: swap ? forcedBlock : forcedInline,
    forcedBlock: swap ? forcedInline : forcedBlock,
    isBlockSizeIndefinite: (swap ? space.isInlineSizeIndefinite : space.isBlockSizeIndefinite) ?? false,
    autoInline: swap ? autoBlock : autoInline,
    autoBlock: swap ? autoInline : autoBlock,
    parentInput: space.parentInput ?? null,
  };
}

export function isSameParentInput(a: ParentInput | null, b: ParentInput | null): boolean {
  return a === b || (a !== null && b !== null && a.equals(b));
}
