import type { SaxesAttributeNS, SaxesTagNS } from 'saxes';
import type { Job } from '../base/job.js';
import { parseXml, XmlSyntaxError, type XmlHandler } from '../resources/xml.js';
import { Element, type Attribute, type Document } from './nodes.js';
import { parseHtmlDocument } from './parse.js';
import { SourceDocument, type ParseContext, type TagSpan } from './source-document.js';
import { appendChild, appendText, checkElementCount } from './tree.js';

/** Parses XHTML. Where a browser would show an error page, this reports the place and reads the file as HTML. */
export function parseXhtmlDocument(text: string, context: ParseContext): Document {
  if (text.trim() === '') return parseHtmlDocument('', context);
  const builder = new TreeBuilder(context.job);
  try {
    parseXml(text, builder, context.job, context.file);
  } catch (error) {
    if (!(error instanceof XmlSyntaxError)) throw error;
    const message = `The page is not well-formed XML (${error.message}), so it was read as HTML.`;
    context.job.diagnostics.warn('invalid-xml', message, error.position);
    return parseHtmlDocument(text, context);
  }
  const [root] = builder.tagEnds.keys();
  root.parent = null;
  const spanOf = (element: Element): TagSpan | null => {
    const end = builder.tagEnds.get(element);
    // In XML, no attribute value holds a `<`.
    return end === undefined ? null : { start: text.lastIndexOf('<', end - 1), end };
  };
  return new SourceDocument(text, { root, mode: 'no-quirks', isXml: true, spanOf }, context);
}

class TreeBuilder implements XmlHandler {
  /** For each element in document order, the offset just past its start tag. */
  readonly tagEnds: Map<Element, number> = new Map();
  private current: Element = new Element('', '', []);

  constructor(private readonly job: Job) {}

  open(tag: SaxesTagNS, end: number): void {
    const element = new Element(tag.local, tag.uri, Object.values(tag.attributes).map(toAttribute));
    checkElementCount(this.tagEnds.set(element, end).size, this.job);
    appendChild(this.current, element);
    this.current = element;
  }

  close(): void {
    if (this.current.isHtml('template')) this.current.children.length = 0;
    this.current = this.current.parent ?? this.current;
  }

  text(data: string): void {
    if (data !== '') appendText(this.current, data);
  }
}

function toAttribute({ local, value, uri }: SaxesAttributeNS): Attribute {
  return uri === '' ? { name: local, value } : { name: local, value, namespace: uri };
}
