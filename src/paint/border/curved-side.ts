import type { Point, Side, Sides } from '../../base/geometry.js';
import { rectShape, type DisplayListBuilder } from '../builder.js';
import type { RectShape } from '../display-list.js';
import { insetShape } from '../radii.js';
import { mapSides } from '../rects.js';
import { dashPattern, hasRoundDots } from './dashes.js';
import { reliefColor, type Edge } from './edge.js';

/** A border, or an outline that is drawn like one. */
export interface Border {
  readonly outer: RectShape;
  readonly inner: RectShape;
  readonly edges: Sides<Edge>;
  /** The outer shape is already the clip. */
  readonly isClipped: boolean;
}

/** The shape at a fraction of the way from the outer edge to the inner one. */
export function shapeWithin({ outer, edges }: Border, fraction: number, round: (px: number) => number): RectShape {
  return insetShape(
    outer,
    mapSides((side) => round(edges[side].width * fraction)),
  );
}

/** Chromium: a curve is measured by its chords, of which there are enough to stay within half a pixel of it. */
function cornerLength({ x, y }: Point): number {
  let chords = 1;
  while (chords < 64 && Math.max(x, y) * (1 - Math.cos(Math.PI / 4 / chords)) > (chords === 1 ? Math.SQRT1_2 : 0.5))
    chords *= 2;
  let length = 0;
  for (let chord = 0; chord < chords; chord++) {
    const [from, to] = [chord, chord + 1].map((end) => (end * Math.PI) / 2 / chords);
    length += Math.hypot(x * (Math.cos(to) - Math.cos(from)), y * (Math.sin(to) - Math.sin(from)));
  }
  return length;
}

function perimeter({ rect, radii }: RectShape): number {
  const square = 2 * (rect.width + rect.height);
  return radii?.reduce((length, radius) => length + cornerLength(radius) - radius.x - radius.y, square) ?? square;
}

/** Draws the whole way round in the style of one side. The clip must already be that side's part of the border. */
export function paintCurvedSide(
  list: DisplayListBuilder,
  border: Border,
  side: Side,
  edge: Edge,
  widest: number,
): void {
  const { style, color } = edge;
  const all = rectShape(border.outer.rect);
  switch (style) {
    case 'dotted':
    case 'dashed': {
      const middle = shapeWithin(border, 1 / 2, Math.floor);
      // The stroke is wider than the border, so that the clip alone shapes its sides.
      const width = hasRoundDots(edge) ? edge.width : widest * 2.2;
      return list.stroke(middle, color, { width, ...dashPattern(edge, Math.floor(perimeter(middle)), true) });
    }
    case 'double':
      list.clip(shapeWithin(border, 2 / 3, Math.round), () => list.fill(all, color));
      return list.clipOut(shapeWithin(border, 1 / 3, Math.round), () => list.fill(all, color));
    case 'groove':
    case 'ridge':
      list.fill(all, reliefColor(color, side, style === 'groove' ? 'inset' : 'outset'));
      return list.clip(shapeWithin(border, 1 / 2, Math.floor), () =>
        list.fill(all, reliefColor(color, side, style === 'groove' ? 'outset' : 'inset')),
      );
    case 'inset':
    case 'outset':
      return list.fill(all, reliefColor(color, side, style));
    case 'solid':
      return list.fill(all, color);
  }
}
