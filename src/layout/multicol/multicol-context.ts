/**
 * https://drafts.csswg.org/css-multicol-1/. The content is laid out once, as a strip of the column width, and the
 * finished strip is then cut into columns.
 */
import { halve, roundToLayoutUnit, toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment } from '../../boxes/traits.js';
import { resolveLength } from '../../css/values/computed/length.js';
import { shiftBaselines } from '../block/baselines.js';
import { finishBlockContainer, layoutBlockContent } from '../block/block-context.js';
import { blockLevelConstraints, lineOffsetOf } from '../block/block-level.js';
import { blockIntrinsicSizes } from '../block/intrinsic-sizes.js';
import { MarginStrut } from '../block/margin-strut.js';
import type { FormattingContext } from '../formatting-context.js';
import { FragmentBuilder } from '../fragment-builder.js';
import { layout } from '../layout.js';
import {
  blockSizeOf,
  blockSum,
  inlineSizeOf,
  inlineSum,
  type LogicalRect,
  NO_LOGICAL_SIDES,
  toLogicalRect,
  toPhysicalRect,
  toPhysicalSize,
} from '../logical.js';
import type { LayoutResult, MinMax } from '../result.js';
import { BlockSizing, usedBlockSize } from '../sizing/block-size.js';
import { contributionConstraints, contributionOf } from '../sizing/contribution.js';
import { marginsOf } from '../sizing/edges.js';
import type { BoxGeometry, IntrinsicGeometry } from '../sizing/geometry.js';
import { type ColumnRow, layoutColumnRow } from './column-row.js';
import { type Piece, toFragment, toPiece } from './pieces.js';
import { spannersOf } from './spanners.js';

export const multicolContext: FormattingContext = {
  layout: layoutMulticol,
  intrinsicSizes: multicolIntrinsicSizes,
  appliesSizeContainment: true,
};

interface Columns {
  readonly count: number;
  readonly width: number;
  readonly gap: number;
  /** From one column to the next. It is not rounded, so that no error adds up. */
  readonly pitch: number;
}

/** A row of columns with its place in the container. */
interface PlacedRow {
  readonly row: Omit<ColumnRow, 'rest'>;
  readonly blockOffset: number;
}

/** Chromium: the normal gap of 1em is rounded to whole pixels. */
function gapOf({ style }: Box, base: number): number {
  return style.columnGap === 'normal'
    ? Math.round(style.fontSize)
    : roundToLayoutUnit(resolveLength(style.columnGap, base));
}

/** https://drafts.csswg.org/css-multicol-1/#pseudo-algorithm */
function usedColumns(box: Box, available: number): Columns {
  const { columnCount, columnWidth } = box.style;
  const gap = gapOf(box, available);
  const fitting =
    columnWidth === 'auto'
      ? Infinity
      : Math.max(1, Math.floor((available + gap) / (Math.max(1, toLayoutUnit(columnWidth)) + gap)));
  const count = Math.min(columnCount === 'auto' ? Infinity : columnCount, fitting);
  const pitch = Math.max(gap, (available + gap) / count);
  return { count, gap, pitch, width: toLayoutUnit(pitch - gap) };
}

function multicolIntrinsicSizes(box: Box, geometry: IntrinsicGeometry): MinMax {
  const { columnCount, columnWidth } = box.style;
  const isContained = hasContainment(box, 'inline-size');
  const column = isContained ? { min: 0, max: 0 } : blockIntrinsicSizes(box, geometry);
  const count = columnCount === 'auto' ? 1 : columnCount;
  const across = (size: number): number => toLayoutUnit(size * count + gapOf(box, 0) * (count - 1));
  const width = columnWidth === 'auto' ? null : toLayoutUnit(columnWidth);
  let min = width === null ? across(column.min) : Math.min(column.min, width);
  let max = across(Math.max(column.max, width ?? 0));
  for (const spanner of isContained ? [] : spannersOf(box)) {
    const sizes = contributionOf(spanner, geometry.writing, contributionConstraints(spanner, geometry));
    const margins = inlineSum(marginsOf(spanner.style, geometry.writing, 0));
    min = Math.max(min, sizes.min + margins);
    max = Math.max(max, sizes.max + margins);
  }
  return { min, max };
}

function layoutStrip(box: Box, geometry: BoxGeometry, width: number): LayoutResult {
  const none = NO_LOGICAL_SIDES;
  const blockSizing = new BlockSizing(null, 0, Infinity);
  const { builder, intrinsicBlockSize, baselines } = layoutBlockContent(box, {
    ...geometry,
    border: none,
    padding: none,
    borderPadding: none,
    blockSizing,
    inlineSize: width,
    contentInlineSize: width,
  });
  return builder.finish({ intrinsicBlockSize, blockSize: intrinsicBlockSize, baselines, containsOutOfFlow: false });
}

