import type { SourcePosition } from '../base/diagnostics.js';

/** https://drafts.csswg.org/css-images-3/#natural-dimensions */
export interface NaturalSize {
  readonly width: number | null;
  readonly height: number | null;
  /** Width over height. */
  readonly ratio: number | null;
}

export type ImageFormat = 'png' | 'jpeg' | 'gif' | 'webp' | 'avif' | 'bmp' | 'ico' | 'svg';

/** An image whose header has been read. Only `raster/` decodes it, and only if it is in view. */
export interface ImageResource {
  readonly url: string;
  /** Equal for equal bytes: the key for caches that outlive a render. */
  readonly contentKey: string;
  readonly format: ImageFormat;
  /** For SVG: well-formed UTF-8 that refers to nothing outside itself. */
  readonly bytes: Uint8Array;
  /** After EXIF orientation. */
  readonly natural: NaturalSize;
  /** For diagnostics: its name, and where the page asks for it. An inline `<svg>` has none. */
  readonly origin?: { readonly name: string; locate(): SourcePosition | undefined };
}

/** A page's images by absolute URL. One that failed to load is absent. */
export type ImageMap = ReadonlyMap<string, ImageResource>;
