/** One entry of `src`. A `format` is in lower case, and null if none was given. */
export type FontSource =
  | { readonly kind: 'url'; readonly url: string; readonly format: string | null; readonly tech: readonly string[] }
  | { readonly kind: 'local'; readonly name: string };

/** Both ends belong to the range, and `min <= max`. */
export interface NumberRange {
  readonly min: number;
  readonly max: number;
}

/** https://drafts.csswg.org/css-fonts-4/#font-face-rule */
export interface FontFaceRule {
  readonly fontFamily: string;
  readonly src: readonly FontSource[];
  readonly fontWeight: NumberRange | 'auto';
  /** 100 is normal. */
  readonly fontStretch: NumberRange | 'auto';
  /** A range is of oblique angles in degrees. */
  readonly fontStyle: NumberRange | 'auto' | 'normal' | 'italic';
  readonly unicodeRange: readonly NumberRange[];
  readonly fontFeatureSettings: readonly { readonly tag: string; readonly value: number }[];
  readonly fontVariationSettings: readonly { readonly tag: string; readonly value: number }[];
  /** This and the overrides are factors: 1 is 100%. */
  readonly sizeAdjust: number;
  readonly ascentOverride: number | 'normal';
  readonly descentOverride: number | 'normal';
  readonly lineGapOverride: number | 'normal';
}
