/** What flex items and grid items have in common. */
import type { Box } from '../../boxes/box.js';
import type { Alignment } from '../../css/values/computed/alignment.js';
import { formattingContextOf } from '../formatting-contexts.js';
import { aspectRatioOf } from '../sizing/aspect-ratio.js';
import { type AxisSizes, blockSizesOf, isRelativeSize } from '../sizing/logical-style.js';

/** The in-flow children of a container. */
export function itemBoxesOf(container: Box): Box[] {
  return container.children.filter((child): child is Box => child.kind !== 'text' && !child.isOutOfFlow);
}

export function outOfFlowChildrenOf(container: Box): Box[] {
  return container.children.filter((child): child is Box => child.kind !== 'text' && child.isOutOfFlow);
}

/** An item's `align-self` or `justify-self`, given the container's `align-items` or `justify-items`. */
export function resolveSelfAlignment(self: Alignment, items: Alignment): Alignment {
  return self.keyword === 'auto' ? items : self;
}

/** Whether `auto` as a minimum size keeps room for the content. The computed `overflow` counts, even on an image. */
export function hasAutomaticMinimum(item: Box): boolean {
  // A fieldset hands its `overflow` to the box that holds its content.
  const { overflowX } = ((item.kind === 'fieldset' && item.children.at(-1)) || item).style;
  return overflowX === 'visible' || overflowX === 'clip';
}

/** Whether one of the sizes is relative to the containing block. */
export function hasRelativeSize({ size, min, max }: AxisSizes): boolean {
  return isRelativeSize(size) || isRelativeSize(min) || isRelativeSize(max);
}

/** Whether the room that an item asks for along its container's inline axis can change with the room across it. */
export function contributionDependsOnBlockSize(item: Box, container: Box): boolean {
  if (item.style.writingMode !== container.style.writingMode) return true;
  const sizes = blockSizesOf(item.style);
  if (sizes.size !== 'auto' && !hasRelativeSize(sizes)) return false;
  if (aspectRatioOf(item)) return true;
  return item.kind !== 'replaced' && (formattingContextOf(item).dependsOnBlockSize?.(item) ?? true);
}
