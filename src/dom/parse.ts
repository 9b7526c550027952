import { parse } from 'parse5';
import { createJob, type Job } from '../base/job.js';
import { NOWHERE, resolveUrl } from '../resources/urls.js';
import type { Document, Element } from './nodes.js';
import { SourceDocument, type ParseContext, type TagSpan } from './source-document.js';
import { DomTreeAdapter, type TreeTypes } from './tree-adapter.js';
import { finishTree } from './tree.js';

/** Parses HTML outside any render. */
export function parseHtml(text: string, baseUrl: string = NOWHERE): Document {
  const loader = { resolve: (reference: string, base: string) => resolveUrl(reference, base, null) };
  return parseHtmlDocument(text, { url: baseUrl, encoding: 'utf-8', job: createJob(), loader });
}

/** https://html.spec.whatwg.org/multipage/parsing.html, with scripting off. */
export function parseHtmlDocument(text: string, context: ParseContext): Document {
  const { root, adapter } = buildTree(text, context.job, false);
  // OPTIMIZATION: tracking locations doubles the cost of parsing, so a page that needs one is parsed again.
  let spans: (TagSpan | null)[] | undefined;
  const spanOf = (element: Element): TagSpan | null => (spans ??= findSpans(text, context.job))[element.index] ?? null;
  return new SourceDocument(text, { root, mode: adapter.mode, isXml: false, spanOf }, context);
}

function buildTree(text: string, job: Job, withLocations: boolean): { root: Element; adapter: DomTreeAdapter } {
  const adapter = new DomTreeAdapter(job);
  const options = { treeAdapter: adapter, scriptingEnabled: false, sourceCodeLocationInfo: withLocations };
  const [root] = parse<TreeTypes>(text, options).children.filter((child) => child.kind === 'element');
  adapter.flushText();
  root.parent = null;
  return { root, adapter };
}

/** The start tag of each element, by its index. */
function findSpans(text: string, job: Job): (TagSpan | null)[] {
  const { root, adapter } = buildTree(text, job, true);
  return finishTree(root).map((element) => {
    const location = adapter.locations.get(element);
    return location ? { start: location.startOffset, end: location.endOffset } : null;
  });
}
