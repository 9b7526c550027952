import { sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The base URL of markup that has no place of its own. Nothing under it can be loaded. */
export const NOWHERE: string = 'markup:/';

export function parseUrl(reference: string, base?: string): URL | null {
  try {
    return new URL(reference, base);
  } catch {
    return null;
  }
}

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}

export function folderUrl(path: string): string {
  return pathToFileURL(path.endsWith(sep) ? path : path + sep).href;
}

export function withoutFragment(url: string): string {
  const hash = url.indexOf('#');
  return hash < 0 ? url : url.slice(0, hash);
}

/** The path of a file: URL. As in a browser, a `%` that starts no escape stands for itself. */
export function pathOf(url: URL): string {
  return fileURLToPath(url.href.replace(/%(?![\da-f]{2})/gi, '%25'));
}

/** Resolves a reference as if the root folder were the top of a web site. */
export function resolveUrl(reference: string, base: string, rootUrl: string | null): string | null {
  const trimmed = reference.trim();
  // OPTIMIZATION: a data: URL can be megabytes long, and parsing would only copy it.
  if (trimmed.startsWith('data:')) return trimmed;
  if (base.startsWith('file:') || base.startsWith(NOWHERE)) {
    if (trimmed.startsWith('//')) return parseUrl(`https:${trimmed}`)?.href ?? null;
    if (rootUrl !== null && /^[/\\]/.test(trimmed)) {
      const url = parseUrl(trimmed, 'file:///');
      return url && rootUrl + url.pathname.slice(1) + url.search + url.hash;
    }
  }
  return parseUrl(reference, base)?.href ?? null;
}
