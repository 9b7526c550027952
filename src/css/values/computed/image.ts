import type { ColorInterpolation } from '../../color/interpolation.js';
import type { StyleColor } from './color.js';
import type { LengthPercentage, Pair } from './length.js';

/** `url()`, or the chosen option of `image-set()`. */
export interface UrlImage {
  readonly kind: 'url';
  /** Absolute, except that a bare `#fragment` stays as written. */
  readonly url: string;
  /** Image pixels per CSS pixel. */
  readonly density: number;
}

/** A stop without a colour is a transition hint. In a conic gradient a plain number is in degrees. */
export interface ColorStop {
  readonly color: StyleColor | null;
  readonly position: LengthPercentage | null;
}

interface GradientBase {
  readonly repeating: boolean;
  readonly stops: readonly ColorStop[];
  readonly interpolation: ColorInterpolation | null;
}

export interface LinearGradient extends GradientBase {
  readonly kind: 'linear-gradient';
  /** Degrees clockwise from up, or a corner (-1 is left or top, 1 is right or bottom), or the ends of the gradient line. */
  readonly direction: number | Pair<-1 | 1> | { readonly start: Pair; readonly end: Pair };
}

export interface RadialGradient extends GradientBase {
  readonly kind: 'radial-gradient';
  readonly shape: 'circle' | 'ellipse';
  readonly size: 'closest-side' | 'closest-corner' | 'farthest-side' | 'farthest-corner' | Pair;
  readonly center: Pair;
}

export interface ConicGradient extends GradientBase {
  readonly kind: 'conic-gradient';
  /** In degrees. */
  readonly from: number;
  readonly center: Pair;
}

export type Gradient = LinearGradient | RadialGradient | ConicGradient;

export type StyleImage = UrlImage | Gradient;

export type RepeatStyle = 'repeat' | 'space' | 'round' | 'no-repeat';

export type BackgroundSize = 'cover' | 'contain' | Pair<LengthPercentage | 'auto'>;

/** A plain number where a length could stand too: a multiple of the border width, or of the font size. */
export interface Multiple {
  readonly kind: 'multiple';
  readonly factor: number;
}
