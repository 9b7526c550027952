import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { isFolder } from '../api/access.js';

const PAGES = '**/*.{html,htm,xhtml,xht}';

/** The pages that a file, a folder or a glob stands for, sorted. A missing file stands for itself. */
export async function findPages(pattern: string, folder: string): Promise<string[]> {
  const path = resolve(folder, pattern);
  if (isFolder(path)) return findFiles([PAGES], path);
  return isGlob(pattern, folder) ? findFiles([pattern], folder) : [path];
}

export function isGlob(pattern: string, folder: string): boolean {
  return /[*?[{]/.test(pattern) && !existsSync(resolve(folder, pattern));
}

/** The absolute paths of the files that match, in an order that no locale changes. Passes over node_modules. */
export async function findFiles(patterns: readonly string[], folder: string): Promise<string[]> {
  if (patterns.length === 0) return [];
  const { glob } = await import('tinyglobby');
  const ignore = patterns.some((pattern) => pattern.includes('node_modules')) ? [] : ['**/node_modules/**'];
  const portable = patterns.map((pattern) => pattern.replaceAll(sep, '/'));
  const paths = await glob(portable, { cwd: folder, ignore, absolute: true, caseSensitiveMatch: false });
  return paths.map((path) => resolve(path)).sort();
}

/** One of `count` parts, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export function inShard<Item>(items: readonly Item[], shard: Shard = { index: 1, count: 1 }): Item[] {
  return items.filter((_, position) => position % shard.count === shard.index - 1);
}
