import type { FontMetrics } from './font-metrics.js';
import type { Font } from './font.js';

/** Glyphs for a range of `text`. Offsets index `text`, in logical order; widths are in pixels and not rounded. */
export interface ShapedText {
  readonly font: Font;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly rtl: boolean;
  readonly width: number;
  /** The advance from `start` to `offset`. Constant time. */
  positionOf(offset: number): number;
  /** The advance of a range. Constant time. */
  widthOf(from: number, to: number): number;
  /** The last offset whose `positionOf` is at most `position`, and which is not inside a cluster. */
  offsetAt(position: number): number;
  /** Whether the two sides of `offset` would keep their glyphs and advances if each were shaped alone. */
  isSafeToBreak(offset: number): boolean;
  /** The nearest safe offset at or before, or at or after, `offset`. `start` and `end` count as safe. */
  previousSafeBreak(offset: number): number;
  nextSafeBreak(offset: number): number;
  /** A view of a range, without shaping again. Constant time. */
  slice(from: number, to: number): ShapedText;
  /** This and the text that follows it, as one: for a line whose start or end was shaped again. */
  concat(next: ShapedText): ShapedText;
  /** The metrics of the faces in use besides the first available font, for `line-height: normal`. */
  fallbackMetrics(): readonly FontMetrics[];
}
