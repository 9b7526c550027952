import type { Sides } from '../../../base/geometry.js';
import type { StyleColor } from './color.js';
import type { LengthPercentage, Pair } from './length.js';

/** A text shadow has no spread and is never inset. */
export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly color: StyleColor;
  readonly inset: boolean;
}

export interface Translate {
  readonly kind: 'translate';
  readonly x: LengthPercentage;
  readonly y: LengthPercentage;
  readonly z: number;
}

export interface Scale {
  readonly kind: 'scale';
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** `angle` degrees about the axis (x, y, z). */
export interface Rotate {
  readonly kind: 'rotate';
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly angle: number;
}

/** Angles are in degrees. A matrix has the 16 values of `matrix3d()`. */
export type TransformFunction =
  | Translate
  | Scale
  | Rotate
  | { readonly kind: 'skew'; readonly x: number; readonly y: number }
  | { readonly kind: 'perspective'; readonly distance: number | 'none' }
  | { readonly kind: 'matrix'; readonly values: readonly number[] };

export interface TransformOrigin extends Pair {
  readonly z: number;
}

/** `amount` is pixels for `blur`, degrees for `hue-rotate`, and otherwise a number where 1 is 100%. */
export type FilterFunction =
  | {
      readonly kind:
        'blur' | 'brightness' | 'contrast' | 'grayscale' | 'hue-rotate' | 'invert' | 'opacity' | 'saturate' | 'sepia';
      readonly amount: number;
    }
  | { readonly kind: 'drop-shadow'; readonly shadow: Shadow }
  | { readonly kind: 'url'; readonly url: string };

export type VisualBox = 'content-box' | 'padding-box' | 'border-box';

export type GeometryBox = VisualBox | 'margin-box' | 'fill-box' | 'stroke-box' | 'view-box';

export type ShapeRadius = LengthPercentage | 'closest-side' | 'farthest-side';

export type FillRule = 'nonzero' | 'evenodd';

/** `rect()` and `xywh()` compute to `inset()`, whose radii run clockwise from the top left. */
export type BasicShape =
  | { readonly kind: 'inset'; readonly insets: Sides<LengthPercentage>; readonly radii: readonly Pair[] }
  | { readonly kind: 'circle'; readonly radius: ShapeRadius; readonly center: Pair }
  | { readonly kind: 'ellipse'; readonly radii: Pair<ShapeRadius>; readonly center: Pair }
  | { readonly kind: 'polygon'; readonly fillRule: FillRule; readonly points: readonly Pair[] }
  | { readonly kind: 'path'; readonly fillRule: FillRule; readonly data: string };

export type ClipPath =
  | { readonly kind: 'shape'; readonly shape: BasicShape | null; readonly box: GeometryBox }
  | { readonly kind: 'url'; readonly url: string };

/** Without a shape, it is that of the box. */
export interface ShapeOutside {
  readonly shape: Exclude<BasicShape, { kind: 'path' }> | null;
  readonly box: VisualBox | 'margin-box';
}

export type SvgPaint =
  'none' | StyleColor | { readonly kind: 'url'; readonly url: string; readonly fallback: StyleColor | 'none' };
