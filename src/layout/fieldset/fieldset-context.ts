/** https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements */
import { halve } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { constraintsFor } from '../constraints.js';
import type { FormattingContext } from '../formatting-context.js';
import { FragmentBuilder } from '../fragment-builder.js';
import type { Decorations } from '../fragment.js';
import { layout } from '../layout.js';
import {
  blockSizeOf,
  inlineSizeOf,
  inlineSum,
  type LogicalRect,
  toLogicalSides,
  toPhysicalRect,
  toPhysicalSize,
} from '../logical.js';
import type { LayoutResult, MinMax } from '../result.js';
import { usedBlockSize } from '../sizing/block-size.js';
import { contributionConstraints, contributionOf } from '../sizing/contribution.js';
import { marginsOf, paddingOf } from '../sizing/edges.js';
import type { BoxGeometry, IntrinsicGeometry } from '../sizing/geometry.js';
import { shiftBaselines } from '../block/baselines.js';

export const fieldsetContext: FormattingContext = { layout: layoutFieldset, intrinsicSizes: fieldsetIntrinsicSizes };

function partsOf(fieldset: Box): { legend: Box | null; content: Box } {
  const boxes = fieldset.children.filter((child) => child.kind !== 'text');
  return { legend: boxes.length > 1 ? boxes[0] : null, content: boxes[boxes.length - 1] };
}

/** The share of the free space that goes before the legend. Chromium: its own `text-align` has a say. */
function legendAlignment({ style }: Box, { writing }: BoxGeometry): number {
  const { marginTop: top, marginRight: right, marginBottom: bottom, marginLeft: left } = style;
  const { inlineStart, inlineEnd } = toLogicalSides({ top, right, bottom, left }, writing);
  if (inlineStart === 'auto' || inlineEnd === 'auto')
    return inlineStart !== 'auto' ? 0 : inlineEnd === 'auto' ? 0.5 : 1;
  const keyword = style.justifySelf.keyword === 'auto' ? style.textAlign : style.justifySelf.keyword;
  if (keyword === 'left' || keyword === 'right') return (keyword === 'right') === writing.isLtr ? 1 : 0;
  return keyword === 'center' ? 0.5 : style.justifySelf.keyword.endsWith('end') ? 1 : 0;
}

/** Centres the legend on the block-start border. `end` is where the content box may begin. */
function placeLegend(legend: Box, builder: FragmentBuilder): { rect: LogicalRect; end: number } {
  const { writing, border, borderPadding, contentInlineSize, childPercentBlock } = builder.geometry;
  const space = { availableInline: contentInlineSize, availableBlock: childPercentBlock };
  const result = layout(legend, constraintsFor(legend, writing, space));
  const margin = marginsOf(legend.style, writing, contentInlineSize);
  const inlineSize = inlineSizeOf(result.fragment, writing);
  const blockSize = blockSizeOf(result.fragment, writing);
  const free = Math.max(0, contentInlineSize - inlineSize - inlineSum(margin));
  const inlineOffset =
    borderPadding.inlineStart + margin.inlineStart + halve(free * 2 * legendAlignment(legend, builder.geometry));
  const blockOffset = Math.max(0, halve(border.blockStart - blockSize));
  builder.add(result, inlineOffset, blockOffset);
  const end = Math.max(border.blockStart, blockOffset + blockSize + margin.blockEnd);
  return { rect: { inlineOffset, blockOffset, inlineSize, blockSize }, end };
}

function layoutContent(
  content: Box,
  geometry: BoxGeometry,
  forcedBlock: number | null,
  isDefinite: boolean,
): LayoutResult {
  const forcedInline = geometry.inlineSize - inlineSum(geometry.border);
  const space = {
    availableInline: forcedInline,
    availableBlock: null,
    percentBlock: geometry.childPercentBlock,
    percentEdges: geometry.inlineSize + inlineSum(geometry.margin),
    forcedInline,
    forcedBlock,
    isBlockSizeIndefinite: forcedBlock !== null && !isDefinite,
  };
  return layout(content, constraintsFor(content, geometry.writing, space));
}

function decorationsOf(
  legend: LogicalRect,
  blockSize: number,
  { writing, border, inlineSize }: BoxGeometry,
): Decorations {
  const size = toPhysicalSize(inlineSize, blockSize, writing);
  const inset = Math.max(0, halve(legend.blockSize - border.blockStart));
  const bordered = { inlineOffset: 0, blockOffset: inset, inlineSize, blockSize: blockSize - inset };
  const gap = { ...legend, blockOffset: 0, blockSize: Math.max(legend.blockSize, border.blockStart) };
  return {
    kind: 'fieldset',
    borderRect: toPhysicalRect(bordered, size, writing),
    legend: toPhysicalRect(gap, size, writing),
  };
}

function layoutFieldset(box: Box, geometry: BoxGeometry): LayoutResult {
  const { writing, border, padding, blockSizing } = geometry;
  const { legend, content } = partsOf(box);
  const builder = new FragmentBuilder(box, geometry);
  const placed = legend && placeLegend(legend, builder);
  const start = placed?.end ?? border.blockStart;
  const around = start + border.blockEnd;
  const natural = layoutContent(content, geometry, null, false);
  const intrinsicBlockSize = around + blockSizeOf(natural.fragment, writing);
  const blockSize = Math.max(
    usedBlockSize(box, geometry, intrinsicBlockSize),
    around + padding.blockStart + padding.blockEnd,
  );
  const isDefinite = blockSizing.initial !== null;
  const result =
    blockSize === intrinsicBlockSize && !isDefinite
      ? natural
      : layoutContent(content, geometry, blockSize - around, isDefinite);
  builder.add(result, border.inlineStart, start);
  const inlineSize = inlineSizeOf(result.fragment, writing);
  return builder.finish({
    intrinsicBlockSize,
    blockSize,
    baselines: shiftBaselines(result.baselines, start),
    decorations: placed ? decorationsOf(placed.rect, blockSize, geometry) : undefined,
    containingBlockFor: () => ({
      inlineOffset: border.inlineStart,
      blockOffset: start,
      inlineSize,
      blockSize: blockSize - around,
    }),
  });
}

function fieldsetIntrinsicSizes(box: Box, geometry: IntrinsicGeometry): MinMax {
  const { writing } = geometry;
  const { legend, content } = partsOf(box);
  const sizesOf = (child: Box, extra: number): MinMax => {
    const { min, max } = contributionOf(child, writing, contributionConstraints(child, geometry));
    return { min: min + extra, max: max + extra };
  };
  // The content box repeats the fieldset's padding.
  const inner = sizesOf(content, -inlineSum(paddingOf(content.style, writing, 0)));
  const title = legend === null ? inner : sizesOf(legend, inlineSum(marginsOf(legend.style, writing, 0)));
  return { min: Math.max(inner.min, title.min), max: Math.max(inner.max, title.max) };
}
