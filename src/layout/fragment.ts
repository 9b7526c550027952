import type { Point, Rect, Sides, Size } from '../base/geometry.js';
import type { Box } from '../boxes/box.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { ShapedText } from '../text/shaped-text.js';
import type { TableDecorations } from './table/decorations.js';

/** A child with the offset of its top left corner from that of its parent, relative positioning included. */
export interface Placed<F extends Fragment = Fragment> extends Point {
  readonly fragment: F;
}

/** One piece of a box that is broken across lines or columns, for `box-decoration-break: slice`. */
export interface Slice {
  /** Which edges of the box lie in this piece. The border and padding of the others are 0. */
  readonly edges: Sides<boolean>;
  /** The border box that all pieces would make if joined, relative to this piece. */
  readonly whole: Rect;
}

/** What a kind of box paints besides its background, border and children. Rectangles are relative to the fragment. */
export type Decorations =
  | TableDecorations
  | { readonly kind: 'column-rules'; readonly rules: readonly Rect[] }
  /** The border is drawn around `borderRect`, except behind the legend. */
  | { readonly kind: 'fieldset'; readonly borderRect: Rect; readonly legend: Rect }
  /** A piece of an inline box around a block inside it: it takes effects such as opacity, and paints nothing itself. */
  | { readonly kind: 'block-in-inline' };

/**
 * The border box of a box, or of one piece of it. An out-of-flow box is a child of its containing block's fragment;
 * where the containing block is an inline box, of the block container around that.
 */
export interface BoxFragment extends Size {
  readonly kind: 'box';
  readonly box: Box;
  /** The style of the box, or its style on a first line. */
  readonly style: ComputedStyle;
  readonly border: Sides;
  readonly padding: Sides;
  /** Resolved margins, with `auto` as 0. */
  readonly margin: Sides;
  readonly children: readonly Placed[];
  readonly slice: Slice | null;
  readonly decorations: Decorations | null;
}

/** A line box. Its children are text, pieces of inline boxes and atomic inlines, in painting order. */
export interface LineFragment extends Size {
  readonly kind: 'line';
  readonly children: readonly Placed[];
}

/** Glyphs of one style and direction. Across the line it reaches from the ascent to the descent of its primary font. */
export interface TextFragment extends Size {
  readonly kind: 'text';
  readonly style: ComputedStyle;
  /** The box whose child the text is. Decorations propagate to it from there and above. */
  readonly parent: Box;
  readonly shaped: ShapedText;
}

/** The immutable, physical result of layout. */
export type Fragment = BoxFragment | LineFragment | TextFragment;
