/** Baseline self-alignment. https://drafts.csswg.org/css-align-3/#baseline-rules */
import { halve } from '../../base/layout-unit.js';
import type { ComputedStyle, WritingMode } from '../../style/computed-style.js';
import { isOrthogonal, type WritingDirection, writingDirectionOf } from '../logical.js';
import type { LayoutResult } from '../result.js';

/** How one item takes part in baseline alignment along one axis of its container. */
export interface BaselineAlignment {
  /** The mode whose lines cross that axis, in which the baseline is read or synthesized. */
  readonly writingMode: WritingMode;
  readonly isLast: boolean;
  /** The edge of the axis at which the item's baseline-sharing group lies. */
  readonly group: 'start' | 'end';
  /** That edge is the block-end edge in `writingMode`. */
  readonly isFromBlockEnd: boolean;
}

/** https://drafts.csswg.org/css-align-3/#generate-baselines */
function baselineWritingMode(item: ComputedStyle, container: WritingDirection, isInlineAxis: boolean): WritingMode {
  if (isOrthogonal(container, item) === isInlineAxis) return item.writingMode;
  if (!isInlineAxis) return container.writingMode;
  if (!container.isHorizontal) return 'horizontal-tb';
  return container.isLtr ? 'vertical-lr' : 'vertical-rl';
}

/** `isFlipped` sends each group to the other edge, as `wrap-reverse` does. */
export function baselineAlignmentOf(
  item: ComputedStyle,
  container: WritingDirection,
  isInlineAxis: boolean,
  isLast: boolean,
  isFlipped: boolean = false,
): BaselineAlignment {
  const writingMode = baselineWritingMode(item, container, isInlineAxis);
  const { blockStart } = writingDirectionOf({ writingMode, direction: 'ltr' });
  const runsWithAxis = blockStart === (isInlineAxis ? container.inlineStart : container.blockStart);
  const isFromBlockEnd = isLast !== isFlipped;
  return { writingMode, isLast, group: runsWithAxis === isFromBlockEnd ? 'end' : 'start', isFromBlockEnd };
}

function blockSizeIn({ fragment }: LayoutResult, writingMode: WritingMode): number {
  return writingMode === 'horizontal-tb' ? fragment.height : fragment.width;
}

/** The offset of a box's own baseline from its block-start border edge, if it has one in this writing mode. */
export function naturalBaseline(result: LayoutResult, writingMode: WritingMode, isLast: boolean): number | null {
  const { box } = result.fragment;
  if (box.style.writingMode !== writingMode || box.hasBorderEdgeBaseline) return null;
  return isLast ? result.baselines.last : result.baselines.first;
}

/** https://drafts.csswg.org/css-align-3/#synthesize-baseline */
function synthesizedBaseline(blockSize: number, writingMode: WritingMode, container: ComputedStyle): number {
  const isVertical = container.writingMode === 'vertical-rl' || container.writingMode === 'vertical-lr';
  if (isVertical && container.textOrientation !== 'sideways') return halve(blockSize);
  return writingMode === 'vertical-lr' ? 0 : blockSize;
}

/** The baseline that an item lends to its container, from the item's border edge at the container's block start. */
export function exportedBaseline(result: LayoutResult, container: ComputedStyle, isLast: boolean): number {
  const { writingMode } = container;
  return (
    naturalBaseline(result, writingMode, isLast) ??
    synthesizedBaseline(blockSizeIn(result, writingMode), writingMode, container)
  );
}

/** From the item's border edge on the side of its group to its baseline. */
export function distanceToBaseline(
  result: LayoutResult,
  { writingMode, isLast, isFromBlockEnd }: BaselineAlignment,
  container: ComputedStyle,
): number {
  const size = blockSizeIn(result, writingMode);
  const baseline = naturalBaseline(result, writingMode, isLast) ?? synthesizedBaseline(size, writingMode, container);
  return isFromBlockEnd ? size - baseline : baseline;
}
