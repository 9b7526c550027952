import type { Box } from '../../boxes/box.js';
import { type Constraints, isSameParentInput, type ParentInput } from '../constraints.js';
import { formattingContextOf } from '../formatting-contexts.js';
import { blockSum, inlineSum } from '../logical.js';
import type { MinMax } from '../result.js';
import { aspectRatioOf } from './aspect-ratio.js';
import { BlockSizing, blockSizingOf } from './block-size.js';
import { type Edges, edgesOf, isSameSides } from './edges.js';
import { usedInlineSize } from './inline-size.js';
import { inlineAxisOf, resolveExtrinsicMin, resolveExtrinsicSize } from './lengths.js';
import { blockSizesOf, inlineSizesOf } from './logical-style.js';
import { replacedSize } from './replaced.js';

/** What is known of a box's block axis before its content is laid out. */
interface BlockGeometry extends Edges {
  readonly blockSizing: BlockSizing;
  /** The block size of the content box, if it is definite. */
  readonly contentBlockSize: number | null;
  /** What the children's percentage block sizes resolve against: usually `contentBlockSize`. */
  readonly childPercentBlock: number | null;
  readonly parentInput: ParentInput | null;
}

/** A box's constraints once they are resolved against its style: the input of a layout mode. */
export interface BoxGeometry extends BlockGeometry {
  /** Of the border box. */
  readonly inlineSize: number;
  readonly contentInlineSize: number;
}

/** The input for intrinsic sizing, where the inline size is what is being sought. */
export interface IntrinsicGeometry extends BlockGeometry {
  /** The border-box minimum and maximum that do not depend on content. */
  readonly inlineLimits: MinMax;
}

export function geometryOf(box: Box, constraints: Constraints): BoxGeometry {
  const edges = edgesOf(box, constraints.percentEdges);
  let inlineSize: number;
  let blockSizing: BlockSizing;
  if (box.kind === 'replaced') {
    const size = replacedSize(box, constraints, edges);
    inlineSize = size.inlineSize;
    blockSizing = BlockSizing.exactly(size.blockSize);
  } else {
    inlineSize =
      formattingContextOf(box).inlineSize?.(box, constraints, edges) ?? usedInlineSize(box, constraints, edges);
    blockSizing = blockSizingOf(box, constraints, edges, inlineSize);
  }
  const contentBlockSize = definiteContentBlockSize(constraints, edges, blockSizing);
  // OPTIMIZATION: the shared fields are spelled out here and below, since a spread is slow and this runs for every box.
  return {
    writing: edges.writing,
    margin: edges.margin,
    border: edges.border,
    padding: edges.padding,
    borderPadding: edges.borderPadding,
    blockSizing,
    contentBlockSize,
    childPercentBlock: contentBlockSize ?? inheritedPercentBlock(box, constraints),
    parentInput: constraints.parentInput,
    inlineSize,
    contentInlineSize: Math.max(0, inlineSize - inlineSum(edges.borderPadding)),
  };
}

export function intrinsicGeometryOf(box: Box, constraints: Constraints, edges: Edges): IntrinsicGeometry {
  const axis = inlineAxisOf(box, constraints, edges);
  const { size, min, max } = inlineSizesOf(box.style);
  const blockSizing = blockSizingOf(box, constraints, edges, aspectRatioOf(box) && resolveExtrinsicSize(size, axis));
  const contentBlockSize = definiteContentBlockSize(constraints, edges, blockSizing);
  return {
    writing: edges.writing,
    margin: edges.margin,
    border: edges.border,
    padding: edges.padding,
    borderPadding: edges.borderPadding,
    blockSizing,
    contentBlockSize,
    childPercentBlock: contentBlockSize ?? inheritedPercentBlock(box, constraints),
    parentInput: constraints.parentInput,
    inlineLimits: { min: resolveExtrinsicMin(min, axis), max: resolveExtrinsicSize(max, axis) ?? Infinity },
  };
}

function definiteContentBlockSize(constraints: Constraints, edges: Edges, { initial }: BlockSizing): number | null {
  return initial === null || constraints.isBlockSizeIndefinite
    ? null
    : Math.max(0, initial - blockSum(edges.borderPadding));
}

/**
 * Percentages look through an anonymous block, and in quirks mode through any block container with an automatic size.
 * https://quirks.spec.whatwg.org/#the-percentage-height-calculation-quirk
 */
export function passesPercentagesThrough(box: Box): boolean {
  if (box.kind !== 'block' && box.kind !== 'table-caption' && box.kind !== 'fieldset') return false;
  if (box.element === null) return box.parent !== null && box.parent.kind !== 'flex' && box.parent.kind !== 'grid';
  if (box.page.mode !== 'quirks' || box.isOutOfFlow || box.parent?.kind === 'table-cell') return false;
  return blockSizesOf(box.style).size === 'auto';
}

function inheritedPercentBlock(box: Box, constraints: Constraints): number | null {
  return passesPercentagesThrough(box) && !constraints.isBlockSizeIndefinite ? constraints.percentBlock : null;
}

function isSameBlockGeometry(a: BlockGeometry, b: BlockGeometry): boolean {
  return (
    a.contentBlockSize === b.contentBlockSize &&
    a.childPercentBlock === b.childPercentBlock &&
    a.blockSizing.equals(b.blockSizing) &&
    isSameSides(a.padding, b.padding) &&
    isSameParentInput(a.parentInput, b.parentInput)
  );
}

export function isSameGeometry(a: BoxGeometry, b: BoxGeometry): boolean {
  return a.inlineSize === b.inlineSize && isSameBlockGeometry(a, b) && isSameSides(a.margin, b.margin);
}

export function isSameIntrinsicGeometry(a: IntrinsicGeometry, b: IntrinsicGeometry): boolean {
  return (
    a.inlineLimits.min === b.inlineLimits.min && a.inlineLimits.max === b.inlineLimits.max && isSameBlockGeometry(a, b)
  );
}
