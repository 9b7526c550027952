import type { Size } from '../base/geometry.js';
import type { Job } from '../base/job.js';
import type { DocumentMode, Element } from '../dom/nodes.js';
import type { ImageMap } from '../resources/image.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { PseudoElement } from '../style/styled-document.js';
import type { FontCollection } from '../text/font-collection.js';
import type { ControlAppearance } from './control-appearance.js';
import type { ReplacedContent } from './replaced-content.js';
import type { SvgDocument } from './replaced/svg-document.js';

/** What the boxes of one page have in common. */
export interface Page {
  readonly job: Job;
  readonly viewport: Size;
  readonly mode: DocumentMode;
  readonly fonts: FontCollection;
  readonly images: ImageMap;
  /** The root boxes of those SVG images that are painted as inline SVG is, by URL. */
  readonly drawings?: ReadonlyMap<string, Box>;
}

/**
 * What a box is on the inside. A `block` is any block container except a cell or caption. A `table` is the wrapper and
 * the grid in one, as in Chromium. `line-break` is `<br>` and `word-break` is `<wbr>`.
 */
export type BoxKind =
  | 'block'
  | 'inline'
  | 'flex'
  | 'grid'
  | 'replaced'
  | 'fieldset'
  | 'line-break'
  | 'word-break'
  | 'table'
  | 'table-caption'
  | 'table-column-group'
  | 'table-column'
  | 'table-section'
  | 'table-row'
  | 'table-cell';

/** Text as it stands in the source: white space is not yet collapsed, and `text-transform` not yet applied. */
export class TextRun {
  readonly kind = 'text';
  /** Its style where it lies on a `::first-line`. */
  firstLineStyle: ComputedStyle | null = null;

  constructor(
    readonly text: string,
    readonly style: ComputedStyle,
  ) {}
}

/** Content-box sizes that a control has whatever it holds, such as those from `size`, `cols` and `rows`. */
export interface DefaultContentSize {
  readonly inline: number | null;
  readonly block: number | null;
}

/**
 * A node of the box tree, fixed once the tree is built. The tree is well-formed:
 * - a block container holds only block-level boxes, or only inline-level content (`hasInlineContent`); floats and
 *   out-of-flow boxes may stand in either;
 * - an inline box may hold block-level boxes: each run of them is wrapped in one anonymous block, and the inline is not split;
 * - the children of a flex or grid container are all boxes, in order-modified document order;
 * - table parts have their anonymous wrappers, and stand in document order;
 * - a fieldset holds its rendered legend, if it has one, and then one anonymous box for its content.
 */
export class Box {
  parent: Box | null = null;
  children: BoxChild[] = [];
  /** The position in a pre-order walk of the tree, markers included: the painting order among positioned boxes. */
  index: number = -1;
  /** Takes part in an inline formatting context: an inline box, a break or an atomic inline. */
  isInlineLevel: boolean = false;
  /** Never true of a flex or grid item. */
  isFloating: boolean = false;
  /** Has `position: absolute` or `fixed`. */
  isOutOfFlow: boolean = false;
  hasInlineContent: boolean = false;
  /** Its style where it lies on a `::first-line`; for a block container, the style of its first line. */
  firstLineStyle: ComputedStyle | null = null;
  /** A list item's outside marker: a `block` that is not among `children`. An inside marker is an inline child. */
  marker: Box | null = null;
  /** Set exactly when `kind` is `replaced`. */
  replaced: ReplacedContent | null = null;
  /** Set on an outermost `<svg>`, and on a box whose clip path, mask or filter may be an SVG element. */
  svgDocument: SvgDocument | null = null;
  /** The native look of a form control. */
  control: ControlAppearance | null = null;
  /** A button, field or the like: it shrinks to fit when block-level, and is a formatting context of its own. */
  isControl: boolean = false;
  /** A percentage size makes its min-content contribution 0, as for an image. https://drafts.csswg.org/css-sizing-3/#min-content-zero */
  isCompressible: boolean = false;
  /** Its baseline is its line-under border edge, whatever it holds, as that of a checkbox is. */
  hasBorderEdgeBaseline: boolean = false;
  /** For a ruby column: from its baseline up to the top of its annotation. */
  annotationReach: number = 0;
  /** Its content is centred in the block axis, as that of a button is. */
  centersContent: boolean = false;
  defaultContentSize: DefaultContentSize | null = null;
  /** `colspan` of a cell, or `span` of a column or column group. */
  columnSpan: number = 1;
  /** 0 reaches to the end of the section. */
  rowSpan: number = 1;
  /** What later stages have worked out about it, for `perBox` alone. */
  memos: unknown[] | null = null;

  constructor(
    readonly kind: BoxKind,
    /** Where `overflow` went to the viewport, it is `visible` here. */
    public style: ComputedStyle,
    readonly page: Page,
    /** The originating element of a pseudo-element; null for an anonymous box. */
    readonly element: Element | null = null,
    readonly pseudo: PseudoElement | null = null,
  ) {}
}

export type BoxChild = Box | TextRun;

export interface BoxTree {
  /** An anonymous block for the initial containing block, with the principal writing mode and the viewport's `overflow`. */
  readonly viewport: Box;
  /** The box of the root element, unless it has none. */
  readonly root: Box | null;
  /** The box of the root or body, whose background is painted on the canvas and not on the box. */
  readonly canvasBackgroundSource: Box | null;
  /** Every box, by `index`. */
  readonly boxes: readonly Box[];
}
