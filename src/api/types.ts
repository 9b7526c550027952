import type { Diagnostic } from '../base/diagnostics.js';
import type { Rect } from '../base/geometry.js';
import type { Limits } from '../base/limits.js';
import type { Markup } from './html.js';

/** A page: markup, the bytes of a file, or a file: or http(s): URL. A string is always markup, never a path. */
export type Source = string | Markup | Uint8Array | ArrayBuffer | URL;

/** `raw` is RGBA bytes, row by row, not premultiplied. */
export type Format = 'png' | 'jpeg' | 'webp' | 'raw';

/** A style sheet: its text, its bytes, or the file: URL of a file. */
export type StyleSheetSource = string | Uint8Array | URL;

/** A font: the path or file: URL of a font file or of a folder of them, or the bytes of a font file. */
export type FontSource = string | Uint8Array | ArrayBuffer | URL;

/** The options of `render` and `inspect`. */
export interface RenderOptions {
  /** The viewport's width in CSS pixels. Default: 1280. */
  width?: number;
  /** The viewport's height in CSS pixels. Default: 720. */
  height?: number;
  /** Capture the whole scrollable page. Default: true when `height` is not given. */
  fullPage?: boolean;
  /** Capture only the box of the first element that matches. */
  selector?: string;
  /** Capture only this rectangle of the page, in CSS pixels. */
  clip?: Rect;
  /** Device pixels per CSS pixel. Default: 1. */
  scale?: number;
  /** `jpg` stands for `jpeg`. Default: `png`. */
  format?: Format | 'jpg';
  /** For JPEG and WebP, from 0 to 100. Default: 80. */
  quality?: number;
  /** For PNG: 1 (the default) is fastest, 9 smallest, and 0 none. */
  compression?: number;
  /** Leave out the white behind the page. Default: false. */
  omitBackground?: boolean;
  /** What `prefers-color-scheme` sees. Default: `light`. */
  colorScheme?: 'light' | 'dark';
  /** The media type. Default: `screen`. */
  media?: 'screen' | 'print';
  /** Author style sheets that are applied after those of the page. */
  css?: StyleSheetSource | readonly StyleSheetSource[];
  /** Whether `@error` and `@else`, which no browser has, apply. Default: true. */
  cssExtensions?: boolean;
  /** More fonts, known by the family names inside them. */
  fonts?: FontSource | readonly FontSource[];
  /** What relative URLs resolve against: a URL or a path. Default: the source's URL, or else `root`. */
  baseUrl?: string | URL;
  /** The one folder that the page may read, and what `/x.css` resolves against. Default: a file's own folder. */
  root?: string | URL;
  /** `true` lets the page load from public hosts; a list, from exactly those `host` or `host:port`. Default: false. */
  allowNet?: boolean | readonly string[];
  /** Reject if there is a warning. Default: false. */
  strict?: boolean;
  /** Milliseconds until the render is given up; 0 for never. Default: 30,000. */
  timeout?: number;
  /** Stops the render when it aborts. */
  signal?: AbortSignal;
  /** Bounds on the work that the page can cause. */
  limits?: Partial<Limits>;
}

/** A picture of a page. */
export interface RenderResult {
  data: Buffer;
  format: Format;
  /** In device pixels. */
  width: number;
  /** In device pixels. */
  height: number;
  diagnostics: Diagnostic[];
}

/** An element and its place on the page. */
export interface InspectedElement {
  /** The local name. */
  tag: string;
  /** Empty if it has none. */
  id: string;
  /** What `getBoundingClientRect()` gives, or null for an element with no box. */
  rect: Rect | null;
}

/** The layout of a page. */
export interface InspectResult {
  /** Every element, in the order of `document.querySelectorAll('*')`. */
  elements: InspectedElement[];
  diagnostics: Diagnostic[];
}

/** Settings that hold for the whole process. */
export interface Configuration {
  /** `system` (the default) gives Chromium's glyphs on this OS; `portable` is meant to give the same ones on every OS. */
  textRenderer?: 'system' | 'portable';
  /** `'fallback'` (the default) uses installed fonts only for characters that no other font has; `true` also by name. */
  systemFonts?: boolean | 'fallback';
}
