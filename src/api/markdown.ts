import { readFileSync } from 'node:fs';
import { Marked } from 'marked';
import type { SourcePosition } from '../base/diagnostics.js';
import { packageFile } from '../base/package-root.js';
import type { Document } from '../dom/nodes.js';
import { parseHtmlDocument } from '../dom/parse.js';
import type { ParseContext } from '../dom/source-document.js';

/** Parses CommonMark with GitHub's tables into a page in the default style sheet. */
export function parseMarkdownDocument(markdown: string, context: ParseContext): Document {
  const css = readFileSync(packageFile('data', 'markdown.css'), 'utf8');
  const body = new Marked({ gfm: true }).parse(markdown, { async: false });
  const document = parseHtmlDocument(`<!doctype html><style>${css}</style><body>${body}`, context);
  // Lines of the generated HTML would point nowhere in the file.
  const locate = (): SourcePosition => ({ file: context.file });
  return Object.assign(document, { locate, locateAttribute: locate, locateContent: locate });
}
