/** Cutting collapsed borders into the rectangles that are painted. https://drafts.csswg.org/css-tables-3/#drawing-collapsed-borders */
import type { Rect } from '../../base/geometry.js';
import { halve } from '../../base/layout-unit.js';
import type { LogicalRect } from '../logical.js';
import { type Border, type BorderLines, type CollapsedBorders, compareBorders } from './collapsed-borders.js';
import type { CollapsedEdge } from './decorations.js';

/** The lines of one axis: their borders, and where each lies. */
interface Lines {
  readonly borders: BorderLines;
  readonly offsets: readonly number[];
}

function compare(a: Border | null, b: Border | null): number {
  return a && b ? compareBorders(a, b) : a ? 1 : b ? -1 : 0;
}

/**
 * How far a border reaches past a joint: over the crossing border if it is the strongest there, and otherwise only up to it.
 * `next` continues it beyond the joint, which lies on line `line` and on the crossing line `crossing`.
 */
function overhang(border: Border, next: Border | null, across: BorderLines, crossing: number, line: number): number {
  const before = across.at(crossing, line - 1);
  const after = across.at(crossing, line);
  const crosser = compare(before, after) > 0 ? before : after;
  const half = halve(crosser?.width ?? 0);
  return compare(border, next) >= 0 && compare(border, crosser) >= 0 ? half : -half;
}

/** `rowOffsets` and `columnOffsets` hold every grid line, the last too. */
export function collapsedEdgesOf(
  borders: CollapsedBorders,
  rowOffsets: readonly number[],
  columnOffsets: readonly number[],
  isHorizontal: boolean,
  toPhysical: (rect: LogicalRect) => Rect,
): CollapsedEdge[] {
  const rows: Lines = { borders: borders.rowLines, offsets: rowOffsets };
  const columns: Lines = { borders: borders.columnLines, offsets: columnOffsets };
  const edges: CollapsedEdge[] = [];
  const add = (along: Lines, across: Lines, line: number, track: number): void => {
    const border = along.borders.at(line, track);
    if (!border || track + 1 >= across.offsets.length) return;
    const start =
      across.offsets[track] - overhang(border, along.borders.at(line, track - 1), across.borders, track, line);
    const end =
      across.offsets[track + 1] + overhang(border, along.borders.at(line, track + 1), across.borders, track + 1, line);
    const side = along.offsets[line] - halve(border.width);
    const rect =
      along === rows
        ? { inlineOffset: start, inlineSize: end - start, blockOffset: side, blockSize: border.width }
        : { inlineOffset: side, inlineSize: border.width, blockOffset: start, blockSize: end - start };
    if (end > start)
      edges.push({
        rect: toPhysical(rect),
        isHorizontal: (along === rows) === isHorizontal,
        style: drawnStyle(border),
        color: border.color,
      });
  };
  for (let row = 0; row < rowOffsets.length; row++) {
    for (let column = 0; column < columnOffsets.length; column++) {
      add(columns, rows, column, row);
      add(rows, columns, row, column);
    }
  }
  return edges;
}

/** https://drafts.csswg.org/css2/#table-border-styles */
function drawnStyle({ style }: Border): Border['style'] {
  return style === 'inset' ? 'ridge' : style === 'outset' ? 'groove' : style;
}
