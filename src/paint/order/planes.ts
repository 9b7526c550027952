/** Flat pictures in a 3D rendering context. */
import { intersectionOf, isEmpty, type Point, type Rect } from '../../base/geometry.js';
import type { DisplayListBuilder } from '../builder.js';
import type { DisplayItem } from '../display-list.js';
import {
  clipPolygon,
  determinant4,
  flatten,
  hasPerspective,
  invertProjection,
  planeProjection,
  projectRect,
  showsBackFace,
  type Matrix4,
} from '../matrix4.js';
import { cornersOf, enclosingRect } from '../rects.js';

export interface Plane {
  readonly matrix: Matrix4;
  readonly items: readonly DisplayItem[];
  /** The border box, in the plane's own space. */
  readonly rect: Rect;
  readonly hidesBack: boolean;
}

/** Beyond this many planes, only their centres are compared: cutting each by all others takes quadratic time. */
const MOST_PLANES_TO_CUT = 24;

/** Depths closer than this are one plane, in which the painting order decides. */
const SAME_DEPTH = 1e-3;

function addTransformed(list: DisplayListBuilder, matrix: Matrix4, items: readonly DisplayItem[]): void {
  // https://drafts.csswg.org/css-transforms-1/#transform-function-lists: what cannot be inverted is not shown.
  if (items.length === 0 || determinant4(matrix) === 0) return;
  if (hasPerspective(matrix)) list.add({ kind: 'projection', matrix: planeProjection(matrix), items });
  else list.add({ kind: 'transform', matrix: flatten(matrix), items });
}

function depthOfCenter({ matrix: m, rect }: Plane): number {
  const [x, y] = [rect.x + rect.width / 2, rect.y + rect.height / 2];
  return Math.round((m[2] * x + m[6] * y + m[14]) / (m[3] * x + m[7] * y + m[15]) / SAME_DEPTH) || 0;
}

/** The depth of a plane at a point of the picture, which is linear in that point. Null for a plane seen edge on. */
function depthFunction({ matrix: m }: Plane): ((point: Point) => number) | null {
  const inverse = invertProjection(planeProjection(m));
  if (inverse === null) return null;
  const [a, b, c] = [0, 1, 2].map((i) => m[2] * inverse[i] + m[6] * inverse[i + 3] + m[14] * inverse[i + 6]);
  return ({ x, y }) => a * x + b * y + c;
}

/** The part of the picture in which `plane` overlaps `other` and lies in front of it. */
function partInFront(plane: Plane, other: Plane): Point[] {
  const [own, others] = [depthFunction(plane), depthFunction(other)];
  const [a, b] = [plane, other].map(({ matrix, rect }) => projectRect(planeProjection(matrix), rect));
  const overlap = intersectionOf(a, b);
  if (own === null || others === null || isEmpty(overlap)) return [];
  return clipPolygon(cornersOf(enclosingRect(overlap)), (point) => own(point) - others(point) - SAME_DEPTH);
}

/**
 * https://drafts.csswg.org/css-transforms-2/#3d-transform-rendering
 * Planes are drawn back to front by their centres. Where an earlier one comes through a later one, the later is drawn
 * with a hole, and that part of it goes under the earlier one.
 */
export function addPlanes(list: DisplayListBuilder, unsorted: readonly Plane[]): void {
  const planes = unsorted
    .filter(({ items, hidesBack, matrix }) => items.length > 0 && !(hidesBack && showsBackFace(matrix)))
    .sort((a, b) => depthOfCenter(a) - depthOfCenter(b));
  const draw = (plane: Plane): void => addTransformed(list, plane.matrix, plane.items);
  if (planes.length === 1 || planes.length > MOST_PLANES_TO_CUT) return planes.forEach(draw);
  const cuts = planes.map((plane, index) =>
    planes
      .slice(0, index)
      .map((earlier) => ({ earlier, points: partInFront(earlier, plane) }))
      .filter(({ points }) => points.length > 2),
  );
  const drawExcept = (plane: Plane, holes: readonly { points: Point[] }[]): void => {
    if (holes.length === 0) return draw(plane);
    const { points } = holes[0];
    list.clipOut({ kind: 'polygon', points, fillRule: 'nonzero' }, () => drawExcept(plane, holes.slice(1)), false);
  };
  planes.forEach((plane, index) => {
    cuts.forEach((own, later) => {
      const at = own.findIndex(({ earlier }) => earlier === plane);
      if (at < 0) return;
      const { points } = own[at];
      list.clip(
        { kind: 'polygon', points, fillRule: 'nonzero' },
        () => drawExcept(planes[later], own.slice(0, at)),
        false,
      );
    });
    drawExcept(plane, cuts[index]);
  });
}
