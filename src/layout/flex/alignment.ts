/** https://drafts.csswg.org/css-flexbox-1/#main-alignment and https://drafts.csswg.org/css-flexbox-1/#cross-alignment */
import { halve } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { AlignmentKeyword } from '../../css/values/computed/alignment.js';
import { contentAnchor, diffusedShare, distributedShares, leadingSpace } from '../alignment/content-distribution.js';
import { resolveSelfAlignment } from '../alignment/items.js';
import { layout } from '../layout.js';
import type { LogicalOffset } from '../logical.js';
import { selfAlignmentAnchor, spaceBefore } from '../positioned/self-alignment.js';
import { type Anchor, flipAnchor, type LogicalStaticPosition } from '../positioned/static-position.js';
import type { LayoutResult } from '../result.js';
import type { FlexContainer } from './container.js';
import { crossSizeOf, outerAscent } from './cross-sizes.js';
import type { FlexItem } from './item.js';
import { type FlexLine, outerMainSizeOf } from './lines.js';

/** An item's final layout, with the offset of its border box from the container's. */
export interface PlacedItem extends LogicalOffset {
  readonly result: LayoutResult;
}

/** Sets each line's offset. `lines` run from the start of the cross axis. https://drafts.csswg.org/css-flexbox-1/#algo-line-align */
export function alignLines(container: FlexContainer, lines: readonly FlexLine[], freeSpace: number): void {
  const { alignContent } = container.box.style;
  const shares = distributedShares(alignContent.keyword, freeSpace, lines.length);
  let offset = container.toFlexSides(container.geometry.borderPadding).crossStart;
  offset += leadingSpace(alignContent, container.crossAxis, freeSpace, lines.length);
  lines.forEach((line, index) => {
    line.crossOffset = offset;
    offset += line.crossSize + container.crossGap + diffusedShare(freeSpace, shares, index);
  });
}

/** Lays out the items of a line at their used sizes, and aligns them in both axes. They keep their order. */
export function placeItems(container: FlexContainer, line: FlexLine, innerMainSize: number): PlacedItem[] {
  const mainOffsets = alignAlongMainAxis(container, line.items, innerMainSize);
  return line.items.map((item, index) => {
    const result = layout(item.box, item.flexedConstraints(line.crossSize));
    const main = mainOffsets[index];
    const cross = line.crossOffset + offsetInLine(item, line, result) + item.margin.crossStart;
    return container.isColumn
      ? { result, inlineOffset: cross, blockOffset: main }
      : { result, inlineOffset: main, blockOffset: cross };
  });
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-main-align */
function alignAlongMainAxis(container: FlexContainer, items: readonly FlexItem[], innerMainSize: number): number[] {
  const { mainAxis, mainGap } = container;
  const { justifyContent } = container.box.style;
  const freeSpace = innerMainSize - outerMainSizeOf(items, mainGap);
  // 1. Auto margins take all positive free space.
  const autoMargins = freeSpace > 0 ? countAutoMargins(items) : 0;
  // 2. Otherwise `justify-content` has it.
  const alignedSpace = autoMargins > 0 ? 0 : freeSpace;
  const shares = distributedShares(justifyContent.keyword, alignedSpace, items.length);

  const offsets = items.map(() => 0);
  let offset = container.toFlexSides(container.geometry.borderPadding).mainStart;
  offset += leadingSpace(justifyContent, mainAxis, alignedSpace, items.length);
  let autoMarginsSeen = 0;
  for (let position = 0; position < items.length; position++) {
    const index = mainAxis.isReversed ? items.length - 1 - position : position;
    const { margin, hasAutoMargin, mainSize } = items[index];
    offset += hasAutoMargin.mainStart ? diffusedShare(freeSpace, autoMargins, autoMarginsSeen++) : margin.mainStart;
    offsets[index] = offset;
    offset += hasAutoMargin.mainEnd ? diffusedShare(freeSpace, autoMargins, autoMarginsSeen++) : margin.mainEnd;
    offset += mainSize + mainGap + diffusedShare(alignedSpace, shares, position);
  }
  return offsets;
}

function countAutoMargins(items: readonly FlexItem[]): number {
  let count = 0;
  for (const { hasAutoMargin } of items) count += Number(hasAutoMargin.mainStart) + Number(hasAutoMargin.mainEnd);
  return count;
}

/** Of the margin box. https://drafts.csswg.org/css-flexbox-1/#algo-cross-margins, and the next step. */
function offsetInLine(item: FlexItem, line: FlexLine, result: LayoutResult): number {
  const { container, hasAutoMargin, alignment, baseline } = item;
  const freeSpace = line.crossSize - crossSizeOf(container, result) - item.crossMargins;
  if (hasAutoMargin.crossStart) return Math.max(0, hasAutoMargin.crossEnd ? halve(freeSpace) : freeSpace);
  if (hasAutoMargin.crossEnd) return 0;
  if (baseline) {
    const shift = (line.baselines[baseline.group] ?? 0) - outerAscent(item, baseline, result);
    return baseline.group === 'start' ? shift : freeSpace - shift;
  }
  if (freeSpace < 0 && alignment.overflow === 'safe') return 0;
  return spaceBefore(crossAnchor(container, alignment.keyword, item.box.style), freeSpace);
}

function crossAnchor(container: FlexContainer, keyword: AlignmentKeyword, item: ComputedStyle): Anchor {
  const anchor = selfAlignmentAnchor(keyword, item, container.writing, container.isColumn ? 'inline' : 'block');
  const isFlexRelative =
    keyword === 'flex-start' || keyword === 'flex-end' || keyword === 'stretch' || keyword === 'normal';
  return flipAnchor(anchor, isFlexRelative && container.crossAxis.isReversed);
}

/** Where a positioned child would be as the only item. https://drafts.csswg.org/css-flexbox-1/#abspos-items */
export function staticPositionOf(
  container: FlexContainer,
  { style }: Box,
  innerInlineSize: number,
  innerBlockSize: number,
): LogicalStaticPosition {
  const { justifyContent, alignItems } = container.box.style;
  const main = contentAnchor(justifyContent.keyword, container.mainAxis);
  const cross = crossAnchor(container, resolveSelfAlignment(style.alignSelf, alignItems).keyword, style);
  const [inlineEdge, blockEdge] = container.isColumn ? [cross, main] : [main, cross];
  const { inlineStart, blockStart } = container.geometry.borderPadding;
  return {
    inlineOffset: inlineStart + spaceBefore(inlineEdge, innerInlineSize),
    blockOffset: blockStart + spaceBefore(blockEdge, innerBlockSize),
    inlineEdge,
    blockEdge,
  };
}
