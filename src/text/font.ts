import type { FontMetrics } from './font-metrics.js';
import type { ShapedText } from './shaped-text.js';

/**
 * The font properties of a style, spacing and orientation included, matched to faces. Styles that agree on them get
 * the same object, so text may be shaped across elements whose fonts are `===`.
 */
export interface Font {
  /** The used size, after `font-size-adjust`. */
  readonly size: number;
  /** Of the first available font. */
  readonly metrics: FontMetrics;
  /** Shapes `text` from `start` to `end`, with letter and word spacing. The rest of `text` is context for joining. */
  shape(text: string, start?: number, end?: number, rtl?: boolean): ShapedText;
  /** A range without glyphs that is `width` wide, such as a tab. */
  blank(text: string, start: number, end: number, width: number): ShapedText;
  /** Whether the first available font has the character: for choosing a hyphen or an ellipsis. */
  hasGlyph(codePoint: number): boolean;
}
