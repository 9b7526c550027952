import { isUtf8 } from 'node:buffer';
import { PlatenError } from '../base/error.js';
import type { Job } from '../base/job.js';
import type { Document } from '../dom/nodes.js';
import { parseHtmlDocument } from '../dom/parse.js';
import { decodeHtml, decodePlainText, decodeStyleSheet, decodeXml, withoutBom } from '../resources/encoding.js';
import { describeBinaryFile } from '../resources/file-type.js';
import type { Loader } from '../resources/loader.js';
import type { Resource } from '../resources/resource.js';
import { isHttp } from '../resources/urls.js';
import { baseUrlFor } from './access.js';
import { Markup } from './html.js';
import type { Settings } from './options.js';
import type { Source, StyleSheetSource } from './types.js';
import { isArrayBuffer, isBytes, isUrl, show } from './validation.js';

const XML_TYPE = /^(?:application\/xhtml\+xml|application\/xml|text\/xml)$/;
const SCRIPT_TYPE = /^\s*(?:module|(?:text|application)\/(?:x-)?(?:java|ecma)script)?\s*$/i;

export function checkSource(source: unknown): asserts source is Source {
  if (typeof source === 'string' || source instanceof Markup || isBytes(source) || isArrayBuffer(source)) return;
  if (isUrl(source) && (source.protocol === 'file:' || isHttp(source))) return;
  const given = isUrl(source) ? `a ${source.protocol} URL` : show(source);
  throw new PlatenError(
    'invalid-source',
    `The source must be markup, bytes, or a file: or http(s): URL, not ${given}.`,
  );
}

/** Reads, decodes and parses a page. */
export async function loadDocument(source: Source, settings: Settings, loader: Loader, job: Job): Promise<Document> {
  const document = await parseSource(isArrayBuffer(source) ? new Uint8Array(source) : source, settings, loader, job);
  noteWhatDoesNotRun(document, job);
  return document;
}

async function parseSource(
  source: Exclude<Source, ArrayBuffer>,
  settings: Settings,
  loader: Loader,
  job: Job,
): Promise<Document> {
  if (isUrl(source)) {
    const resource = await loader.loadNamed(source);
    return parseResource(resource, loader.displayName(source.href), settings, loader, job);
  }
  const bytes = isBytes(source) ? source.length : Buffer.byteLength(source.toString());
  if (bytes > job.limits.inputBytes) {
    throw new PlatenError('limit', `The page is larger than limits.inputBytes (${job.limits.inputBytes} bytes).`);
  }
  if (isBytes(source)) {
    return parseResource({ url: '', bytes: source, mimeType: null, charset: null }, undefined, settings, loader, job);
  }
  const text = withoutBom(source.toString());
  if (text.length < 2048 && /^(?:(?:https?|file):\/\/[^\s<]+|[^\n<]+\.x?html?)$/i.test(text)) {
    job.diagnostics.info('source-is-text', `A string is drawn as markup. To load ${text}, pass a URL object.`);
  }
  return parseHtmlDocument(text, { url: baseUrlFor(null, settings), encoding: 'utf-8', job, loader });
}

async function parseResource(
  resource: Resource,
  file: string | undefined,
  settings: Settings,
  loader: Loader,
  job: Job,
): Promise<Document> {
  const { mimeType, url } = resource;
  const path = url && new URL(url).pathname;
  const isSvg = mimeType === null ? /\.svg$/i.test(path) : mimeType === 'image/svg+xml';
  const description = describeBinaryFile(resource.bytes) ?? (isSvg ? 'an SVG image' : null);
  if (description) {
    const advice = description.endsWith('image') ? ' To draw it, put it in a page with <img>.' : '';
    throw new PlatenError('not-html', `${file ?? 'The input'} is ${description}, not an HTML page.${advice}`);
  }
  const isMarkdown = mimeType === 'text/markdown' || (mimeType !== 'text/html' && /\.(?:md|markdown)$/i.test(path));
  const isXml = XML_TYPE.test(mimeType ?? '') || (mimeType !== 'text/html' && /\.xht(?:ml)?$/i.test(path));
  const { text, encoding } = (isXml ? decodeXml : isMarkdown ? decodePlainText : decodeHtml)(resource);
  if (encoding === 'utf-8' && text.includes('\uFFFD') && !isUtf8(resource.bytes)) {
    job.diagnostics.warn('invalid-encoding', 'The page says that it is UTF-8, but some of its bytes are not.', {
      file,
    });
  }
  const context = { url: baseUrlFor(url || null, settings), file, encoding, job, loader };
  if (isXml) return (await import('../dom/parse-xhtml.js')).parseXhtmlDocument(text, context);
  if (isMarkdown) return (await import('./markdown.js')).parseMarkdownDocument(text, context);
  return parseHtmlDocument(text, context);
}

function noteWhatDoesNotRun(document: Document, { diagnostics }: Job): void {
  const script = document.elements.find(
    (it) => it.localName === 'script' && SCRIPT_TYPE.test(it.attribute('type') ?? ''),
  );
  if (script)
    diagnostics.info('script', 'Scripts do not run: the page is drawn as it is without them.', document.locate(script));
  const shadowRoot = document.elements.find((it) => it.isHtml('template') && it.attribute('shadowrootmode') !== null);
  if (shadowRoot) {
    diagnostics.warn('unsupported-html', 'Declarative shadow roots are not drawn.', document.locate(shadowRoot));
  }
}

/** The text of a sheet from the `css` option, the URL that its references resolve against, and its name. */
export async function loadExtraSheet(
  sheet: StyleSheetSource,
  document: Document,
  loader: Loader,
): Promise<{ text: string; url: string; file: string }> {
  if (isUrl(sheet)) {
    const resource = await loader.loadNamed(sheet);
    return {
      text: decodeStyleSheet(resource, document.encoding).text,
      url: resource.url,
      file: loader.displayName(resource.url),
    };
  }
  const text =
    typeof sheet === 'string'
      ? withoutBom(sheet)
      : decodeStyleSheet({ bytes: sheet, charset: null }, document.encoding).text;
  return { text, url: document.baseUrl, file: '<css option>' };
}
