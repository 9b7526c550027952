/** What to draw, back to front, as plain data. Lengths are CSS pixels, and are already snapped. */
import type { Color } from '../base/color.js';
import type { Point, Rect, Size } from '../base/geometry.js';
import type { ImageResource } from '../resources/image.js';
import type { BlendMode } from '../style/computed-style.js';
import type { FillRule } from '../css/values/computed/effects.js';
import type { Matrix } from './matrix.js';
import type { TextItem } from './text/item.js';

/** Horizontal and vertical radii, clockwise from the top left. */
export type Radii = readonly [Point, Point, Point, Point];

/** A rectangle, with rounded corners unless `radii` is null. An ellipse is one with radii of half its size. */
export interface RectShape {
  readonly kind: 'rect';
  readonly rect: Rect;
  readonly radii: Radii | null;
}

export type Shape =
  | RectShape
  /** What lies in `outer` and not in `inner`. */
  | { readonly kind: 'ring'; readonly outer: RectShape; readonly inner: RectShape }
  | { readonly kind: 'polygon'; readonly points: readonly Point[]; readonly fillRule: FillRule }
  /** `data` is SVG path data. */
  | { readonly kind: 'path'; readonly data: string; readonly fillRule: FillRule; readonly transform?: Matrix };

/** Offsets rise from 0 to 1. Colours blend without being premultiplied, and the outermost ones extend for ever. */
export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

export type GradientGeometry =
  | { readonly kind: 'linear'; readonly from: Point; readonly to: Point }
  | {
      readonly kind: 'radial';
      readonly from: Point;
      readonly fromRadius: number;
      readonly to: Point;
      readonly toRadius: number;
    }
  /** Starts `angle` degrees clockwise from up. */
  | { readonly kind: 'conic'; readonly center: Point; readonly angle: number };

export interface GradientPaint {
  readonly kind: 'gradient';
  readonly geometry: GradientGeometry;
  readonly stops: readonly GradientStop[];
  /** Where colours blend: by default in sRGB, between stops that are rounded to bytes. */
  readonly space?: 'srgb' | 'oklab';
  /** From the space of `geometry` to that of the item. */
  readonly transform: Matrix | null;
}

/** How an image is read between its pixels. */
export type Sampling = 'smooth' | 'pixelated';

/** A picture that repeats in both directions. Its first tile has its corner at the origin. */
export interface PatternPaint {
  readonly kind: 'pattern';
  readonly tile: Size;
  readonly items: readonly DisplayItem[];
  /** From the space of the tile to that of the item. */
  readonly transform: Matrix;
  readonly sampling: Sampling;
}

export type Paint = Color | GradientPaint | PatternPaint;

export interface Stroke {
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

export interface FillItem {
  readonly kind: 'fill';
  readonly shape: Shape;
  readonly paint: Paint;
  readonly antialias: boolean;
}

export interface StrokeItem {
  readonly kind: 'stroke';
  readonly shape: Shape;
  readonly paint: Paint;
  readonly stroke: Stroke;
  readonly antialias: boolean;
}

/** A blurred shape. `sigma` is the standard deviation: half of a CSS blur radius. */
export interface ShadowItem {
  readonly kind: 'shadow';
  readonly shape: Shape;
  readonly color: Color;
  readonly sigma: number;
}

/** The part inside `rect` of an image that is stretched over `placement`. */
export interface ImageItem {
  readonly kind: 'image';
  readonly image: ImageResource;
  readonly rect: Rect;
  readonly placement: Rect;
  /** The size at which an SVG image is laid out before it is stretched. */
  readonly viewport: Size;
  readonly sampling: Sampling;
}

/** `amount` is as in the CSS function of the same name, in pixels, degrees or as a factor. */
export type Filter =
  | {
      readonly kind:
        'blur' | 'brightness' | 'contrast' | 'grayscale' | 'hue-rotate' | 'invert' | 'opacity' | 'saturate' | 'sepia';
      readonly amount: number;
    }
  | {
      readonly kind: 'drop-shadow';
      readonly x: number;
      readonly y: number;
      readonly sigma: number;
      readonly color: Color;
    }
  /** Turns luminance into alpha, for a mask. */
  | { readonly kind: 'luminance-to-alpha' };

/** Replaces what was drawn so far inside `shape`, in the nearest layer, with a filtered copy. */
export interface BackdropItem {
  readonly kind: 'backdrop';
  readonly shape: RectShape;
  readonly filters: readonly Filter[];
  readonly opacity: number;
}

export interface ClipItem {
  readonly kind: 'clip';
  readonly shape: Shape;
  /** Keeps what is outside the shape instead. */
  readonly outside: boolean;
  readonly antialias: boolean;
  readonly items: readonly DisplayItem[];
}

export interface TransformItem {
  readonly kind: 'transform';
  readonly matrix: Matrix;
  readonly items: readonly DisplayItem[];
}

/** A transform with perspective. `matrix` has three rows of three, and maps the column (x, y, 1). */
export interface ProjectionItem {
  readonly kind: 'projection';
  readonly matrix: readonly number[];
  readonly items: readonly DisplayItem[];
}

/** How a layer meets what is under it: a blend mode or a Porter-Duff operator. */
export type Compositing = BlendMode | 'source-in' | 'source-out' | 'destination-in' | 'destination-out' | 'xor';

/** In the order in which they apply. */
export interface LayerEffects {
  readonly filters: readonly Filter[];
  /** The layer shows as far as these items are opaque. */
  readonly mask: readonly DisplayItem[] | null;
  readonly opacity: number;
  readonly compositing: Compositing;
  /** What the surface covers besides the items. Skia rounds a thin line differently near the edge of a surface. */
  readonly extent: Rect | null;
}

/** An isolated group: its items are drawn on a transparent surface, which is then drawn with the effects. */
export interface LayerItem extends LayerEffects {
  readonly kind: 'layer';
  readonly items: readonly DisplayItem[];
}

export type DisplayItem =
  | FillItem
  | StrokeItem
  | ShadowItem
  | ImageItem
  | TextItem
  | BackdropItem
  | ClipItem
  | TransformItem
  | ProjectionItem
  | LayerItem;

export interface DisplayList {
  /** The part of the page that the picture shows. */
  readonly area: Rect;
  /** Device pixels per CSS pixel. */
  readonly scale: number;
  /** What the picture is filled with before the first item. */
  readonly background: Color;
  readonly items: readonly DisplayItem[];
}
