/** https://drafts.csswg.org/css2/#floats */
import type { Box } from '../../boxes/box.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { constraintsFor } from '../constraints.js';
import { layout } from '../layout.js';
import {
  blockSizeOf,
  blockSum,
  inlineSizeOf,
  inlineSum,
  type LogicalSides,
  type WritingDirection,
} from '../logical.js';
import type { LayoutResult } from '../result.js';
import { marginsOf } from '../sizing/edges.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { type ExclusionSpace, type FloatSides, LEFT, RIGHT } from './exclusion-space.js';

/** The line-relative sides that a value of `float` or `clear` names, in a containing block of this direction. */
export function floatSides(value: ComputedStyle['clear'], { isLtr }: WritingDirection): FloatSides {
  switch (value) {
    case 'none':
      return 0;
    case 'left':
      return LEFT;
    case 'right':
      return RIGHT;
    case 'both':
      return LEFT | RIGHT;
    default:
      return (value === 'inline-start') === isLtr ? LEFT : RIGHT;
  }
}

/** A float that is laid out but has no place yet. The sizes are those of its margin box. */
export interface SizedFloat {
  readonly result: LayoutResult;
  readonly margin: LogicalSides;
  readonly inlineSize: number;
  readonly blockSize: number;
  readonly side: FloatSides;
}

export function layoutFloat(float: Box, container: BoxGeometry): SizedFloat {
  const { writing, contentInlineSize } = container;
  const space = {
    availableInline: contentInlineSize,
    availableBlock: container.contentBlockSize,
    percentBlock: container.childPercentBlock,
  };
  const result = layout(float, constraintsFor(float, writing, space));
  const margin = marginsOf(float.style, writing, contentInlineSize);
  return {
    result,
    margin,
    inlineSize: inlineSizeOf(result.fragment, writing) + inlineSum(margin),
    blockSize: blockSizeOf(result.fragment, writing) + blockSum(margin),
    side: floatSides(float.style.float, writing),
  };
}

/** The highest that a float may lie, going by earlier floats and its own `clear`. */
export function highestFloatTop(float: Box, exclusions: ExclusionSpace, writing: WritingDirection): number {
  return Math.max(exclusions.lastFloatTop, exclusions.clearance(floatSides(float.style.clear, writing)));
}

/**
 * The place of a float's margin box: as high as it fits from `top` on, then as far to its side as it goes.
 * https://drafts.csswg.org/css2/#float-position
 */
export function positionFloat(
  float: SizedFloat,
  exclusions: ExclusionSpace,
  top: number,
  lineLeft: number,
  lineRight: number,
): { top: number; lineLeft: number } {
  let space = exclusions.spaceAt(top, 0, lineLeft, lineRight);
  while (space.nextBlockOffset !== null && space.lineRight - space.lineLeft < float.inlineSize) {
    float.result.fragment.box.page.job.deadline.tick();
    top = space.nextBlockOffset;
    space = exclusions.spaceAt(top, 0, lineLeft, lineRight);
  }
  return { top, lineLeft: float.side === LEFT ? space.lineLeft : space.lineRight - float.inlineSize };
}
