import type { Rect, Size } from '../../base/geometry.js';
import { parseSvgLength } from '../../boxes/replaced/svg.js';
import type { SvgDocument } from '../../boxes/replaced/svg-document.js';
import { type Element, SVG_NAMESPACE } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { type LengthPercentage, resolveLength } from '../../css/values/computed/length.js';
import type { DisplayListBuilder } from '../builder.js';

/** What percentages refer to. https://svgwg.org/svg2-draft/coords.html#Units */
export type Axis = 'width' | 'height' | 'diagonal';

/** Of elements and references together. Each level takes a dozen frames of the stack. */
const MAX_DEPTH = 200;

/** What all elements of one drawing share. */
export interface Drawing {
  readonly list: DisplayListBuilder;
  readonly document: SvgDocument;
  /** Adds an element to the list. The parts that hold content of their own, such as masks, call back through this. */
  readonly paint: (node: SvgNode) => void;
  /** CSS pixels per user unit at the element that is being painted. */
  scale: number;
}

/** An element at one place in the rendering tree: through references, it can stand at many. */
export class SvgNode {
  private constructor(
    readonly drawing: Drawing,
    readonly element: Element,
    readonly style: ComputedStyle,
    readonly viewport: Size,
    /** What it is drawn as a part of: its parent, or the element that refers to it. */
    readonly host: SvgNode | null,
    /** It inherits from a `<use>`, so its style is not the one that it has in the document. */
    private readonly isCloned: boolean,
    private readonly depth: number,
  ) {}

  static root(drawing: Drawing, element: Element, style: ComputedStyle, viewport: Size): SvgNode {
    return new SvgNode(drawing, element, style, viewport, null, false, 0);
  }

  get name(): string {
    return this.element.localName;
  }

  withViewport(viewport: Size): SvgNode {
    return new SvgNode(this.drawing, this.element, this.style, viewport, this.host, this.isCloned, this.depth);
  }

  /** Null where the tree may grow no further. */
  child(element: Element, isCloned: boolean = this.isCloned): SvgNode | null {
    const { document } = this.drawing;
    if (element.namespace !== SVG_NAMESPACE || !document.admitsElement()) return null;
    if (this.depth === MAX_DEPTH) {
      document.page.job.diagnostics.warn(
        'limit',
        `SVG nests more than ${MAX_DEPTH} deep. What lies below is not drawn.`,
      );
      return null;
    }
    const style = isCloned ? document.styled.styleUnder(element, this.style) : document.styleOf(element);
    return new SvgNode(this.drawing, element, style, this.viewport, this, isCloned, this.depth + 1);
  }

  children(): SvgNode[] {
    const nodes = this.element.children.map((child) => (child.kind === 'element' ? this.child(child) : null));
    return nodes.filter((node) => node !== null);
  }

  /** What a URL names, unless that would make a cycle. */
  reference(url: string | null, isCloned: boolean = false): SvgNode | null {
    const target = url === null ? null : this.drawing.document.find(url, this.element);
    return target === null || this.isWithin(target) ? null : this.child(target, isCloned);
  }

  private isWithin(element: Element): boolean {
    return this.element === element || (this.host?.isWithin(element) ?? false);
  }

  resolve(length: LengthPercentage, axis: Axis): number {
    const { width, height } = this.viewport;
    if (typeof length === 'number') return length;
    return resolveLength(length, axis === 'diagonal' ? Math.hypot(width, height) / Math.SQRT2 : this.viewport[axis]);
  }

  /** An attribute in user units, or null if it is missing or malformed. */
  length(name: string, axis: Axis): number | null {
    const length = parseSvgLength(this.element.attribute(name), this.style);
    return length === null ? null : this.resolve(length, axis);
  }

  /** `x`, `y`, `width` and `height`. */
  rect(defaultSize: Size): Rect {
    return {
      x: this.length('x', 'width') ?? 0,
      y: this.length('y', 'height') ?? 0,
      width: this.length('width', 'width') ?? defaultSize.width,
      height: this.length('height', 'height') ?? defaultSize.height,
    };
  }

  warnUnsupported(message: string): void {
    const { page, styled } = this.drawing.document;
    page.job.diagnostics.warn('unsupported-html', message, styled.document.locate(this.element));
  }
}
