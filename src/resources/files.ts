import { createReadStream, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { LoadFailure, readAtMost, tooLarge, type SizeLimit } from './load-failure.js';

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A path as people write it: from the working folder, if it lies there. */
export function displayPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;
}

/** Reads a file that the caller named. It may lie anywhere, and may be a pipe. */
export async function readNamedFile(path: string, limit: SizeLimit): Promise<Buffer> {
  const stats = statSync(path);
  if (!stats.isFile()) return readAtMost(createReadStream(path), limit);
  if (stats.size > limit.bytes) throw tooLarge(limit);
  return readFileSync(path);
}

/** On a web server, `..` stops at the top. A path that climbs out of the root is taken that way if the file is there. */
export function stopAtRoot(path: string, root: string): string {
  if (isInside(root, path)) return path;
  const stopped = join(root, join(sep, relative(root, path)));
  return existsSync(stopped) ? stopped : path;
}

/** Reads a file that a page named, which must be a plain file that really lies in `root`. */
export function readFileInRoot(path: string, root: string, limit: SizeLimit): Buffer {
  // macOS and zip files store accented names decomposed, while editors type them composed.
  const spellings = [path, ...['NFC', 'NFD'].map((form) => resolve(root, relative(root, path).normalize(form)))];
  const found = spellings.find((spelling) => existsSync(spelling));
  const real = found && realpathSync.native(found);
  // Outside the root, a missing file gets the same answer as one that exists.
  if (real ? !isInside(realpathSync.native(root), real) : !isInside(root, path)) {
    const reason = `it lies outside the root folder, ${displayPath(root)}; choose another with --root (the root option)`;
    throw new LoadFailure('resource-blocked', reason);
  }
  if (!real) throw new LoadFailure('resource-missing', 'no such file');
  const stats = statSync(real);
  if (!stats.isFile()) throw new LoadFailure('resource-missing', 'it is not a plain file');
  if (stats.size > limit.bytes) throw tooLarge(limit);
  return readFileSync(real);
}
