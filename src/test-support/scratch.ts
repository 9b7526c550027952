import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';

/** A temporary folder that lasts for one test. */
export interface ScratchFolder {
  path(name?: string): string;
  url(name: string): URL;
  write(name: string, content: string | Uint8Array): void;
}

export function scratchFolder(files: Record<string, string | Uint8Array> = {}): ScratchFolder {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'platen-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string = ''): string => join(root, name);
  const write = (name: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { path, url: (name) => pathToFileURL(path(name)), write };
}
