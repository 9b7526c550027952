import { insetRect, type Point, type Rect, type Sides, type Size } from '../base/geometry.js';
import { resolveLength, type Pair } from '../css/values/computed/length.js';
import { rectShape } from './builder.js';
import type { Radii, RectShape } from './display-list.js';
import { inflateRect } from './rects.js';

export const SQUARE: Point = { x: 0, y: 0 };

/** Null where every corner is square. A corner with one radius of 0 is square. */
export function mapRadii(radii: Radii | null, change: (radius: Point, corner: number) => Point): Radii | null {
  if (radii === null) return null;
  const at = (corner: number): Point => {
    const radius = radii[corner] === SQUARE ? SQUARE : change(radii[corner], corner);
    return radius.x > 0 && radius.y > 0 ? radius : SQUARE;
  };
  const changed: Radii = [at(0), at(1), at(2), at(3)];
  return changed.every((radius) => radius === SQUARE) ? null : changed;
}

/** `corners` run clockwise from the top left. */
export function resolveRadii(corners: readonly Pair[], { width, height }: Size): Radii | null {
  const at = (corner: number): Point => ({
    x: resolveLength(corners[corner].x, width),
    y: resolveLength(corners[corner].y, height),
  });
  return mapRadii([at(0), at(1), at(2), at(3)], (radius) => radius);
}

/** What the radii must be multiplied by so that no two overlap. */
export function overlapFactor([topLeft, topRight, bottomRight, bottomLeft]: Radii, { width, height }: Size): number {
  const horizontal = Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x);
  const vertical = Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y);
  return Math.min(1, width / horizontal, height / vertical);
}

/** https://drafts.csswg.org/css-backgrounds-3/#corner-overlap */
export function fittedShape(rect: Rect, radii: Radii | null): RectShape {
  const factor = radii === null ? 1 : overlapFactor(radii, rect);
  return rectShape(rect, factor < 1 ? mapRadii(radii, ({ x, y }) => ({ x: x * factor, y: y * factor })) : radii);
}

/** https://drafts.csswg.org/css-backgrounds-3/#corner-shaping */
export function insetRadii(radii: Radii | null, by: Sides): Radii | null {
  return mapRadii(radii, ({ x, y }, corner) => ({
    x: x - (corner === 0 || corner === 3 ? by.left : by.right),
    y: y - (corner < 2 ? by.top : by.bottom),
  }));
}

export function insetShape({ rect, radii }: RectShape, by: Sides): RectShape {
  return rectShape(insetRect(rect, by), insetRadii(radii, by));
}

/** https://drafts.csswg.org/css-backgrounds-3/#outset-adjusted-border-radius */
export function spreadShape({ rect, radii }: RectShape, spread: number): RectShape {
  const grow = (radius: number, coverage: number): number => {
    if (radius > spread || coverage > 1) return radius + spread;
    return radius + spread * (1 - (1 - radius / spread) ** 3 * (1 - coverage ** 3));
  };
  const grown = mapRadii(radii, ({ x, y }) => {
    const coverage = 2 * Math.min(x / rect.width, y / rect.height);
    return { x: grow(x, coverage), y: grow(y, coverage) };
  });
  return fittedShape(inflateRect(rect, spread), grown);
}
