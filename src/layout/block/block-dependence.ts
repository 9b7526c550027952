import type { Box } from '../../boxes/box.js';
import { perBox } from '../../boxes/per-box.js';
import { fillsViewportInQuirksMode } from '../sizing/block-size.js';
import { passesPercentagesThrough } from '../sizing/geometry.js';
import { blockSizesOf, isPercentage, isRelativeSize } from '../sizing/logical-style.js';

function usesContainerBlockSize(child: Box, container: Box): boolean {
  const { style } = child;
  if (child.isOutOfFlow) return false;
  if (style.writingMode !== container.style.writingMode || fillsViewportInQuirksMode(child)) return true;
  const { size, min, max } = blockSizesOf(style);
  if (isRelativeSize(size) || isRelativeSize(min) || isRelativeSize(max)) return true;
  if (style.position === 'relative' && [style.top, style.right, style.bottom, style.left].some(isPercentage))
    return true;
  return (child.kind === 'inline' || passesPercentagesThrough(child)) && contentDependsOnBlockSize(child);
}

/** Whether the in-flow content of a block container can come out differently when only its block size changes. */
export const contentDependsOnBlockSize: (box: Box) => boolean = perBox((box) =>
  box.children.some((child) => child.kind !== 'text' && usesContainerBlockSize(child, box)),
);
