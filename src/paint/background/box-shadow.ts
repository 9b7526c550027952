import type { Color } from '../../base/color.js';
import { isEmpty, unionOf } from '../../base/geometry.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { Shadow } from '../../css/values/computed/effects.js';
import { rectShape, type DisplayListBuilder } from '../builder.js';
import type { RectShape, Shape } from '../display-list.js';
import { limitBlur } from '../limits.js';
import type { PaintedBox } from '../painted-box.js';
import { insetShape, spreadShape } from '../radii.js';
import { allSides, inflateRect, mapSides, offsetRect, outsetRect } from '../rects.js';

/** How far the shadows of a box can reach beyond it. */
export function shadowReach(shadows: readonly Shadow[]): number {
  let reach = 0;
  for (const { x, y, blur, spread } of shadows)
    reach = Math.max(reach, Math.max(Math.abs(x), Math.abs(y)) + 1.5 * blur + Math.abs(spread) + 1);
  return reach;
}

/** Calls `paint` for each visible shadow of one kind, back to front. */
function forEachShadow(box: PaintedBox, inset: boolean, paint: (shadow: Shadow, color: Color) => void): void {
  for (const shadow of box.style.boxShadow.toReversed()) {
    const color = resolveColor(shadow.color, box.style.color);
    const isHidden = shadow.x === 0 && shadow.y === 0 && shadow.blur === 0 && shadow.spread === 0;
    if (shadow.inset !== inset || color.alpha === 0 || isHidden) continue;
    paint({ ...shadow, blur: limitBlur(shadow.blur, box.box.page.job) }, color);
  }
}

function addShadow(list: DisplayListBuilder, shape: Shape, color: Color, blur: number): void {
  if (blur === 0) list.fill(shape, color);
  else list.add({ kind: 'shadow', shape, color, sigma: blur / 2 });
}

/** The shape, carried on past the edges at which its box is sliced, so that no shadow turns the corner there. */
function continued(box: PaintedBox, shape: RectShape): RectShape {
  if (box.fragment.slice === null) return shape;
  const reach = 2 * shadowReach(box.style.boxShadow);
  const outsets = mapSides((side) => (box.edges[side] ? 0 : reach));
  return rectShape(outsetRect(shape.rect, outsets), shape.radii);
}

/** https://drafts.csswg.org/css-backgrounds-3/#shadow-shape. `fillsBox`: its background is painted on the box. */
export function paintOuterShadows(list: DisplayListBuilder, box: PaintedBox, fillsBox: boolean): void {
  const { style, edges } = box;
  const border = box.shapeAt('border-box');
  const caster = continued(box, border);
  const shadows = list.record(() =>
    forEachShadow(box, false, (shadow, color) => {
      const { rect, radii } = spreadShape(caster, shadow.spread);
      if (!isEmpty(rect)) addShadow(list, rectShape(offsetRect(rect, shadow), radii), color, shadow.blur);
    }),
  );
  // Chromium: the shadow runs on for a pixel under an opaque background, so that no seam shows at a curve.
  const isCovered = fillsBox && resolveColor(style.backgroundColor, style.color).alpha === 1;
  const hole = isCovered ? insetShape(border, allSides(1)) : border;
  const outsets = mapSides((side) => (edges[side] ? Math.ceil(shadowReach(style.boxShadow)) : 0));
  list.clip(caster === border ? null : rectShape(outsetRect(border.rect, outsets)), () => {
    if (isEmpty(hole.rect)) list.addAll(shadows);
    else list.clipOut(hole, () => list.addAll(shadows));
  });
}

export function paintInnerShadows(list: DisplayListBuilder, box: PaintedBox): void {
  const padding = box.shapeAt('padding-box');
  const edge = continued(box, padding);
  forEachShadow(box, true, (shadow, color) => {
    const { rect, radii } = spreadShape(edge, -shadow.spread);
    if (isEmpty(rect)) return list.fill(padding, color);
    const around = inflateRect(edge.rect, shadow.blur + Math.max(0, -shadow.spread));
    const outer = rectShape(unionOf(around, offsetRect(around, shadow)));
    const ring: Shape = { kind: 'ring', outer, inner: rectShape(offsetRect(rect, shadow), radii) };
    list.clip(padding, () => addShadow(list, ring, color, shadow.blur));
  });
}
