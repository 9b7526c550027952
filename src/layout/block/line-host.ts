import type { Box } from '../../boxes/box.js';
import type { FragmentBuilder } from '../fragment-builder.js';
import type { LineFragment } from '../fragment.js';
import type { LogicalOffset } from '../logical.js';
import type { LayoutResult } from '../result.js';
import type { BoxGeometry } from '../sizing/geometry.js';

/** The room that floats leave, measured from the line-left content edge of the block container. */
export interface LineSpace {
  readonly lineLeft: number;
  readonly lineRight: number;
  /** The next block offset at which one of the floats beside this space ends; null if none narrows it. */
  readonly nextBlockOffset: number | null;
}

/** A block-level box with its place in the container, before relative positioning. */
export interface PlacedBlock extends LogicalOffset {
  readonly result: LayoutResult;
}

/**
 * What a block container does for its inline content: it keeps the pending margins and the floats.
 * Block offsets are from the container's block-start border edge.
 */
export interface LineHost {
  readonly box: Box;
  readonly geometry: BoxGeometry;
  /** For out-of-flow boxes, and for lines that take no room. */
  readonly builder: FragmentBuilder;
  /** Where the next line would start. */
  readonly blockOffset: number;
  /** Under `-webkit-line-clamp`, 1 for the line that takes the ellipsis, and less after it. Otherwise `Infinity`. */
  readonly linesUntilClamp: number;

  /**
   * Call before breaking each line that is not phantom: it ends margin collapsing. False means that floats placed so far
   * must move; return at once, and the container starts again.
   */
  openLine(): boolean;
  /** Adds a line that is not phantom and moves on to its end. `baseline` is from the line's block-start edge. */
  addLine(line: LineFragment, inlineOffset: number, blockOffset: number, baseline: number): void;
  /** The room for a line of this block size. */
  spaceAt(blockOffset: number, blockSize: number): LineSpace;
  /** The inline size of a float's margin box. */
  floatInlineSize(float: Box): number;
  /** Whether a float would be put at this block offset and not lower, going by its `clear` and the earlier floats' tops. */
  canFloatAt(float: Box, blockOffset: number): boolean;
  /** Puts a float at this block offset, or as far below as it must go, and adds it to the container. */
  placeFloat(float: Box, blockOffset: number): void;
  /** Moves on past the floats that the box's `clear` names, as after `<br clear>`. */
  clearFloats(box: Box): void;
  /**
   * Lays out a block inside an inline box and moves on to its end. The caller adds it, wrapped in a line.
   * Null means what false does for `openLine`.
   */
  placeBlock(block: Box): PlacedBlock | null;
}
