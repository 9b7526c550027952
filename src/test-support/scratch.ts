import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { packageFile } from '../base/package-root.js';

/** A temporary folder that lasts for one test. */
export interface ScratchFolder {
  path(name?: string): string;
  url(name: string): URL;
  write(name: string, content: string | Uint8Array): void;
  read(name: string): Buffer;
  /** The files in a folder and below it, sorted. */
  list(name?: string): string[];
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
  const list = (name: string = ''): string[] =>
    readdirSync(path(name), { recursive: true, encoding: 'utf8' })
      .filter((file) => statSync(join(path(name), file)).isFile())
      .map((file) => file.replaceAll(sep, '/'))
      .sort();
  return { path, url: (name) => pathToFileURL(path(name)), write, read: (name) => readFileSync(path(name)), list };
}

/** A scratch folder that is a user's project, with the built package, vitest and React in its node_modules. */
export function scratchProject(files: Record<string, string | Uint8Array> = {}): ScratchFolder {
  const folder = scratchFolder({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(folder.path('node_modules/.bin'), { recursive: true });
  const link = (target: string, name: string): void => symlinkSync(target, folder.path(`node_modules/${name}`));
  for (const name of ['vitest', 'react', 'react-dom']) link(packageFile('node_modules', name), name);
  link(packageFile(), 'platen');
  link(packageFile('dist', 'cli.cjs'), '.bin/platen');
  link(packageFile('node_modules', 'vitest', 'vitest.mjs'), '.bin/vitest');
  return folder;
}
