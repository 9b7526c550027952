/** https://drafts.csswg.org/css-viewport-1/#zoom-property */
import { clamp } from '../../base/geometry.js';
import type { LengthPercentage } from '../../css/values/computed/length.js';
import type { MutableStyle } from '../computed-style.js';

const MAX_ZOOM: number = 1e6;

/** Multiplies `zoom` into the effective zoom, and into the lengths that the style has inherited. */
export function applyZoom(style: MutableStyle): void {
  const inheritedZoom = style.effectiveZoom;
  style.effectiveZoom = clamp(inheritedZoom * style.zoom, 1 / MAX_ZOOM, MAX_ZOOM);
  const factor = style.effectiveZoom / inheritedZoom;
  const zoomed = <T>(value: T | LengthPercentage): T | LengthPercentage =>
    typeof value === 'number' ? value * factor : value;

  if (typeof style.lineHeight === 'number') style.lineHeight *= factor;
  if (typeof style.tabSize === 'number') style.tabSize *= factor;
  style.letterSpacing *= factor;
  style.wordSpacing *= factor;
  style.webkitTextStrokeWidth *= factor;
  style.strokeWidth = zoomed(style.strokeWidth);
  style.textUnderlineOffset = zoomed(style.textUnderlineOffset);
  style.textIndent = { ...style.textIndent, length: zoomed(style.textIndent.length) };
  style.borderSpacing = { x: Math.floor(style.borderSpacing.x * factor), y: Math.floor(style.borderSpacing.y * factor) };
  style.textShadow = style.textShadow.map((shadow) => ({
    ...shadow,
    x: shadow.x * factor,
    y: shadow.y * factor,
    blur: shadow.blur * factor,
  }));
}
