/** https://drafts.csswg.org/css-flexbox-1/#layout-algorithm */
import type { Box } from '../../boxes/box.js';
import { outOfFlowChildrenOf } from '../alignment/items.js';
import type { FormattingContext } from '../formatting-context.js';
import { FragmentBuilder } from '../fragment-builder.js';
import { blockSum } from '../logical.js';
import type { LayoutResult } from '../result.js';
import { usedBlockSize } from '../sizing/block-size.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { alignLines, placeItems, staticPositionOf } from './alignment.js';
import { baselinesOf } from './baselines.js';
import { FlexContainer } from './container.js';
import { determineLineCrossSize, stretchLines } from './cross-sizes.js';
import { resolveFlexibleLengths } from './flexible-lengths.js';
import { dependsOnBlockSize, intrinsicSizes } from './intrinsic-sizes.js';
import { generateItems } from './item.js';
import { collectLines, type FlexLine, longestHypotheticalMainSize, totalCrossSize } from './lines.js';
import { lineBreakingSize, usedInnerMainSize } from './main-size.js';

export const flexContext: FormattingContext = { layout, measure, intrinsicSizes, dependsOnBlockSize };

function layout(box: Box, geometry: BoxGeometry): LayoutResult {
  const container = new FlexContainer(box, geometry, geometry.contentInlineSize);
  // 1 to 5. Generate the items with their hypothetical main sizes, and collect them into lines.
  const lines = collectLines(container, generateItems(container), lineBreakingSize(container));
  // 6 to 8. Resolve the flexible lengths, and find each line's cross size.
  const innerMainSize = sizeLines(container, lines);
  // 15. Determine the container's block size.
  const intrinsicBlockSize = intrinsicBlockSizeOf(container, lines);
  const innerBlockSize = usedBlockSize(box, geometry, intrinsicBlockSize) - blockSum(geometry.borderPadding);
  // 9 and 16. Stretch and align the lines.
  const stacked = container.crossAxis.isReversed ? lines.toReversed() : lines;
  const innerCrossSize = container.isColumn ? geometry.contentInlineSize : innerBlockSize;
  alignLines(container, stacked, stretchLines(container, stacked, innerCrossSize));
  // 11 to 14. Lay out each item at its used size, and align it.
  const placed = lines.map((line) => placeItems(container, line, innerMainSize));

  const builder = new FragmentBuilder(box, geometry);
  for (const items of placed) {
    for (const { result, inlineOffset, blockOffset } of items) builder.add(result, inlineOffset, blockOffset);
  }
  for (const child of outOfFlowChildrenOf(box)) {
    builder.addOutOfFlow(child, staticPositionOf(container, child, geometry.contentInlineSize, innerBlockSize));
  }
  return builder.finish({ intrinsicBlockSize, baselines: baselinesOf(container, lines, placed) });
}

/** Stops before the items get their final layout, which keeps nested containers to linear work. */
function measure(box: Box, geometry: BoxGeometry): number {
  const container = new FlexContainer(box, geometry, geometry.contentInlineSize);
  const lines = collectLines(container, generateItems(container), lineBreakingSize(container));
  if (!container.isColumn) sizeLines(container, lines);
  return intrinsicBlockSizeOf(container, lines);
}

/** Returns the container's inner main size. */
function sizeLines(container: FlexContainer, lines: readonly FlexLine[]): number {
  const innerMainSize = usedInnerMainSize(container, lines);
  for (const line of lines) {
    resolveFlexibleLengths(container, line, innerMainSize);
    determineLineCrossSize(container, line);
  }
  return innerMainSize;
}

function intrinsicBlockSizeOf({ isColumn, crossGap, geometry }: FlexContainer, lines: readonly FlexLine[]): number {
  const contentSize = isColumn ? longestHypotheticalMainSize(lines) : totalCrossSize(lines, crossGap);
  return contentSize + blockSum(geometry.borderPadding);
}
