import type { Box } from '../../boxes/box.js';
import { type LogicalSides, toLogicalSides, type WritingDirection } from '../logical.js';
import { collapsedBordersOf } from './collapsed-borders.js';

export function collapsesBorders(box: Box): boolean {
  return box.kind === 'table' && box.style.borderCollapse === 'collapse';
}

/** The borders that a table or cell takes room for in the collapsing model; null for any other box. */
export function collapsedBorderWidths(box: Box, writing: WritingDirection): LogicalSides | null {
  const table = box.kind === 'table-cell' ? box.parent?.parent?.parent : box;
  const widths = table && collapsesBorders(table) ? collapsedBordersOf(table).widthsOf(box) : null;
  return widths && toLogicalSides(widths, writing);
}
