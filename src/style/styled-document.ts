import type { SourcePosition } from '../base/diagnostics.js';
import type { Size } from '../base/geometry.js';
import type { STYLED_PSEUDO_ELEMENTS } from '../css/selectors/pseudo-elements.js';
import type { Document, Element } from '../dom/nodes.js';
import type { ComputedStyle } from './computed-style.js';

/** A pseudo-element that gets a style. */
export type PseudoElement = (typeof STYLED_PSEUDO_ELEMENTS)[number];

/** A document with its computed styles. */
export interface StyledDocument {
  readonly document: Document;
  /** Null below an element with `display: none`, except inside SVG, whose hidden parts can be referred to. */
  styleOf(element: Element): ComputedStyle | null;
  /** Null if no rule selects it; a list item always has a marker style. Inherits from `parent`, by default the element's style. */
  pseudoStyleOf(element: Element, pseudo: PseudoElement, parent?: ComputedStyle): ComputedStyle | null;
  /** The element's style as if its parent had another: for content under `::first-line`, or cloned by `<use>`. */
  styleUnder(element: Element, parent: ComputedStyle): ComputedStyle;
  /** The absolute URL of every image that the style of a rendered element or its pseudo-elements refers to. */
  readonly imageUrls: ReadonlySet<string>;
  /** Where one of `imageUrls` was asked for. Slow: call it only to report something. */
  locateImage(url: string): SourcePosition | undefined;
  /** A unit such as `ex` or `ch` was used, so the styles are stale once another font loads. */
  readonly usesFontMetrics: boolean;
  /** The containers whose sizes a query or unit asked for, so the styles are stale once one of them changes. */
  readonly queriedContainers: ReadonlySet<Element>;
}

/** The content-box size of each query container in the previous layout. */
export type ContainerSizes = ReadonlyMap<Element, Size>;

/** The metrics behind font-relative units, in pixels. */
export interface FontUnitMetrics {
  readonly ex: number;
  readonly ch: number;
  readonly cap: number;
  readonly ic: number;
  readonly normalLineHeight: number;
}

/** Measures the first available font of a style, of which only the font properties need to be final. */
export type FontUnitSource = (style: ComputedStyle) => FontUnitMetrics;
