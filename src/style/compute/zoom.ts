/** https://drafts.csswg.org/css-viewport-1/#zoom-property */
import { clamp } from '../../base/geometry.js';
import { PHYSICAL_LONGHANDS } from '../../css/generated/longhands.js';
import type { Field, Longhand } from '../../css/properties/longhand.js';
import type { ComputedStyle, MutableStyle } from '../computed-style.js';

const MAX_ZOOM: number = 1e6;

/** The parent's value of a longhand, with its lengths multiplied by the zoom between the two. */
export function inheritZoomed({ field, isLength }: Longhand, parent: ComputedStyle, factor: number): unknown {
  const { textIndent, borderSpacing, textShadow } = parent;
  switch (field) {
    case 'textIndent':
      return typeof textIndent.length === 'number' ? { ...textIndent, length: textIndent.length * factor } : textIndent;
    case 'borderSpacing':
      return { x: Math.floor(borderSpacing.x * factor), y: Math.floor(borderSpacing.y * factor) };
    case 'textShadow':
      return textShadow.map(({ x, y, blur, ...rest }) => ({
        x: x * factor,
        y: y * factor,
        blur: blur * factor,
        ...rest,
      }));
    default: {
      const value = parent[field];
      return isLength && typeof value === 'number' ? value * factor : value;
    }
  }
}

/** Multiplies `zoom` into the effective zoom, and into the lengths that the style has inherited. */
export function applyZoom(style: MutableStyle, parent: ComputedStyle): void {
  style.effectiveZoom = clamp(parent.effectiveZoom * style.zoom, 1 / MAX_ZOOM, MAX_ZOOM);
  const fields: Record<Field, unknown> = style;
  for (const longhand of PHYSICAL_LONGHANDS) {
    if (!longhand.inherited || longhand.phase === 'mode') continue;
    fields[longhand.field] = inheritZoomed(longhand, parent, style.effectiveZoom / parent.effectiveZoom);
  }
}
