import type { Point, Rect, Side, Sides } from '../base/geometry.js';

export const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left'];

/** Larger than any page, and still exact in single precision. */
export const EVERYWHERE: Rect = { x: -(2 ** 23), y: -(2 ** 23), width: 2 ** 26, height: 2 ** 26 };

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export function mapSides<T>(value: (side: Side) => T): Sides<T> {
  return { top: value('top'), right: value('right'), bottom: value('bottom'), left: value('left') };
}

export function allSides<T>(value: T): Sides<T> {
  return { top: value, right: value, bottom: value, left: value };
}

export function offsetRect(rect: Rect, by: Point): Rect {
  return { x: rect.x + by.x, y: rect.y + by.y, width: rect.width, height: rect.height };
}

export function inflateRect({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: Math.max(0, width + 2 * by), height: Math.max(0, height + 2 * by) };
}

export function rectFromEdges(left: number, top: number, right: number, bottom: number): Rect {
  return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

export function outsetRect({ x, y, width, height }: Rect, by: Sides): Rect {
  return rectFromEdges(x - by.left, y - by.top, x + width + by.right, y + height + by.bottom);
}

/** The smallest rectangle of whole pixels around another. */
export function enclosingRect({ x, y, width, height }: Rect): Rect {
  return rectFromEdges(Math.floor(x), Math.floor(y), Math.ceil(x + width), Math.ceil(y + height));
}

export function intersects(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function containsRect(outer: Rect, inner: Rect): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    outer.x + outer.width >= inner.x + inner.width &&
    outer.y + outer.height >= inner.y + inner.height
  );
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function boundsOfPoints(points: readonly Point[]): Rect {
  if (points.length === 0) return NOWHERE;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return rectFromEdges(left, top, right, bottom);
}
