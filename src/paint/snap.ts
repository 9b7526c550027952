import type { Rect } from '../base/geometry.js';

/** Chromium: a length that starts at `start` ends where its far edge rounds to, but a visible one never vanishes. */
export function snapLength(length: number, start: number): number {
  const snapped = Math.round(start + length) - Math.round(start);
  return snapped === 0 && length > 4 / 64 ? 1 : snapped;
}

export function snapRect({ x, y, width, height }: Rect): Rect {
  return { x: Math.round(x), y: Math.round(y), width: snapLength(width, x), height: snapLength(height, y) };
}
