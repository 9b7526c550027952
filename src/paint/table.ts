/** https://drafts.csswg.org/css-tables-3/#drawing-backgrounds-and-borders */
import { NO_SIDES, type Rect } from '../base/geometry.js';
import type { Box } from '../boxes/box.js';
import type { BoxFragment } from '../layout/fragment.js';
import type { TableDecorations } from '../layout/table/decorations.js';
import { hasBackground, paintBackground } from './background/background.js';
import { paintInnerShadows, paintOuterShadows } from './background/box-shadow.js';
import { createEdge } from './border/edge.js';
import { paintStraightSide } from './border/straight-side.js';
import { rectShape, type DisplayListBuilder } from './builder.js';
import type { Surroundings } from './context.js';
import { hasCollapsedBorders, type PaintedBox } from './painted-box.js';
import { intersects, offsetRect } from './rects.js';
import { snapRect } from './snap.js';

/** https://drafts.csswg.org/css-tables-3/#empty-cell-rendering */
export function isHiddenEmptyCell({ box, style, children }: BoxFragment): boolean {
  return box.kind === 'table-cell' && style.emptyCells === 'hide' && children.length === 0 && !hasCollapsedBorders(box);
}

/** The border boxes of the cells in a table, section or row whose corner is at (x, y). */
function collectCells(parent: BoxFragment, x: number, y: number, cells: Rect[] = []): Rect[] {
  for (const child of parent.children) {
    const { fragment } = child;
    if (fragment.kind !== 'box') continue;
    const { kind } = fragment.box;
    if (kind === 'table-section' || kind === 'table-row') collectCells(fragment, x + child.x, y + child.y, cells);
    else if (kind === 'table-cell' && !isHiddenEmptyCell(fragment))
      cells.push({ x: x + child.x, y: y + child.y, width: fragment.width, height: fragment.height });
  }
  return cells;
}

/** The background of a row, column or group is positioned in that track, and shows only behind its cells. */
function paintBehindCells(
  list: DisplayListBuilder,
  track: Box,
  origin: Rect,
  cells: Rect[],
  around: Surroundings,
): void {
  const shown = cells.filter((cell) => intersects(cell, around.visible));
  paintBackground(list, track.style, {
    page: track.page,
    origin,
    viewport: around.viewport,
    insetsTo: () => NO_SIDES,
    within: (_, paint) => shown.forEach((cell) => paint(cell, rectShape(snapRect(cell)))),
  });
}

/** Of a section or a row. */
export function paintTrackDecorations(list: DisplayListBuilder, track: PaintedBox, around: Surroundings): void {
  const { style, fragment, rect } = track;
  if (style.boxShadow.length > 0) paintOuterShadows(list, track, false);
  if (hasBackground(style)) paintBehindCells(list, track.box, rect, collectCells(fragment, rect.x, rect.y), around);
  if (style.boxShadow.length > 0) paintInnerShadows(list, track);
}

export function paintColumnBackgrounds(
  list: DisplayListBuilder,
  { fragment, rect }: PaintedBox,
  { columns }: TableDecorations,
  around: Surroundings,
): void {
  const filled = columns.filter(({ box }) => hasBackground(box.style));
  if (filled.length === 0) return;
  const cells = collectCells(fragment, rect.x, rect.y);
  const { writingMode, direction } = fragment.style;
  const startOf = (cell: Rect): Rect => {
    const dot = { x: cell.x, y: cell.y, width: 1 / 64, height: 1 / 64 };
    if (direction === 'ltr') return dot;
    const far =
      writingMode === 'horizontal-tb' ? { x: cell.width - dot.width, y: 0 } : { x: 0, y: cell.height - dot.height };
    return offsetRect(dot, far);
  };
  for (const column of filled) {
    column.box.page.job.deadline.check();
    const area = offsetRect(column.rect, rect);
    const own = cells.filter((cell) => intersects(startOf(cell), area));
    paintBehindCells(list, column.box, area, own, around);
  }
}

export function paintCollapsedBorders(
  list: DisplayListBuilder,
  table: PaintedBox,
  { collapsedEdges }: TableDecorations,
  { visible }: Surroundings,
): void {
  for (const { rect, isHorizontal, style, color } of collapsedEdges ?? []) {
    const placed = snapRect(offsetRect(rect, table.rect));
    if (!intersects(placed, visible)) continue;
    const line = style === 'inset' ? 'ridge' : style === 'outset' ? 'groove' : style;
    const edge = createEdge(isHorizontal ? placed.height : placed.width, line, color);
    paintStraightSide(list, placed, isHorizontal ? 'top' : 'left', edge);
  }
}
