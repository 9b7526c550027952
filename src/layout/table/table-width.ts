/** https://drafts.csswg.org/css-tables-3/#computing-the-table-width */
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { type Constraints, constraintsFor } from '../constraints.js';
import { inlineSum, writingDirectionOf } from '../logical.js';
import { perBox } from '../../boxes/per-box.js';
import type { MinMax } from '../result.js';
import { contributionOf } from '../sizing/contribution.js';
import { type Edges, marginsOf } from '../sizing/edges.js';
import type { IntrinsicGeometry } from '../sizing/geometry.js';
import { usedInlineSize } from '../sizing/inline-size.js';
import { inlineSizesOf, isPercentage } from '../sizing/logical-style.js';
import { borderSpacingOf, columnsOf } from './column-measures.js';
import { distributeAuto, distributeFixed } from './column-widths.js';
import { tableGridOf } from './table-grid.js';

/** Chromium: stands for "as wide as there is room". */
const MAX_TABLE_SIZE = 1_000_000;

/** A column's place, from the inline-start edge of the rows. */
export interface ColumnPosition {
  readonly offset: number;
  /** 0 if it is merged or collapsed. */
  readonly size: number;
  /** The size that its cells are laid out with. */
  readonly layoutSize: number;
  readonly isHidden: boolean;
}

function totalSpacing(table: Box): number {
  const count = columnsOf(table).filter(({ isMerged }) => !isMerged).length;
  return count === 0 ? 0 : (count + 1) * borderSpacingOf(table).inlineSize;
}

/** GRIDMIN and GRIDMAX, without the table's border and padding. */
function gridSizes(table: Box, honoursPercentages: boolean): MinMax {
  const { isFixedLayout } = tableGridOf(table);
  let min = 0;
  let max = 0;
  let percentTotal = 0;
  let withoutPercent = 0;
  // The width at which every percentage column gets its max-content size.
  let forPercentages = 0;
  for (const column of columnsOf(table)) {
    min += isFixedLayout && column.isConstrained && column.percent === null ? column.max : column.min;
    max += column.max;
    if (column.percent) {
      percentTotal += column.percent;
      forPercentages = Math.max(forPercentages, (100 / column.percent) * (column.max - column.percentEdges));
    } else {
      withoutPercent += column.max;
    }
  }
  if (percentTotal > 0 && honoursPercentages && inlineSizesOf(table.style).size !== 'max-content') {
    const forOthers =
      withoutPercent === 0 ? 0 : percentTotal >= 100 ? MAX_TABLE_SIZE : (100 / (100 - percentTotal)) * withoutPercent;
    max = Math.max(max, toLayoutUnit(forOthers), toLayoutUnit(forPercentages));
  }
  const spacing = totalSpacing(table);
  return { min: min + spacing, max: Math.max(min, max) + spacing };
}

/** CAPMIN. */
const captionMinOf = perBox((table) => {
  const writing = writingDirectionOf(table.style);
  let min = 0;
  for (const caption of tableGridOf(table).captions) {
    const constraints = constraintsFor(caption, writing, { availableInline: null, availableBlock: null });
    min = Math.max(
      min,
      contributionOf(caption, writing, constraints).min + inlineSum(marginsOf(caption.style, writing, 0)),
    );
  }
  return min;
});

/** Chromium: percentage columns do not widen a table that is measured for a cell, a flex container or a grid. */
function isInsideTrackLayout(box: Box): boolean {
  for (let inner = box, outer = box.parent; outer; outer = outer.parent) {
    if (inner.isOutOfFlow && outer.style.position === 'static') continue;
    if (outer.kind === 'table-cell' || outer.kind === 'flex' || outer.kind === 'grid') return true;
    inner = outer;
  }
  return false;
}

export function tableIntrinsicSizes(table: Box, geometry: IntrinsicGeometry): MinMax {
  const { min, max } = gridSizes(table, !isInsideTrackLayout(table));
  const captionMin = captionMinOf(table) - inlineSum(geometry.borderPadding);
  const fillsRoom = tableGridOf(table).isFixedLayout && isPercentage(inlineSizesOf(table.style).size);
  return { min: Math.max(min, captionMin), max: fillsRoom ? MAX_TABLE_SIZE : Math.max(max, captionMin) };
}

/** The used border-box width, before any column collapses. */
export function tableInlineSize(table: Box, constraints: Constraints, edges: Edges): number {
  const borderPadding = inlineSum(edges.borderPadding);
  const { min, max } = gridSizes(table, true);
  const sizes = { min: min + borderPadding, max: max + borderPadding };
  return Math.max(
    sizes.min,
    captionMinOf(table),
    usedInlineSize(table, constraints, edges, () => sizes),
  );
}

/** Sizes the columns to fill a content box, and gives their places. */
export function positionColumns(table: Box, contentInlineSize: number): ColumnPosition[] {
  const columns = columnsOf(table);
  const spacing = borderSpacingOf(table).inlineSize;
  const assignable = Math.max(0, contentInlineSize - totalSpacing(table));
  const real = columns.filter(({ isMerged }) => !isMerged);
  const sizes = tableGridOf(table).isFixedLayout
    ? distributeFixed(assignable, real)
    : distributeAuto(assignable, real, true);
  let next = 0;
  let end = -spacing;
  return columns.map(({ isMerged, isCollapsed }) => {
    const layoutSize = isMerged ? 0 : sizes[next++];
    if (isMerged || isCollapsed) return { offset: Math.max(0, end), size: 0, layoutSize, isHidden: true };
    const offset = end + spacing;
    end = offset + layoutSize;
    return { offset, size: layoutSize, layoutSize, isHidden: false };
  });
}
