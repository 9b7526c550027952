/** Turns pages into self-contained markup, so that every engine gets the same input and reads no file. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { type DefaultTreeAdapterTypes as Tree, defaultTreeAdapter as adapter, html, parse, serialize } from 'parse5';

export interface BenchPage {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** With a placeholder in every piece of text, for `variantOf`. */
  readonly markup: string;
}

/** Within Latin-1, so that it does not make a page's string twice as large. */
export const PLACEHOLDER: string = '\x01';
const NOT_PROSE = new Set(['head', 'style', 'script', 'svg', 'noscript']);
const TYPES: Readonly<Record<string, string>> = {
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
};

/** The page with another number in every piece of its text, so that no engine can reuse a result. */
export function variantOf(page: BenchPage, iteration: number): string {
  return page.markup.replaceAll(PLACEHOLDER, String(iteration));
}

/** The file that a URL names, if it is local and exists. */
function localFile(url: string, folder: string): string | null {
  const path = /^[a-z]+:|^[#/]/i.test(url) ? '' : resolve(folder, url.replace(/[?#].*/, ''));
  return path && extname(path) && existsSync(path) ? path : null;
}

function asDataUrl(url: string, folder: string): string {
  const path = localFile(url, folder);
  return path
    ? `data:${TYPES[extname(path)] ?? 'application/octet-stream'};base64,${readFileSync(path, 'base64')}`
    : url;
}

function inlineUrls(css: string, folder: string): string {
  return css.replace(/url\((["']?)([^"')]+)\1\)/g, (whole, _, url: string) =>
    localFile(url, folder) ? `url(${asDataUrl(url, folder)})` : whole,
  );
}

function prepare(element: Tree.Element, folder: string, isProse: boolean): void {
  const valueOf = (name: string): string => element.attrs.find((attribute) => attribute.name === name)?.value ?? '';
  const sheet =
    element.tagName === 'link' && valueOf('rel') === 'stylesheet' ? localFile(valueOf('href'), folder) : null;
  if (sheet && element.parentNode) {
    const style = adapter.createElement('style', html.NS.HTML, []);
    adapter.insertText(style, inlineUrls(readFileSync(sheet, 'utf8'), dirname(sheet)));
    adapter.insertBefore(element.parentNode, style, element);
    adapter.detachNode(element);
  }
  for (const attribute of element.attrs) {
    if (attribute.name === 'src') attribute.value = asDataUrl(attribute.value, folder);
    if (attribute.name === 'style') attribute.value = inlineUrls(attribute.value, folder);
  }
  for (const child of [...element.childNodes]) {
    if (adapter.isElementNode(child)) prepare(child, folder, isProse && !NOT_PROSE.has(child.tagName));
    else if (adapter.isTextNode(child) && element.tagName === 'style') child.value = inlineUrls(child.value, folder);
    else if (adapter.isTextNode(child) && isProse) child.value = child.value.replace(/\S(?=\s*$)/, `$&${PLACEHOLDER}`);
  }
}

/** `argument` is a path, with `@WIDTHxHEIGHT` after it for a viewport other than 1280 by 720. */
export function loadPage(argument: string): BenchPage {
  const [, path, width = 1280, height = 720] = /^(.*?)(?:@(\d+)x(\d+))?$/.exec(argument) ?? [];
  const document = parse(readFileSync(path, 'utf8'));
  for (const root of document.childNodes) if (adapter.isElementNode(root)) prepare(root, dirname(path), true);
  return {
    name: basename(path, extname(path)),
    width: Number(width),
    height: Number(height),
    markup: serialize(document),
  };
}
