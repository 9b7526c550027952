import type { ComputedStyle } from '../style/computed-style.js';
import type { FontUnitMetrics } from '../style/styled-document.js';
import type { FaceCatalog } from './faces/catalog.js';
import { hasCharacter } from './faces/face.js';
import type { FontMetrics } from './font-metrics.js';
import { FontStack, ideographWidth } from './font-stack.js';
import { ShapedText } from './shaped-text.js';
import { positionsOf } from './shaping/positions.js';
import { type Orientation, orientationOf, segmentsOf } from './shaping/segments.js';
import { shapeSegments } from './shaping/shaper.js';

/** What the arrays of glyphs and positions take while text is shaped. */
const BYTES_PER_CHARACTER = 56;

/**
 * The font properties of a style, spacing and orientation included, matched to faces. Styles that agree on them get
 * the same object, so text may be shaped across elements whose fonts are `===`.
 */
export class Font {
  /** The used size, after `font-size-adjust`. */
  readonly size: number;
  /** The value of `font-size`. */
  readonly computedSize: number;
  /** Of the first available font. */
  readonly metrics: FontMetrics;
  readonly stack: FontStack;
  private readonly orientation: Orientation;

  constructor(
    private readonly style: ComputedStyle,
    catalog: FaceCatalog,
  ) {
    this.stack = new FontStack(style, catalog);
    this.size = this.stack.primary.sized.size;
    this.computedSize = style.fontSize;
    this.metrics = this.stack.primary.sized.metrics;
    this.orientation = orientationOf(style);
  }

  /** https://drafts.csswg.org/css-values-4/#font-relative-lengths */
  get units(): FontUnitMetrics {
    const { xHeight, capHeight, zeroWidth, lineSpacing } = this.metrics;
    const ch = this.orientation === 'upright' ? this.shape('0').width - this.style.letterSpacing : zeroWidth;
    const isIdeographUpright = this.orientation !== 'horizontal' && this.hasGlyph(0x6c34);
    const ic = isIdeographUpright
      ? this.shape('水').width - this.style.letterSpacing
      : ideographWidth(this.stack.primary.sized);
    return { ex: xHeight, ch, cap: capHeight, ic, normalLineHeight: lineSpacing };
  }

  /** Shapes `text` from `start` to `end`, with letter and word spacing. The rest of `text` is context for joining. */
  shape(text: string, start: number = 0, end: number = text.length, rtl: boolean = false): ShapedText {
    this.stack.catalog.job.deadline.reserve?.((end - start) * BYTES_PER_CHARACTER);
    const segments = start < end ? segmentsOf(text, start, end, this.orientation, this.style.fontVariantEmoji) : [];
    const runs = shapeSegments(this.stack, text, segments, rtl);
    const positions = positionsOf(runs, text, this.style);
    return new ShapedText({ font: this, text, rtl, runs, origin: start, positions, inset: 0 }, start, end);
  }

  /** Whether the first available font has the character: for choosing a hyphen or an ellipsis. */
  hasGlyph(codePoint: number): boolean {
    return hasCharacter(this.stack.primary.face, codePoint);
  }
}
