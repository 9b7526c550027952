import { createJob } from '../base/job.js';
import { NOWHERE, resolveUrl } from '../resources/urls.js';
import type { Document } from './nodes.js';
import { HtmlParser } from './parser.js';
import { SourceDocument, type ParseContext, type ParsedTree } from './source-document.js';
import type { StartTag } from './tokenizer.js';
import { DomTreeAdapter, type TreeTypes } from './tree-adapter.js';

/** Parses HTML outside any render. */
export function parseHtml(text: string, baseUrl: string = NOWHERE): Document {
  const loader = { resolve: (reference: string, base: string) => resolveUrl(reference, base, null) };
  return parseHtmlDocument(text, { url: baseUrl, encoding: 'utf-8', job: createJob(), loader });
}

/** https://html.spec.whatwg.org/multipage/parsing.html, with scripting off. */
export function parseHtmlDocument(text: string, context: ParseContext): Document {
  const adapter = new DomTreeAdapter(context.job);
  const { tokenizer, document } = new HtmlParser<TreeTypes>({ treeAdapter: adapter, scriptingEnabled: false });
  tokenizer.write(text, true);
  adapter.flushText();
  const [root] = document.children.filter((child) => child.kind === 'element');
  root.parent = null;
  const spanOf = spanFinder(tokenizer.startTags);
  return new SourceDocument(text, { root, mode: adapter.mode, isXml: false, spanOf }, context);
}

function spanFinder(tags: readonly StartTag[]): ParsedTree['spanOf'] {
  let byAttributes: Map<unknown, StartTag> | undefined;
  return ({ attributes }) =>
    (byAttributes ??= new Map(tags.map((tag) => [tag.attributes, tag]))).get(attributes) ?? null;
}
