import type { Point, Rect } from '../base/geometry.js';

/** A 2D affine transform, as in `matrix(a, b, c, d, e, f)`. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

export function translation(x: number, y: number): Matrix {
  return { a: 1, b: 0, c: 0, d: 1, e: x, f: y };
}

export function scaling(x: number, y: number): Matrix {
  return { a: x, b: 0, c: 0, d: y, e: 0, f: 0 };
}

/** The transform that takes `from` onto `to`. */
export function rectToRect(from: Rect, to: Rect): Matrix {
  const a = to.width / from.width;
  const d = to.height / from.height;
  return { a, b: 0, c: 0, d, e: to.x - from.x * a, f: to.y - from.y * d };
}

/** Applies `inner` first, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    e: outer.a * inner.e + outer.c * inner.f + outer.e,
    f: outer.b * inner.e + outer.d * inner.f + outer.f,
  };
}

/** Null if the transform flattens the plane. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | null {
  const factor = 1 / (a * d - b * c);
  if (!Number.isFinite(factor) || factor === 0) return null;
  return {
    a: d * factor,
    b: -b * factor,
    c: -c * factor,
    d: a * factor,
    e: (c * f - d * e) * factor,
    f: (b * e - a * f) * factor,
  };
}

export function isTranslation({ a, b, c, d }: Matrix): boolean {
  return a === 1 && b === 0 && c === 0 && d === 1;
}

export function mapPoint({ a, b, c, d, e, f }: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The bounding box of a transformed rectangle. */
export function mapRect({ a, b, c, d, e, f }: Matrix, { x, y, width, height }: Rect): Rect {
  return {
    x: a * x + c * y + e + Math.min(0, a * width) + Math.min(0, c * height),
    y: b * x + d * y + f + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}
