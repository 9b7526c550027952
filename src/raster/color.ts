import type { Color } from '../base/color.js';

const serialized: WeakMap<Color, string> = new WeakMap();

/** With its channels rounded to bytes. */
export function legacyColor({ r, g, b, alpha }: Color): string {
  return `rgba(${Math.round(r * 255)},${Math.round(g * 255)},${Math.round(b * 255)},${alpha})`;
}

export function exactColor({ r, g, b, alpha }: Color): string {
  return `color(srgb ${r} ${g} ${b}/${alpha})`;
}

/** A colour as the canvas takes it, without loss. */
export function canvasColor(color: Color): string {
  let text = serialized.get(color);
  if (text === undefined) serialized.set(color, (text = color.legacy ? legacyColor(color) : exactColor(color)));
  return text;
}
