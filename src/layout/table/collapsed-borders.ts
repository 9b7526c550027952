/** https://drafts.csswg.org/css-tables-3/#border-conflict-resolution-algorithm */
import { type Color, TRANSPARENT } from '../../base/color.js';
import type { Side, Sides } from '../../base/geometry.js';
import { halve, toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { ComputedStyle, LineStyle } from '../../style/computed-style.js';
import { resolveColor, type StyleColor } from '../../css/values/computed/color.js';
import { toPhysicalSides, type WritingDirection, writingDirectionOf } from '../logical.js';
import { perBox } from '../../boxes/per-box.js';
import { claimSlots } from '../work-limits.js';
import { type TableGrid, tableGridOf, type TrackRange } from './table-grid.js';

/** The border that has won one stretch of a grid line. */
export interface Border {
  readonly width: number;
  readonly style: LineStyle;
  readonly color: Color;
  /** Its box's place in the order of precedence: lower wins. */
  readonly order: number;
}

const STYLE_RANKS: readonly LineStyle[] = [
  'none',
  'inset',
  'groove',
  'outset',
  'ridge',
  'dotted',
  'dashed',
  'solid',
  'double',
  'hidden',
];

/** Stands on the lines inside a spanning cell, where nothing is drawn. */
const INSIDE_CELL: Border = { width: 0, style: 'hidden', color: TRANSPARENT, order: -1 };

/** Positive if `a` wins. https://drafts.csswg.org/css-tables-3/#border-specificity */
export function compareBorders(a: Border, b: Border): number {
  return a.width - b.width || STYLE_RANKS.indexOf(a.style) - STYLE_RANKS.indexOf(b.style) || b.order - a.order;
}

function borderSide(style: ComputedStyle, side: Side): [number, LineStyle, StyleColor] {
  if (side === 'top') return [style.borderTopWidth, style.borderTopStyle, style.borderTopColor];
  if (side === 'right') return [style.borderRightWidth, style.borderRightStyle, style.borderRightColor];
  if (side === 'bottom') return [style.borderBottomWidth, style.borderBottomStyle, style.borderBottomColor];
  return [style.borderLeftWidth, style.borderLeftStyle, style.borderLeftColor];
}

/** The borders on the lines between rows, or between columns: by line, then by the track along it. */
export class BorderLines {
  private readonly lines: (Border | undefined)[][] = [];

  /** Null where nothing is drawn. */
  at(line: number, track: number): Border | null {
    const border = this.lines[line]?.[track];
    return border && border.width > 0 ? border : null;
  }

  halfWidth(line: number, { start, span }: TrackRange): number {
    let width = 0;
    for (let track = start; track < start + span; track++) width = Math.max(width, this.at(line, track)?.width ?? 0);
    return halve(width);
  }

  offer(line: number, { start, span }: TrackRange, border: Border): void {
    const borders = (this.lines[line] ??= []);
    for (let track = start; track < start + span; track++) {
      const holder = borders[track];
      if (!holder || (holder.style !== 'hidden' && (border.style === 'hidden' || compareBorders(border, holder) > 0)))
        borders[track] = border;
    }
  }
}

/** The collapsed borders of one table. */
export class CollapsedBorders {
  readonly rowLines: BorderLines = new BorderLines();
  readonly columnLines: BorderLines = new BorderLines();
  private readonly areas: Map<Box, [rows: TrackRange, columns: TrackRange]> = new Map();
  private readonly writing: WritingDirection;
  private order: number = 0;

  constructor(table: Box, grid: TableGrid) {
    claimSlots(table, grid.rows.length * grid.columnCount);
    this.writing = writingDirectionOf(table.style);
    const allRows = { start: 0, span: grid.rows.length };
    const allColumns = { start: 0, span: grid.columnCount };
    for (const { cells } of grid.rows) {
      for (const { box, row, rowSpan, column, columnSpan } of cells)
        this.addCell(box, { start: row, span: rowSpan }, { start: column, span: columnSpan });
    }
    grid.rows.forEach(({ box }, start) => this.add(box, { start, span: 1 }, allColumns));
    for (const section of grid.sections) this.add(section.box, section, allColumns);
    for (const { box, start, span } of grid.columns) {
      for (let index = start; index < start + span; index++) this.add(box, allRows, { start: index, span: 1 });
    }
    for (const group of grid.columnGroups) this.add(group.box, allRows, group);
    this.add(table, allRows, allColumns);
    this.areas.set(table, [allRows, allColumns]);
  }

  /** The half of the widest border on each side that lies inside a cell, or inside the table's border edge. */
  widthsOf(box: Box): Sides | null {
    const area = this.areas.get(box);
    if (!area) return null;
    const [rows, columns] = area;
    const logical = {
      inlineStart: this.columnLines.halfWidth(columns.start, rows),
      inlineEnd: this.columnLines.halfWidth(columns.start + columns.span, rows),
      blockStart: this.rowLines.halfWidth(rows.start, columns),
      blockEnd: this.rowLines.halfWidth(rows.start + rows.span, columns),
    };
    return toPhysicalSides(logical, this.writing);
  }

  private addCell(cell: Box, rows: TrackRange, columns: TrackRange): void {
    this.areas.set(cell, [rows, columns]);
    for (let line = 1; line < rows.span; line++) this.rowLines.offer(rows.start + line, columns, INSIDE_CELL);
    for (let line = 1; line < columns.span; line++) this.columnLines.offer(columns.start + line, rows, INSIDE_CELL);
    this.add(cell, rows, columns);
  }

  private add(box: Box, rows: TrackRange, columns: TrackRange): void {
    if (rows.span === 0 || columns.span === 0) return;
    box.page.job.deadline.tick();
    const order = this.order++;
    const offer = (side: Side, lines: BorderLines, line: number, along: TrackRange): void => {
      const [width, style, color] = borderSide(box.style, side);
      if (style !== 'none')
        lines.offer(line, along, {
          width: toLayoutUnit(width),
          style,
          color: resolveColor(color, box.style.color),
          order,
        });
    };
    const { writing, rowLines, columnLines } = this;
    offer(writing.blockStart, rowLines, rows.start, columns);
    offer(writing.blockEnd, rowLines, rows.start + rows.span, columns);
    offer(writing.inlineStart, columnLines, columns.start, rows);
    offer(writing.inlineEnd, columnLines, columns.start + columns.span, rows);
  }
}

export const collapsedBordersOf: (table: Box) => CollapsedBorders = perBox(
  (table) => new CollapsedBorders(table, tableGridOf(table)),
);
