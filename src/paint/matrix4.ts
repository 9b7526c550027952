import type { Point, Rect } from '../base/geometry.js';
import type { Matrix } from './matrix.js';
import { boundsOfPoints, cornersOf } from './rects.js';

/** The 16 values of `matrix3d()`: column by column. */
export type Matrix4 = readonly number[];

export const IDENTITY_4: Matrix4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Points with a smaller w lie behind the viewer, or too near to draw. */
const NEAREST_W = 1e-4;

export function translation4(x: number, y: number, z: number = 0): Matrix4 {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

/** The last matrix applies first, as in a list of transform functions. */
export function product4(...matrices: Matrix4[]): Matrix4 {
  return matrices.reduce(multiply4, IDENTITY_4);
}

export function multiply4(outer: Matrix4, inner: Matrix4): Matrix4 {
  if (outer === IDENTITY_4) return inner;
  return inner.map((_, index) => {
    const row = index & 3;
    const column = index - row;
    return (
      outer[row] * inner[column] +
      outer[row + 4] * inner[column + 1] +
      outer[row + 8] * inner[column + 2] +
      outer[row + 12] * inner[column + 3]
    );
  });
}

export function isTranslation4(m: Matrix4): boolean {
  return m.every((value, index) => value === IDENTITY_4[index] || (index >= 12 && index < 15));
}

/** Whether the plane z = 0 is foreshortened. */
export function hasPerspective(m: Matrix4): boolean {
  return m[3] !== 0 || m[7] !== 0 || m[15] <= 0;
}

/** What the matrix does to the plane z = 0, if it has no perspective. */
export function flatten(m: Matrix4): Matrix {
  const w = m[15];
  return { a: m[0] / w, b: m[1] / w, c: m[4] / w, d: m[5] / w, e: m[12] / w, f: m[13] / w };
}

/** The matrix with all that concerns z taken out. */
export function withoutDepth(m: Matrix4): Matrix4 {
  return [m[0], m[1], 0, m[3], m[4], m[5], 0, m[7], 0, 0, 1, 0, m[12], m[13], 0, m[15]];
}

/** What the matrix does to the plane z = 0, as three rows of three. */
export function planeProjection(m: Matrix4): number[] {
  return [m[0], m[4], m[12], m[1], m[5], m[13], m[3], m[7], m[15]];
}

function determinant3([a, b, c, d, e, f, g, h, i]: readonly number[]): number {
  return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
}

/** Of three rows of three. Null if the projection flattens the plane. */
export function invertProjection(m: readonly number[]): number[] | null {
  const [a, b, c, d, e, f, g, h, i] = m;
  const factor = 1 / determinant3(m);
  if (!Number.isFinite(factor)) return null;
  const rows = [
    [e * i - f * h, c * h - b * i, b * f - c * e],
    [f * g - d * i, a * i - c * g, c * d - a * f],
    [d * h - e * g, b * g - a * h, a * e - b * d],
  ];
  return rows.flat().map((value) => value * factor);
}

/** The determinant of what is left without one column and the third row. */
function depthMinor(m: Matrix4, column: number): number {
  return determinant3(m.filter((_, index) => index >> 2 !== column && (index & 3) !== 2));
}

export function determinant4(m: Matrix4): number {
  return m[2] * depthMinor(m, 0) - m[6] * depthMinor(m, 1) + m[10] * depthMinor(m, 2) - m[14] * depthMinor(m, 3);
}

/** https://drafts.csswg.org/css-transforms-2/#backface-visibility-property */
export function showsBackFace(m: Matrix4): boolean {
  return depthMinor(m, 2) * determinant4(m) < -1e-7;
}

/** The part of a convex polygon where `side`, a linear function, is not negative. */
export function clipPolygon(points: readonly Point[], side: (point: Point) => number): Point[] {
  return points.flatMap((from, index) => {
    const to = points[(index + 1) % points.length];
    const [start, end] = [side(from), side(to)];
    const kept = start >= 0 ? [from] : [];
    if (start >= 0 === end >= 0) return kept;
    const t = start / (start - end);
    return [...kept, { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t }];
  });
}

/** The bounding box of what a projection, of three rows of three, leaves in front of the viewer. */
export function projectRect(m: readonly number[], rect: Rect): Rect {
  const w = ({ x, y }: Point): number => m[6] * x + m[7] * y + m[8];
  const inFront = clipPolygon(cornersOf(rect), (point) => w(point) - NEAREST_W);
  return boundsOfPoints(
    inFront.map((p) => ({ x: (m[0] * p.x + m[1] * p.y + m[2]) / w(p), y: (m[3] * p.x + m[4] * p.y + m[5]) / w(p) })),
  );
}
