import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const MAX_DEPTH = 8;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The files in and below a folder whose names match, in an order that does not depend on the file system. */
export function filesBelow(folder: string, pattern: RegExp, depth: number = 0): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return depth < MAX_DEPTH ? filesBelow(path, pattern, depth + 1) : [];
    return pattern.test(entry.name) && statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}
