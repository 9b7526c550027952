import type { Color } from '../../base/color.js';
import type { Point, Rect, Side } from '../../base/geometry.js';
import type { DisplayListBuilder } from '../builder.js';
import { boundsOfPoints } from '../rects.js';
import { paintBrokenLine } from './dashes.js';
import { isTopOrLeft, reliefColor, type Edge } from './edge.js';

/** How far each end of a side is cut back at its inner edge: top or left first. */
export type Mitres = readonly [number, number];

export function isHorizontal(side: Side): boolean {
  return side === 'top' || side === 'bottom';
}

/** The point that lies `along` a side of a rectangle, from its top or left end, and `depth` in from that side. */
export function pointOnSide({ x, y, width, height }: Rect, side: Side, along: number, depth: number): Point {
  if (isHorizontal(side)) return { x: x + along, y: side === 'top' ? y + depth : y + height - depth };
  return { x: side === 'left' ? x + depth : x + width - depth, y: y + along };
}

/** Draws one side of a box without curves, which fills `rect` but for its mitres. Also draws rules. */
export function paintStraightSide(
  list: DisplayListBuilder,
  rect: Rect,
  side: Side,
  edge: Edge,
  mitres: Mitres = [0, 0],
): void {
  const { width, style, color } = edge;
  const length = isHorizontal(side) ? rect.width : rect.height;
  const stripe = (from: number, to: number, paint: Color): void => {
    const cut = (end: number, depth: number): number => Math.round((mitres[end] * depth) / width);
    const points = [
      pointOnSide(rect, side, cut(0, from), from),
      pointOnSide(rect, side, cut(0, to), to),
      pointOnSide(rect, side, length - cut(1, to), to),
      pointOnSide(rect, side, length - cut(1, from), from),
    ];
    if (mitres[0] === 0 && mitres[1] === 0) list.fillRect(boundsOfPoints(points), paint);
    else list.fill({ kind: 'polygon', points, fillRule: 'nonzero' }, paint);
  };
  if (length <= 0 || width <= 0) return;
  switch (style) {
    case 'dotted':
    case 'dashed':
      return paintBrokenLine(list, rect, isHorizontal(side), edge);
    case 'double': {
      const third = Math.floor((width + 1) / 3);
      stripe(0, third, color);
      return stripe(width - third, width, color);
    }
    case 'groove':
    case 'ridge': {
      const half = isTopOrLeft(side) ? Math.ceil(width / 2) : Math.floor(width / 2);
      stripe(0, half, reliefColor(color, side, style === 'groove' ? 'inset' : 'outset'));
      return stripe(half, width, reliefColor(color, side, style === 'groove' ? 'outset' : 'inset'));
    }
    case 'inset':
    case 'outset':
      return stripe(0, width, reliefColor(color, side, style));
    case 'solid':
      return stripe(0, width, color);
  }
}
