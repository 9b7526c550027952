/** The metrics of one face at one size, in pixels. */
export interface FontMetrics {
  /** Whole pixels, as in Chromium. */
  readonly ascent: number;
  readonly descent: number;
  /** Not rounded. */
  readonly lineGap: number;
  /** The height of `line-height: normal`: ascent, descent and the rounded line gap. */
  readonly lineSpacing: number;
  readonly xHeight: number;
  readonly capHeight: number;
  /** The em box, split at the baseline in the proportion of the typographic ascent and descent. */
  readonly emAscent: number;
  readonly emDescent: number;
  /** Without letter or word spacing. */
  readonly spaceWidth: number;
  readonly zeroWidth: number;
  readonly averageCharWidth: number;
  readonly maxCharWidth: number;
  /** From the baseline down to the top of the underline; null where the font does not say. */
  readonly underlinePosition: number | null;
  readonly underlineThickness: number | null;
}
