/** Draws a decoration line in each `text-decoration-style`, with Chromium's geometry. */
import type { Color } from '../../base/color.js';
import type { Rect } from '../../base/geometry.js';
import { type DisplayListBuilder, rectShape } from '../builder.js';
import type { DecorationLine } from './decoration-lines.js';

const MAX_REPEATS = 10_000;

/** A decoration line at its place. `rect` is as high as the line is thick, and not snapped. */
export interface PlacedLine {
  readonly line: DecorationLine;
  readonly rect: Rect;
}

/** From the first line of a `double` decoration to the second. */
function doubleOffsetOf({ kind, thickness }: DecorationLine): number {
  return kind === 'underline' ? thickness + 1 : kind === 'overline' ? -(thickness + 1) : Math.floor(thickness + 1);
}

interface Wave {
  readonly axis: number;
  readonly length: number;
  /** From the axis to the control points of its curves. */
  readonly reach: number;
  readonly top: number;
  readonly bottom: number;
}

function waveOf({ line, rect }: PlacedLine): Wave {
  const { kind, thickness } = line;
  const reach = 0.5 + Math.round(3 * thickness + 0.5);
  const halfHeight = reach / Math.sqrt(12) + thickness / 2;
  const origin = rect.y + (kind === 'line-through' ? 0 : doubleOffsetOf(line));
  const top = Math.floor(0.5 - halfHeight);
  const snappedTop = Math.round(origin + top);
  return {
    axis: snappedTop - top + 0.5,
    length: 1 + 2 * Math.round(2 * thickness + 0.5),
    reach,
    top: snappedTop,
    bottom: snappedTop - top + Math.ceil(0.5 + halfHeight),
  };
}

/** The area of a line, in which glyphs interrupt it. */
export function lineBounds(placed: PlacedLine): Rect {
  const { line, rect } = placed;
  if (line.style === 'wavy') {
    const { top, bottom } = waveOf(placed);
    return { ...rect, y: top, height: bottom - top };
  }
  if (line.style !== 'double') return rect;
  const offset = doubleOffsetOf(line);
  return { ...rect, y: rect.y + Math.min(0, offset), height: rect.height + Math.abs(offset) };
}

function paintSolid(list: DisplayListBuilder, { x, y, width, height }: Rect, color: Color): void {
  list.fill(rectShape({ x, y: Math.floor(y + 0.5), width, height: Math.max(1, Math.floor(height)) }), color);
}

function paintWave(list: DisplayListBuilder, placed: PlacedLine, color: Color): void {
  const { rect, line } = placed;
  const { axis, length, reach } = waveOf(placed);
  const curve = `c${length / 2} ${reach} ${length / 2} ${-reach} ${length} 0`;
  const data = `M${Math.floor(rect.x) - length} ${axis}${curve.repeat(Math.min(MAX_REPEATS, Math.ceil(rect.width / length) + 2))}`;
  list.clip(rectShape(lineBounds(placed)), () =>
    list.stroke({ kind: 'path', data, fillRule: 'nonzero' }, color, { width: line.thickness }),
  );
}

/** The gap nearest to `gap` with which a whole number of dashes fills the length. */
function fittedGap(length: number, dash: number, gap: number): number {
  const fewer = Math.floor((length + gap) / (dash + gap));
  const wide = (length - fewer * dash) / (fewer - 1);
  const narrow = (length - (fewer + 1) * dash) / fewer;
  return narrow <= 0 || Math.abs(wide - gap) < Math.abs(narrow - gap) ? wide : narrow;
}

function dashesOf(isDashed: boolean, width: number, length: number): number[] {
  if (!isDashed && width > 3)
    return [0, length < 2 * width ? 2 * width : fittedGap(length, width, width) + width - 0.01];
  const dash = width * (!isDashed ? 1 : width >= 3 ? 2 : 3);
  const gap = width * (!isDashed || width >= 3 ? 1 : 2);
  if (length <= 2 * dash) return [];
  if (length <= 2 * dash + gap) return [dash, gap].map((part) => (part * length) / (2 * dash + gap));
  return [dash, isDashed ? fittedGap(length, dash, gap) : gap];
}

function paintDashes(list: DisplayListBuilder, { line, rect }: PlacedLine, color: Color): void {
  const width = Math.round(line.thickness);
  const isRound = line.style === 'dotted' && width > 3;
  const left = Math.trunc(rect.x);
  const right = Math.trunc(rect.x + rect.width);
  const inset = isRound ? width / 2 : 0;
  const y = Math.floor(rect.y + Math.max(line.thickness / 2, 0.5)) + (width % 2) / 2;
  const dashes = dashesOf(line.style === 'dashed', width, right - left);
  const period = dashes[0] + dashes[1];
  // Chromium: dashes of whole pixels are drawn as rectangles, whose edges are softened more exactly than a path's.
  if (!isRound && dashes[0] === dashes[1] && Number.isInteger(dashes[0]) && right - left < MAX_REPEATS * period) {
    for (let x = left; x < right; x += period)
      list.fillRect(
        { x, y: y - line.thickness / 2, width: Math.min(dashes[0], right - x), height: line.thickness },
        color,
      );
    return;
  }
  list.stroke({ kind: 'path', data: `M${left + inset} ${y}H${right - inset}`, fillRule: 'nonzero' }, color, {
    width: line.thickness,
    cap: isRound ? 'round' : 'butt',
    dashes,
  });
}

export function paintLine(list: DisplayListBuilder, placed: PlacedLine, color: Color): void {
  const { line, rect } = placed;
  if (line.style === 'wavy') return paintWave(list, placed, color);
  if (line.style === 'dotted' || line.style === 'dashed') return paintDashes(list, placed, color);
  paintSolid(list, rect, color);
  if (line.style === 'double') paintSolid(list, { ...rect, y: rect.y + doubleOffsetOf(line) }, color);
}
