/** https://drafts.csswg.org/css-grid-2/#line-placement */
import type { GridLine } from '../../css/values/computed/grid.js';
import type { ExplicitAxis } from './explicit-grid.js';
import type { Span } from './span.js';

type Edge = 'start' | 'end';

/**
 * What an item's two placement properties of one axis say: its lines, counted from the start of the explicit grid, or
 * only how many tracks it spans. https://drafts.csswg.org/css-grid-2/#grid-placement-errors
 */
export function resolvePlacement(start: GridLine, end: GridLine, axis: ExplicitAxis): Span | number {
  const startLine = definiteLine(start, 'start', axis);
  const endLine = definiteLine(end, 'end', axis);
  if (startLine !== null && endLine !== null) {
    if (startLine === endLine) return { start: startLine, end: startLine + 1 };
    return { start: Math.min(startLine, endLine), end: Math.max(startLine, endLine) };
  }
  if (startLine !== null) return { start: startLine, end: lineAcross(end, startLine, 'end', axis) };
  if (endLine !== null) return { start: lineAcross(start, endLine, 'start', axis), end: endLine };
  const span = start === 'auto' ? end : start;
  return span !== 'auto' && span.kind === 'span' && span.name === null ? span.count : 1;
}

/** Null for `auto` and a span. */
function definiteLine(line: GridLine, edge: Edge, axis: ExplicitAxis): number | null {
  if (line === 'auto' || line.kind === 'span') return null;
  if (line.kind === 'area') return axis.linesNamed(`${line.name}-${edge}`).at(0) ?? nthLineNamed(line.name, 1, axis);
  if (line.name !== null) return nthLineNamed(line.name, line.count, axis);
  return line.count > 0 ? line.count - 1 : axis.trackCount + 1 + line.count;
}

/** A negative `count` is from the end. */
function nthLineNamed(name: string, count: number, axis: ExplicitAxis): number {
  return count > 0 ? namedLineAfter(-1, name, count, axis) : namedLineBefore(axis.trackCount + 1, name, -count, axis);
}

/** The line at `edge`, which is `auto` or a span, of an item whose other line is `from`. */
function lineAcross(line: GridLine, from: number, edge: Edge, axis: ExplicitAxis): number {
  const direction = edge === 'end' ? 1 : -1;
  if (line === 'auto' || line.kind !== 'span') return from + direction;
  if (line.name === null) return from + direction * line.count;
  return (edge === 'end' ? namedLineAfter : namedLineBefore)(from, line.name, line.count, axis);
}

/** Where too few lines have the name, all implicit lines on that side have it. */
function namedLineAfter(from: number, name: string, count: number, axis: ExplicitAxis): number {
  const lines = axis.linesNamed(name);
  const first = lines.findIndex((line) => line > from);
  const missing = count - (first < 0 ? 0 : lines.length - first);
  return missing > 0 ? Math.max(from, axis.trackCount) + missing : lines[first + count - 1];
}

function namedLineBefore(from: number, name: string, count: number, axis: ExplicitAxis): number {
  const lines = axis.linesNamed(name);
  const missing = count - (lines.findLastIndex((line) => line < from) + 1);
  return missing > 0 ? Math.min(from, 0) - missing : lines[-missing];
}
