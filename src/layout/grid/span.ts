import { clamp } from '../../base/geometry.js';

/** The tracks between two grid lines. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function trackCountOf({ start, end }: Span): number {
  return end - start;
}

/** Cuts a span to a grid of `trackCount` tracks, and leaves it at least one. https://drafts.csswg.org/css-grid-2/#overlarge-grids */
export function clampSpan({ start, end }: Span, trackCount: number): Span {
  return { start: clamp(start, 0, trackCount - 1), end: clamp(end, 1, trackCount) };
}
