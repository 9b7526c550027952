import type { SourcePosition } from '../base/diagnostics.js';
import type { Job } from '../base/job.js';
import type { ResourceLoader } from '../resources/resource.js';
import type { Document, DocumentMode, Element } from './nodes.js';
import { baseHrefOf, finishTree } from './tree.js';

/** Where markup came from, and the render that it is parsed for. */
export interface ParseContext {
  /** The base URL, before `<base>`. */
  readonly url: string;
  /** The name that diagnostics give. */
  readonly file?: string;
  readonly encoding: string;
  readonly job: Job;
  readonly loader: Pick<ResourceLoader, 'resolve'>;
}

/** The offsets of a start tag in the source. */
export interface TagSpan {
  readonly start: number;
  readonly end: number;
}

/** What a parser makes of the source. */
export interface ParsedTree {
  readonly root: Element;
  readonly mode: DocumentMode;
  readonly isXml: boolean;
  /** Null for an element that the parser implied. */
  spanOf(element: Element): TagSpan | null;
}

const ATTRIBUTE = /([^\s/>=]+)(?:(\s*=\s*)("[^"]*"|'[^']*'|[^\s>]*))?/g;

/** A document that can point back into its source text. */
export class SourceDocument implements Document {
  readonly root: Element;
  readonly elements: readonly Element[];
  readonly mode: DocumentMode;
  readonly isXml: boolean;
  readonly baseUrl: string;
  readonly encoding: string;
  private readonly file?: string;
  /** Found only as far as they were asked for. */
  private readonly lineStarts: number[] = [0];
  private readonly lineBreak: RegExp = /\r\n?|\n/g;

  constructor(
    private readonly text: string,
    private readonly tree: ParsedTree,
    context: ParseContext,
  ) {
    this.root = tree.root;
    this.elements = finishTree(tree.root);
    this.mode = tree.mode;
    this.isXml = tree.isXml;
    this.encoding = context.encoding;
    this.file = context.file;
    const href = baseHrefOf(this.elements);
    this.baseUrl = (href !== null && context.loader.resolve(href, context.url)) || context.url;
  }

  locate(element: Element): SourcePosition {
    return this.positionAt(this.tree.spanOf(element)?.start);
  }

  locateContent(element: Element): SourcePosition {
    return this.positionAt(this.tree.spanOf(element)?.end);
  }

  locateAttribute(element: Element, name: string): SourcePosition {
    const span = this.tree.spanOf(element);
    if (!span) return this.positionAt(undefined);
    for (const match of this.text.slice(span.start, span.end).matchAll(ATTRIBUTE)) {
      const [, written, equals = '', value = ''] = match;
      if (written.toLowerCase() !== name.toLowerCase()) continue;
      const quote = /^["']/.test(value) ? 1 : 0;
      return this.positionAt(span.start + match.index + written.length + equals.length + quote);
    }
    return this.positionAt(span.start);
  }

  private positionAt(offset: number | undefined): SourcePosition {
    const position: SourcePosition = this.file === undefined ? {} : { file: this.file };
    if (offset === undefined) return position;
    const starts = this.lineStartsPast(offset);
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { ...position, line: low + 1, column: offset - starts[low] + 1 };
  }

  private lineStartsPast(offset: number): readonly number[] {
    const { lineStarts, lineBreak, text } = this;
    while (lineStarts[lineStarts.length - 1] <= offset)
      lineStarts.push(lineBreak.test(text) ? lineBreak.lastIndex : Infinity);
    return lineStarts;
  }
}
