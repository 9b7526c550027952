import { BLACK, WHITE } from '../../base/color.js';
import { isEmpty, type Rect } from '../../base/geometry.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../css/values/computed/color.js';
import { rectShape, type DisplayListBuilder } from '../builder.js';
import type { Radii, RectShape } from '../display-list.js';
import type { PaintedBox } from '../painted-box.js';
import { insetRadii, insetShape } from '../radii.js';
import { allSides, intersects, NOWHERE, outsetRect, rectFromEdges } from '../rects.js';
import { paintBorder } from './border.js';
import { createEdge } from './edge.js';

export function hasOutline({ outlineStyle, outlineWidth }: ComputedStyle): boolean {
  return outlineStyle !== 'none' && (outlineWidth > 0 || outlineStyle === 'auto');
}

/** A negative offset takes an outline in to the middle of its box, and no further. */
function offsetShape({ rect, radii }: RectShape, offset: number, width: number): RectShape {
  const x = Math.max(offset, -Math.floor(rect.width / 2)) + width;
  const y = Math.max(offset, -Math.floor(rect.height / 2)) + width;
  return rectShape(
    outsetRect(rect, { top: y, right: x, bottom: y, left: x }),
    insetRadii(radii, allSides(-offset - width)),
  );
}

/** Chromium: `outline-style: auto` is a ring two pixels wide with a thin halo, whatever its width. */
function paintFocusRing(list: DisplayListBuilder, shape: RectShape, style: ComputedStyle): void {
  const offset = Math.trunc(style.outlineOffset) - (style.borderTopWidth >= 1 ? 1 : 0);
  const { rect, radii } = offsetShape(shape, offset, 0);
  const corner = { x: 2, y: 2 };
  const rounded: Radii = radii ?? [corner, corner, corner, corner];
  const ring = rectShape(rect, rounded);
  list.stroke(insetShape(ring, allSides(-1)), style.usedColorScheme === 'dark' ? BLACK : WHITE, { width: 2 });
  list.stroke(ring, resolveColor(style.outlineColor, style.color), { width: 2 });
}

/** What joins two rectangles, one above the other, whose outlines of this width meet. */
function passageBetween(a: Rect, b: Rect, width: number): Rect {
  const [top, bottom] = [Math.min(a.y + a.height, b.y + b.height), Math.max(a.y, b.y)];
  if (bottom - top > 2 * width) return NOWHERE;
  return rectFromEdges(Math.max(a.x, b.x), top, Math.min(a.x + a.width, b.x + b.width), bottom);
}

function clipOutAll(list: DisplayListBuilder, holes: readonly Rect[], paint: () => void): void {
  if (holes.length === 0) paint();
  else list.clipOut(rectShape(holes[0]), () => clipOutAll(list, holes.slice(1), paint));
}

/** https://drafts.csswg.org/css-ui-4/#outline-props. Pieces of a box that touch share one outline. */
export function paintOutline(list: DisplayListBuilder, pieces: readonly PaintedBox[]): void {
  const { style } = pieces[0];
  const { outlineWidth: width, outlineStyle } = style;
  const shapes = pieces.map((piece) => piece.shapeAt('border-box'));
  if (outlineStyle === 'auto') return shapes.forEach((shape) => paintFocusRing(list, shape, style));
  const offset = Math.trunc(style.outlineOffset);
  const edges = allSides(createEdge(width, outlineStyle, resolveColor(style.outlineColor, style.color)));
  shapes.forEach((shape, index) => {
    const outer = offsetShape(shape, offset, width);
    const holes = [shapes[index - 1], shapes[index + 1]]
      .flatMap((other) => (other ? [offsetShape(other, offset, 0).rect] : []))
      .flatMap((other) => [other, passageBetween(offsetShape(shape, offset, 0).rect, other, width)])
      .filter((hole) => !isEmpty(hole) && intersects(hole, outer.rect));
    clipOutAll(list, holes, () =>
      paintBorder(list, { outer, inner: insetShape(outer, allSides(width)), edges, isClipped: false }),
    );
  });
}
