import { createRequire } from 'node:module';
import { decodeHTMLStrict } from 'entities/decode';
import type * as Saxes from 'saxes';
import type { SourcePosition } from '../base/diagnostics.js';
import { PlatenError } from '../base/error.js';
import type { Job } from '../base/job.js';

/** Receives the parts of an XML document in order. */
export interface XmlHandler {
  /** `end` is the offset just past the start tag. */
  open(tag: Saxes.SaxesTagNS, end: number): void;
  close(): void;
  text(data: string): void;
}

/** The first place where a document is not well-formed. */
export class XmlSyntaxError extends Error {
  constructor(
    message: string,
    readonly position: SourcePosition,
  ) {
    super(message);
  }
}

// OPTIMIZATION: to import a CommonJS package, Node would first start a lexer to find its exports.
const { SaxesParser }: typeof Saxes = createRequire(import.meta.url)('saxes');

const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** Parses XML with namespaces and HTML's named entities. Nothing is ever loaded: an external entity is empty. */
export function parseXml(text: string, handler: XmlHandler, job: Job, file?: string): void {
  const parser = new SaxesParser({ xmlns: true });
  const entities = new Entities(job);
  parser.ENTITIES = new Proxy({}, { get: (_, name) => entities.expand(String(name)) });
  parser.on('doctype', (doctype) => entities.declare(doctype, positionAt(text, text.indexOf('<!DOCTYPE'), file)));
  parser.on('opentag', (tag) => {
    job.deadline.tick();
    handler.open(tag, parser.position);
  });
  parser.on('closetag', () => handler.close());
  parser.on('text', (data) => handler.text(data));
  parser.on('cdata', (data) => handler.text(data));
  parser.on('error', ({ message }) => {
    const position = { file, line: parser.line, column: parser.column };
    throw new XmlSyntaxError(message.replace(/^\d+:\d+: |\.$/g, ''), position);
  });
  parser.write(text).close();
}

/** The line and column of an offset. It reads all that comes before, so call it only to report something. */
export function positionAt(text: string, offset: number, file?: string): SourcePosition {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** The entities that a document may use, as text, with a bound on how much they expand to. */
class Entities {
  private readonly declared: Map<string, string> = new Map();
  private expandedLength: number = 0;

  constructor(private readonly job: Job) {}

  declare(doctype: string, position: SourcePosition): void {
    for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(ENTITY_DECLARATION)) {
      const value: string | undefined = doubleQuoted ?? singleQuoted;
      if (value === undefined) {
        const message = `The external entity &${name}; is left empty: XML entities load nothing.`;
        this.job.diagnostics.warn('resource-blocked', message, position);
      }
      const expanded = value?.replace(/&([^&;]+);/g, (reference, inner: string) => this.expand(inner) ?? reference);
      this.declared.set(name, expanded ?? '');
    }
  }

  expand(name: string): string | undefined {
    const value = this.declared.get(name);
    if (value === undefined) {
      const decoded = decodeHTMLStrict(`&${name};`);
      return decoded === `&${name};` ? undefined : decoded;
    }
    this.expandedLength += value.length;
    // Expanded text costs its author nothing, so it gets a small share of what real input may take.
    if (this.expandedLength > this.job.limits.inputBytes / 32) {
      throw new PlatenError('limit', 'XML entities expand to more than a 32nd of limits.inputBytes.');
    }
    return value;
  }
}
