/** The outline of a float's `shape-outside`, as a polygon. https://drafts.csswg.org/css-shapes-1/#shape-outside-property */
import { insetRect, NO_SIDES, type Point, type Rect, type Sides } from '../../base/geometry.js';
import { resolveEllipse, resolveInset, resolvePoint } from '../../css/values/computed/basic-shape.js';
import type { ShapeOutside } from '../../css/values/computed/effects.js';
import { resolveLength, type Pair } from '../../css/values/computed/length.js';
import type { BoxFragment } from '../fragment.js';

/** With this many chords, a corner of 200 px is true to a layout unit. */
const CHORDS_PER_CORNER = 64;

/**
 * `radii` run clockwise from the top left. https://drafts.csswg.org/css-backgrounds-3/#corner-overlap
 * Chromium: the margin is added to the radii, also those of an ellipse.
 */
function roundedOutline({ x, y, width, height }: Rect, radii: readonly Point[], margin: number): Point[] {
  const [a, b, c, d] = radii;
  const fit = Math.min(1, width / Math.max(a.x + b.x, c.x + d.x) || 1, height / Math.max(a.y + d.y, b.y + c.y) || 1);
  return radii.flatMap((radius, corner) => {
    const [radiusX, radiusY] = radius.x > 0 && radius.y > 0 ? [radius.x * fit, radius.y * fit] : [0, 0];
    const centerX = corner === 0 || corner === 3 ? x + radiusX : x + width - radiusX;
    const centerY = corner < 2 ? y + radiusY : y + height - radiusY;
    return Array.from({ length: radiusX + margin === 0 ? 1 : CHORDS_PER_CORNER + 1 }, (_, step) => {
      const angle = (Math.PI / 2) * (corner + 2 + step / CHORDS_PER_CORNER);
      return { x: centerX + (radiusX + margin) * Math.cos(angle), y: centerY + (radiusY + margin) * Math.sin(angle) };
    });
  });
}

function resolveRadii(corners: readonly Pair[], { width, height }: Rect): Point[] {
  return corners.map(({ x, y }) => ({ x: resolveLength(x, width), y: resolveLength(y, height) }));
}

/** From the border edge in to the edge of a box. */
function insetsTo(box: ShapeOutside['box'], { margin, border, padding }: BoxFragment): Sides {
  if (box === 'border-box') return NO_SIDES;
  const inset = (side: keyof Sides): number =>
    box === 'margin-box' ? -margin[side] : border[side] + (box === 'content-box' ? padding[side] : 0);
  return { top: inset('top'), right: inset('right'), bottom: inset('bottom'), left: inset('left') };
}

/** https://drafts.csswg.org/css-shapes-1/#shapes-from-box-values */
function boxRadii({ style }: BoxFragment, borderBox: Rect, { top, right, bottom, left }: Sides): Point[] {
  const corners = [
    style.borderTopLeftRadius,
    style.borderTopRightRadius,
    style.borderBottomRightRadius,
    style.borderBottomLeftRadius,
  ];
  const inset = (radius: number, by: number): number => (radius > 0 ? Math.max(0, radius - by) : 0);
  return resolveRadii(corners, borderBox).map(({ x, y }, corner) => ({
    x: inset(x, corner === 0 || corner === 3 ? left : right),
    y: inset(y, corner < 2 ? top : bottom),
  }));
}

/** Relative to the float's border box. All but a polygon include the `margin`. */
export function shapeOutline({ shape, box }: ShapeOutside, float: BoxFragment, margin: number): Point[] {
  const borderBox = { x: 0, y: 0, width: float.width, height: float.height };
  const insets = insetsTo(box, float);
  const reference = insetRect(borderBox, insets);
  if (shape === null) return roundedOutline(reference, boxRadii(float, borderBox, insets), margin);
  if (shape.kind === 'polygon') return shape.points.map((point) => resolvePoint(point, reference));
  if (shape.kind === 'inset')
    return roundedOutline(resolveInset(shape.insets, reference), resolveRadii(shape.radii, reference), margin);
  const bounds = resolveEllipse(shape, reference);
  const radius = { x: bounds.width / 2, y: bounds.height / 2 };
  return roundedOutline(bounds, [radius, radius, radius, radius], margin);
}
