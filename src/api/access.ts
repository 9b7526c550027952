import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AccessPolicy } from '../resources/loader.js';
import { folderUrl, isHttp, NOWHERE, parseUrl, pathOf } from '../resources/urls.js';
import type { Settings } from './options.js';
import type { Source } from './types.js';
import { isUrl, OptionError } from './validation.js';

/** What a page may read: its own folder or origin, unless the options say otherwise. */
export function accessPolicyFor(source: Source, settings: Settings): AccessPolicy {
  const ownOrigin = isUrl(source) && isHttp(source) ? source.origin : null;
  return { root: rootFor(source, settings), allowNet: settings.allowNet, ownOrigin };
}

/** The base URL of a page, given the URL that it came from, if any. */
export function baseUrlFor(sourceUrl: string | null, { baseUrl, root }: Settings): string {
  if (baseUrl !== undefined) return toUrl(baseUrl).href;
  return sourceUrl ?? (root === undefined ? NOWHERE : folderUrl(toPath(root)));
}

function rootFor(source: Source, { root, baseUrl }: Settings): string | null {
  if (root !== undefined) {
    if (!isFolder(toPath(root))) throw new OptionError('root', `must name a folder, and ${toPath(root)} is none.`);
    return toPath(root);
  }
  const home = isUrl(source) ? source : baseUrl === undefined ? null : toUrl(baseUrl);
  if (home?.protocol !== 'file:') return null;
  return home.pathname.endsWith('/') ? toPath(home) : dirname(pathOf(home));
}

/** The absolute path for a path, or for a file: URL in either form. */
export function toPath(location: string | URL): string {
  if (typeof location === 'string' && !location.startsWith('file:')) return resolve(location);
  return resolve(pathOf(new URL(location)));
}

/** A string is a URL if it has a scheme that is longer than a drive letter, and otherwise a path. */
function toUrl(location: string | URL): URL {
  const url =
    typeof location !== 'string' || /^[a-z][\w+.-]+:/i.test(location)
      ? parseUrl(String(location))
      : pathToFileURL(location);
  if (!url) throw new OptionError('baseUrl', `must be a URL or a path, and ${location} is neither.`);
  return url.protocol === 'file:' && isFolder(pathOf(url)) ? new URL(folderUrl(pathOf(url))) : url;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
