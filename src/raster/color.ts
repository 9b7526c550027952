import type { Color } from '../base/color.js';

const serialized: WeakMap<Color, string> = new WeakMap();

/** A colour as the canvas takes it, without loss: `rgb()` would round the channels to bytes. */
export function canvasColor(color: Color): string {
  let text = serialized.get(color);
  if (text === undefined) {
    const { r, g, b, alpha } = color;
    text = color.legacy
      ? `rgba(${Math.round(r * 255)},${Math.round(g * 255)},${Math.round(b * 255)},${alpha})`
      : `color(srgb ${r} ${g} ${b}/${alpha})`;
    serialized.set(color, text);
  }
  return text;
}
