import type { BoxFragment } from '../../layout/fragment.js';
import type { Sides } from '../../base/geometry.js';

function isZero({ top, right, bottom, left }: Sides): boolean {
  return top === 0 && right === 0 && bottom === 0 && left === 0;
}

/**
 * Chromium: text keeps its distance from the snapped top of its line, or of the nearest inline box that has edges or
 * paints something. This says whether a piece of an inline box is such a one.
 */
export function anchorsText({ style, margin, border, padding }: BoxFragment): boolean {
  return (
    !isZero(padding) ||
    !isZero(border) ||
    !isZero(margin) ||
    style.backgroundColor.kind !== 'color' ||
    style.backgroundColor.alpha > 0 ||
    style.backgroundImage.some((image) => image !== 'none') ||
    style.boxShadow.length > 0 ||
    style.outlineStyle !== 'none'
  );
}
