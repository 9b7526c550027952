/** The container's own main size. https://drafts.csswg.org/css-flexbox-1/#algo-main-container */
import { blockSum } from '../logical.js';
import type { FlexContainer } from './container.js';
import { type FlexLine, longestHypotheticalMainSize } from './lines.js';

/** The inner main size at which lines break: for a column without a size, its maximum. */
export function lineBreakingSize({ isColumn, innerInlineSize, geometry }: FlexContainer): number {
  if (!isColumn) return innerInlineSize ?? Infinity;
  const { initial, min, max } = geometry.blockSizing;
  return Math.max(0, (initial ?? Math.max(min, max)) - blockSum(geometry.borderPadding));
}

/** The inner main size that the items flex to. */
export function usedInnerMainSize(container: FlexContainer, lines: readonly FlexLine[]): number {
  if (!container.isColumn) return lineBreakingSize(container);
  const { blockSizing, borderPadding } = container.geometry;
  const edges = blockSum(borderPadding);
  return Math.max(0, blockSizing.resolve(longestHypotheticalMainSize(lines) + edges) - edges);
}
