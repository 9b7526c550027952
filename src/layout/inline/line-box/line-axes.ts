/** https://drafts.csswg.org/css-writing-modes-4/#line-directions */
import type { ComputedStyle } from '../../../style/computed-style.js';
import { type LogicalOffset, type WritingDirection, writingDirectionOf } from '../../logical.js';

/** A line's own axes: the inline one starts at line-left, and the block one at line-over. */
export function lineAxesOf({ writingMode }: WritingDirection): WritingDirection {
  return writingDirectionOf({
    writingMode: writingMode === 'vertical-lr' ? 'vertical-rl' : writingMode,
    direction: 'ltr',
  });
}

/** Whether line-over is the block-end side. */
export function hasFlippedLines({ writingMode }: WritingDirection): boolean {
  return writingMode === 'vertical-lr';
}

/** A displacement in a container's axes, in those of its lines. */
export function toLineAxes({ inlineOffset, blockOffset }: LogicalOffset, writing: WritingDirection): LogicalOffset {
  return {
    inlineOffset: writing.isLtr ? inlineOffset : 0 - inlineOffset,
    blockOffset: hasFlippedLines(writing) ? 0 - blockOffset : blockOffset,
  };
}

/** https://drafts.csswg.org/css-writing-modes-4/#text-baselines */
export function usesCentralBaseline({ writingMode, textOrientation }: ComputedStyle): boolean {
  return (writingMode === 'vertical-rl' || writingMode === 'vertical-lr') && textOrientation !== 'sideways';
}
