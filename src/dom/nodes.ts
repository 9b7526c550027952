import type { SourcePosition } from '../base/diagnostics.js';

export const HTML_NAMESPACE: string = 'http://www.w3.org/1999/xhtml';
export const SVG_NAMESPACE: string = 'http://www.w3.org/2000/svg';
export const MATHML_NAMESPACE: string = 'http://www.w3.org/1998/Math/MathML';
export const XML_NAMESPACE: string = 'http://www.w3.org/XML/1998/namespace';
export const XLINK_NAMESPACE: string = 'http://www.w3.org/1999/xlink';

export interface Attribute {
  /** The local name. */
  readonly name: string;
  readonly value: string;
  readonly namespace?: string;
}

export class Text {
  readonly kind = 'text';
  parent: Element | null = null;

  constructor(public data: string) {}
}

export class Element {
  readonly kind = 'element';
  parent: Element | null = null;
  /** Comments and processing instructions are not kept. */
  readonly children: Node[] = [];
  previousElement: Element | null = null;
  nextElement: Element | null = null;
  /** The position in `Document.elements`. */
  index: number = -1;
  id: string = '';
  classNames: readonly string[] = [];

  constructor(
    readonly localName: string,
    readonly namespace: string,
    readonly attributes: Attribute[],
  ) {}

  /** The value of an attribute, by default one in no namespace. */
  attribute(name: string, namespace?: string): string | null {
    for (const attribute of this.attributes) {
      if (attribute.name === name && attribute.namespace === namespace) return attribute.value;
    }
    return null;
  }

  isHtml(localName: string): boolean {
    return this.localName === localName && this.namespace === HTML_NAMESPACE;
  }

  /** https://dom.spec.whatwg.org/#concept-child-text-content */
  childText(): string {
    return this.children.map((child) => (child.kind === 'text' ? child.data : '')).join('');
  }
}

export type Node = Element | Text;

export type DocumentMode = 'no-quirks' | 'limited-quirks' | 'quirks';

export interface Document {
  readonly root: Element;
  /** Every element, in tree order. */
  readonly elements: readonly Element[];
  readonly mode: DocumentMode;
  readonly isXml: boolean;
  /** What relative URLs resolve against, with `<base>` applied. */
  readonly baseUrl: string;
  /** The fallback encoding for its style sheets. */
  readonly encoding: string;
  /** Where an element's start tag begins. This and the next two are slow: call them only to report something. */
  locate(element: Element): SourcePosition;
  /** Where an attribute's value begins. */
  locateAttribute(element: Element, name: string): SourcePosition;
  /** Where an element's content begins. */
  locateContent(element: Element): SourcePosition;
}
