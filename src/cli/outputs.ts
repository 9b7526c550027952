/** Turns the arguments of the render command into inputs, and gives each an output of its own. */
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import type { Format } from '../api/types.js';
import { suggestion } from '../api/validation.js';
import { PlatenError } from '../base/error.js';
import { isInside } from '../resources/files.js';
import { parseUrl, pathOf } from '../resources/urls.js';
import { findPages } from '../testing/find-pages.js';
import { UsageError } from './arguments.js';

/** Stands for stdin or stdout. */
export const STREAM: string = '-';

const COMMANDS: readonly string[] = ['test', 'compare'];
const EXTENSIONS: Readonly<Record<Format, string>> = { png: '.png', jpeg: '.jpg', webp: '.webp', raw: '.raw' };
const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['', 'png'],
  ['.png', 'png'],
  ['.jpg', 'jpeg'],
  ['.jpeg', 'jpeg'],
  ['.webp', 'webp'],
  ['.raw', 'raw'],
  ['.rgba', 'raw'],
]);

export function isWebAddress(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

/** Each input is an absolute path, an http(s) URL or `STREAM`. */
export async function findInputs(patterns: readonly string[]): Promise<string[]> {
  const lists = await Promise.all(patterns.map(expand));
  return [...new Set(lists.flat())];
}

async function expand(pattern: string): Promise<string[]> {
  if (pattern === STREAM) return [pattern];
  if (isWebAddress(pattern) || pattern.startsWith('file://')) {
    const url = parseUrl(pattern);
    if (!url) throw new UsageError(`${pattern} is not a valid URL.`);
    return [url.protocol === 'file:' ? pathOf(url) : url.href];
  }
  const command = /^[a-z]+$/.test(pattern) && !existsSync(pattern) && suggestion(pattern, COMMANDS);
  if (command && COMMANDS.includes(pattern))
    throw new UsageError(`${pattern} must come first, as in: platen ${pattern} [flags]`);
  if (command) throw new UsageError(`There is no file or command ${pattern}.${command}`);
  const pages = await findPages(pattern, process.cwd());
  if (pages.length === 0) throw new PlatenError('input-unreadable', `No page matches ${pattern}.`);
  return pages;
}

export function formatOfOutput(output: string): Format {
  const format = FORMATS.get(extname(output).toLowerCase());
  if (format) return format;
  throw new UsageError(`Cannot write ${extname(output)} files. Use .png, .jpg, .webp or .raw, or give --format.`);
}

/** Beside each file, or in `outDir` with the folders that set the files apart. No two are the same. */
export function outputsFor(inputs: readonly string[], format: Format, outDir?: string): string[] {
  const top = commonFolder(inputs.filter((input) => input !== STREAM && !isWebAddress(input)));
  const places = inputs.map((input) => {
    if (input === STREAM || isWebAddress(input)) return { stem: resolve(outDir ?? '', nameOf(input)), extension: '' };
    const folder = outDir === undefined ? dirname(input) : join(outDir, relative(top, dirname(input)));
    return { stem: join(folder, basename(input, extname(input))), extension: extname(input) };
  });
  // Names that differ only in case are one file on macOS and Windows.
  const uses = new Map<string, number>();
  for (const { stem } of places) uses.set(stem.toLowerCase(), (uses.get(stem.toLowerCase()) ?? 0) + 1);
  const taken = new Set(inputs.map((input) => input.toLowerCase()));
  return places.map(({ stem, extension }) => {
    const name = uses.get(stem.toLowerCase()) === 1 ? stem : stem + extension;
    let output = name + EXTENSIONS[format];
    for (let ordinal = 2; taken.has(output.toLowerCase()); ordinal++)
      output = `${name}-${ordinal}${EXTENSIONS[format]}`;
    taken.add(output.toLowerCase());
    return output;
  });
}

export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}

function nameOf(input: string): string {
  if (input === STREAM) return 'stdin';
  const { hostname, pathname } = new URL(input);
  return (basename(pathname, extname(pathname)) || hostname).replace(/[^\w.-]+/g, '-').slice(0, 100);
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0] ?? '.');
  for (const path of paths) while (!isInside(folder, path) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}
