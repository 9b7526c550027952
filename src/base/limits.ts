/** Bounds on the work that one page can cause. All lie well above real use. */
export interface Limits {
  /** Bytes of the page itself. */
  inputBytes: number;
  /** Bytes of one style sheet, image or font, after decompression. */
  resourceBytes: number;
  /** Resources that one page loads. */
  resourceCount: number;
  /** Elements in the document. */
  elements: number;
  /** Pixels in the picture. */
  outputPixels: number;
  /** Pixels in one decoded image. */
  imagePixels: number;
  /** Depth of blocks, functions and nested rules in CSS. */
  cssNesting: number;
  /** Length of a chain of `@import` rules. */
  importDepth: number;
  /** Tokens in one value after `var()` is substituted. */
  varTokens: number;
  /** Tracks in one axis of a grid, and the columns that spans make in a table. */
  gridTracks: number;
  /** Rows or columns that one table cell spans. */
  tableSpan: number;
  /** Slots of all tables that cells or collapsed borders cover. A slot is one row of one column. */
  tableSlots: number;
  /** Boxes and lines that are handled while the page's multi-column boxes are cut, once for each column. */
  columnPieces: number;
  /** Tiles drawn one by one for a background, mask or border image. */
  tiles: number;
  /** Colour stops of a gradient, after it is repeated. */
  gradientStops: number;
  /** Blur radius of a shadow or filter, in CSS pixels. */
  blurRadius: number;
  /** Boxes with opacity, filters, masks or clip paths inside one another. */
  effectNesting: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  inputBytes: 32 * 2 ** 20,
  resourceBytes: 48 * 2 ** 20,
  resourceCount: 2_000,
  elements: 200_000,
  outputPixels: 100_000_000,
  imagePixels: 64_000_000,
  cssNesting: 128,
  importDepth: 16,
  varTokens: 65_536,
  gridTracks: 20_000,
  tableSpan: 1_000,
  tableSlots: 4_000_000,
  columnPieces: 4_000_000,
  tiles: 100_000,
  gradientStops: 10_000,
  blurRadius: 1_000,
  effectNesting: 32,
};
