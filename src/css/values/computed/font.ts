export interface FontFamily {
  /** As written; a generic family is in lower case. */
  readonly name: string;
  readonly generic: boolean;
}

/** An OpenType feature or variation axis, with its value. */
export interface FontSetting {
  readonly tag: string;
  readonly value: number;
}

export interface FontSizeAdjust {
  readonly metric: 'ex-height' | 'cap-height' | 'ch-width' | 'ic-width' | 'ic-height';
  readonly value: number | 'from-font';
}

/** The font size before zoom and the minimum size apply, with what the rule for `monospace` needs to know. */
export interface SpecifiedFontSize {
  readonly px: number;
  /** The place of an absolute-size keyword, counting from `xx-small`; null for any other size. */
  readonly keyword: number | null;
  /** False while the size still derives from a keyword, through `em`, percentages, `larger` or `smaller`. */
  readonly isAbsolute: boolean;
}

/** A part of `font-variant-alternates`. `name` refers to `@font-feature-values`, and is empty for `historical-forms`. */
export interface FontAlternate {
  readonly kind:
    'historical-forms' | 'stylistic' | 'styleset' | 'character-variant' | 'swash' | 'ornaments' | 'annotation';
  readonly name: string;
}
