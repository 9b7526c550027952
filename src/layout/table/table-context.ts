/** https://drafts.csswg.org/css-tables-3/#table-layout-algorithm */
import type { Rect, Size } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { lineOffsetOf } from '../block/block-level.js';
import { constraintsFor } from '../constraints.js';
import type { FormattingContext } from '../formatting-context.js';
import { FragmentBuilder } from '../fragment-builder.js';
import { layout } from '../layout.js';
import {
  blockSizeOf,
  blockSum,
  inlineSizeOf,
  type LogicalRect,
  type LogicalSides,
  toPhysicalRect,
  toPhysicalSize,
} from '../logical.js';
import type { LayoutResult } from '../result.js';
import { marginsOf } from '../sizing/edges.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { collapsedBordersOf } from './collapsed-borders.js';
import { collapsedEdgesOf } from './collapsed-edges.js';
import type { ColumnArea, TableDecorations } from './decorations.js';
import { collapsesBorders } from './edges.js';
import { growSections, spannedSize } from './row-heights.js';
import { measureSection } from './row-measures.js';
import { placeSections, type RowPosition } from './sections.js';
import { sum } from './share.js';
import { extentOf, setColumns, type TableSetting } from './table-setting.js';
import { tableInlineSize, tableIntrinsicSizes } from './table-width.js';

export const tableContext: FormattingContext = {
  layout: layoutTable,
  intrinsicSizes: tableIntrinsicSizes,
  inlineSize: tableInlineSize,
  dependsOnBlockSize: () => false,
};

interface Caption {
  readonly result: LayoutResult;
  readonly margin: LogicalSides;
  /** Of its margin box. */
  readonly blockSize: number;
}

function layoutTable(table: Box, uncollapsed: BoxGeometry): LayoutResult {
  // 1. Share the width among the columns.
  const setting = setColumns(table, uncollapsed);
  const { geometry, grid } = setting;
  const { borderPadding } = geometry;
  const spacing = setting.spacing.blockSize;

  // 2. Find the least height of each row, and share the table's own height among them.
  const captions = grid.captions.map((caption) => layoutCaption(caption, geometry));
  const captionsSize = sum(captions, ({ blockSize }) => blockSize);
  const sections = grid.sections.map((section) => measureSection(setting, section));
  const contentSize = spannedSize(sections, spacing) + (grid.rows.length > 0 ? 2 * spacing : 0);
  const minGridSize = specifiedGridSize(setting, captionsSize);
  growSections(sections, minGridSize - blockSum(borderPadding), spacing);

  // 3. Stack the captions and the sections.
  const builder = new FragmentBuilder(table, geometry);
  const gridStart = placeCaptions(builder, captions, 'top', 0);
  const { rows, end } = placeSections(setting, sections, builder, gridStart + borderPadding.blockStart);
  const isCollapsed = rows.some(({ isHidden }) => isHidden);
  const gridEnd = Math.max(end + borderPadding.blockEnd, isCollapsed ? 0 : gridStart + minGridSize);
  const blockSize = placeCaptions(builder, captions, 'bottom', gridEnd);

  const first = rows.at(0)?.baseline ?? null;
  const size = toPhysicalSize(geometry.inlineSize, blockSize, geometry.writing);
  return builder.finish({
    intrinsicBlockSize: contentSize + blockSum(borderPadding) + captionsSize,
    blockSize,
    baselines: { first, last: rows.at(-1)?.baseline ?? null, inlineBlock: first },
    decorations: decorationsOf(
      setting,
      rows,
      { inlineOffset: 0, blockOffset: gridStart, inlineSize: geometry.inlineSize, blockSize: gridEnd - gridStart },
      size,
    ),
  });
}

/** A table's height is that of its grid, and only a minimum. A size that the parent forces includes the captions. */
function specifiedGridSize({ table, grid, geometry: { blockSizing } }: TableSetting, captionsSize: number): number {
  // https://quirks.spec.whatwg.org/#the-collapsing-table-quirk
  if (table.page.mode === 'quirks' && grid.sections.length === 0) return 0;
  return (blockSizing.initial ?? blockSizing.min) - (blockSizing.isForced ? captionsSize : 0);
}

function layoutCaption(caption: Box, { writing, inlineSize }: BoxGeometry): Caption {
  const autoInline = caption.style.writingMode === writing.writingMode ? 'normal' : 'fit-content';
  const result = layout(
    caption,
    constraintsFor(caption, writing, { availableInline: inlineSize, availableBlock: null, autoInline }),
  );
  const margin = marginsOf(caption.style, writing, inlineSize);
  return { result, margin, blockSize: blockSizeOf(result.fragment, writing) + blockSum(margin) };
}

/** Returns where they end. */
function placeCaptions(
  builder: FragmentBuilder,
  captions: readonly Caption[],
  side: 'top' | 'bottom',
  offset: number,
): number {
  const { writing, inlineSize } = builder.geometry;
  for (const { result, margin, blockSize } of captions) {
    const { box } = result.fragment;
    if (box.style.captionSide !== side) continue;
    const ownSize = inlineSizeOf(result.fragment, writing);
    const lineOffset = lineOffsetOf(box, builder.box, writing, margin, ownSize, inlineSize);
    builder.add(result, writing.isLtr ? lineOffset : inlineSize - lineOffset - ownSize, offset + margin.blockStart);
    offset += blockSize;
  }
  return offset;
}

function decorationsOf(
  setting: TableSetting,
  rows: readonly RowPosition[],
  gridRect: LogicalRect,
  size: Size,
): TableDecorations {
  const { table, grid, columns, rowInlineOffset, rowInlineSize } = setting;
  const { writing } = setting.geometry;
  const toPhysical = (rect: LogicalRect): Rect => toPhysicalRect(rect, size, writing);
  const decorations = {
    kind: 'table',
    gridRect: toPhysical(gridRect),
    columns: [],
    collapsedEdges: collapsesBorders(table) ? [] : null,
  } as const;
  if (rows.length === 0) return decorations;

  const allRows = extentOf(rows, 0, rows.length);
  const areas = [...grid.columnGroups, ...grid.columns]
    .filter(({ start }) => start < columns.length)
    .map(({ box, start, span }): ColumnArea => {
      const { offset, size: inlineSize } = extentOf(columns, start, span);
      return {
        box,
        rect: toPhysical({
          inlineOffset: rowInlineOffset + offset,
          inlineSize,
          blockOffset: allRows.offset,
          blockSize: allRows.size,
        }),
      };
    });
  if (!collapsesBorders(table)) return { ...decorations, columns: areas };

  const rowOffsets = [...rows.map(({ offset }) => offset), allRows.offset + allRows.size];
  const columnOffsets = [...columns.map(({ offset }) => offset), rowInlineSize].map(
    (offset) => rowInlineOffset + offset,
  );
  return {
    ...decorations,
    columns: areas,
    collapsedEdges: collapsedEdgesOf(
      collapsedBordersOf(table),
      rowOffsets,
      columnOffsets,
      writing.isHorizontal,
      toPhysical,
    ),
  };
}