function layoutMulticol(box: Box, geometry: BoxGeometry): LayoutResult {
  const { writing, borderPadding, blockSizing } = geometry;
  const columns = usedColumns(box, geometry.contentInlineSize);
  const strip = layoutStrip(box, geometry, columns.width);
  const builder = new FragmentBuilder(box, geometry);
  const limit = (blockSizing.initial ?? Math.max(blockSizing.min, blockSizing.max)) - borderPadding.blockEnd;

  const rows: PlacedRow[] = [];
  let offset = borderPadding.blockStart;
  let strut = MarginStrut.EMPTY;
  let content: Piece | null = toPiece({ x: 0, y: 0, fragment: strip.fragment }, strip.fragment, writing, true);
  while (content) {
    // `rest` is not kept with the row: each is a copy of all the content that follows.
    const { rest, ...row }: ColumnRow = layoutColumnRow(
      { container: box, piece: content },
      columns.count,
      Math.max(0, limit - offset - strut.size),
    );
    // The margins of two spanners collapse unless there is content between them.
    if (row.columns.some(({ children }) => children?.length))
      [offset, strut] = [offset + strut.size, MarginStrut.EMPTY];
    addColumns(builder, row, columns, offset);
    rows.push({ row, blockOffset: offset });
    offset += row.blockSize;
    if (row.spanner) [offset, strut] = addSpanner(builder, row.spanner, offset, strut);
    content = rest;
  }
  adoptOutOfFlow(builder, strip, rows, columns);

  const intrinsicBlockSize = Math.max(offset + strut.size + borderPadding.blockEnd, blockSum(borderPadding));
  const blockSize = usedBlockSize(box, geometry, intrinsicBlockSize);
  const size = toPhysicalSize(geometry.inlineSize, blockSize, writing);
  const rules = columnRules(box, geometry, rows, columns, blockSize).map((rule) => toPhysicalRect(rule, size, writing));
  const { first } = shiftBaselines(strip.baselines, borderPadding.blockStart);
  const last =
    strip.baselines.last === null ? null : offset - (blockSizeOf(strip.fragment, writing) - strip.baselines.last);
  return finishBlockContainer(box, geometry, {
    builder,
    intrinsicBlockSize,
    baselines: { first, last, inlineBlock: last },
    decorations: { kind: 'column-rules', rules },
  });
}

function columnOffset({ borderPadding }: BoxGeometry, { pitch }: Columns, index: number): number {
  return borderPadding.inlineStart + roundToLayoutUnit(index * pitch);
}

function addColumns(builder: FragmentBuilder, row: PlacedRow['row'], columns: Columns, blockOffset: number): void {
  const { geometry } = builder;
  row.columns.forEach((column, index) => {
    for (const piece of column.children ?? []) {
      builder.addFragment(
        toFragment(piece, geometry.writing),
        columnOffset(geometry, columns, index) + piece.inlineOffset,
        blockOffset + piece.blockOffset,
      );
    }
  });
}

/** Returns where it ends, and the margin that is pending there. */
function addSpanner(builder: FragmentBuilder, spanner: Box, offset: number, strut: MarginStrut): [number, MarginStrut] {
  const { box, geometry } = builder;
  const { writing, contentInlineSize } = geometry;
  const result = layout(spanner, blockLevelConstraints(spanner, box, geometry, contentInlineSize));
  const margin = marginsOf(spanner.style, writing, contentInlineSize);
  const inlineSize = inlineSizeOf(result.fragment, writing);
  const lineOffset = lineOffsetOf(spanner, box, writing, margin, inlineSize, contentInlineSize);
  const start = offset + strut.with(margin.blockStart, false).size;
  builder.add(
    result,
    geometry.borderPadding.inlineStart + (writing.isLtr ? lineOffset : contentInlineSize - lineOffset - inlineSize),
    start,
  );
  return [start + blockSizeOf(result.fragment, writing), MarginStrut.EMPTY.with(margin.blockEnd, false)];
}

/** Moves the static positions of positioned boxes that leave the columns into the column where they fall. */
function adoptOutOfFlow(
  builder: FragmentBuilder,
  strip: LayoutResult,
  rows: readonly PlacedRow[],
  columns: Columns,
): void {
  const { geometry } = builder;
  const starts = rows.flatMap(({ row, blockOffset }) =>
    row.columns.map((column, index) => ({ inStrip: column.sizeBefore ?? 0, index, blockOffset })),
  );
  for (const descendant of strip.outOfFlow) {
    const position = toLogicalRect(
      { ...descendant.staticPosition, width: 0, height: 0 },
      strip.fragment,
      geometry.writing,
    );
    const { inStrip, index, blockOffset } =
      starts.findLast((start) => start.inStrip <= position.blockOffset) ?? starts[0];
    builder.adoptOutOfFlow(
      { ...strip, outOfFlow: [descendant] },
      columnOffset(geometry, columns, index),
      blockOffset - inStrip,
    );
  }
}

/** Between columns that both have content. https://drafts.csswg.org/css-multicol-1/#column-gaps-and-rules */
function columnRules(
  { style }: Box,
  geometry: BoxGeometry,
  rows: readonly PlacedRow[],
  columns: Columns,
  blockSize: number,
): LogicalRect[] {
  const inlineSize = toLayoutUnit(style.columnRuleWidth);
  if (inlineSize === 0) return [];
  return rows.flatMap(({ row, blockOffset }) => {
    // Chromium: the rules of the last row reach to the end of the content box.
    const length = row.spanner
      ? row.blockSize
      : Math.max(row.blockSize, blockSize - geometry.borderPadding.blockEnd - blockOffset);
    return row.columns.slice(1).map((_, index) => {
      const inlineOffset = columnOffset(geometry, columns, index + 1) - halve(columns.gap) - halve(inlineSize);
      return { inlineOffset, inlineSize, blockOffset, blockSize: length };
    });
  });
}
