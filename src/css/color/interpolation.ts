export type InterpolationSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'lab'
  | 'oklab'
  | 'xyz-d50'
  | 'xyz-d65'
  | 'hsl'
  | 'hwb'
  | 'lch'
  | 'oklch';

/** https://drafts.csswg.org/css-color-4/#color-interpolation-method */
export interface ColorInterpolation {
  readonly space: InterpolationSpace;
  readonly hue: 'shorter' | 'longer' | 'increasing' | 'decreasing';
}
