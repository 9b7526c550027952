/** The fonts of the `fonts` option, known by the names inside them. */
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { BoundedCache } from '../../base/bounded-cache.js';
import { PlatenError } from '../../base/error.js';
import type { Job } from '../../base/job.js';
import { decodeFont } from './decode.js';
import type { Face, FaceLibrary } from './face.js';
import type { FontFile } from './font-file.js';
import { filesBelow } from './font-folders.js';

/** A font file, a folder of them, or the bytes of one. */
export type FontInput = string | URL | Uint8Array;

const CACHE_BYTES = 64 * 2 ** 20;

/** By path, size and time of change, so that a file that is passed to every render is read once. */
const filesByVersion = new BoundedCache<string, readonly FontFile[]>(CACHE_BYTES);

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

async function decodeOrWarn(bytes: Uint8Array, name: string, job: Job): Promise<readonly FontFile[]> {
  try {
    return await decodeFont(bytes, Infinity);
  } catch (error) {
    job.diagnostics.warn('invalid-font', `The font ${name} cannot be used: ${reasonOf(error)}.`);
    return [];
  }
}

async function loadFile(path: string, job: Job): Promise<readonly FontFile[]> {
  const { size, mtimeMs } = statSync(path);
  const version = `${size} ${mtimeMs} ${resolve(path)}`;
  const known = filesByVersion.get(version);
  if (known) return known;
  const files = await decodeOrWarn(readFileSync(path), path, job);
  return files.length > 0 ? filesByVersion.set(version, files, Math.max(size, files[0].size)) : files;
}

async function loadInput(input: FontInput, index: number, job: Job): Promise<readonly FontFile[]> {
  if (types.isUint8Array(input)) return decodeOrWarn(input, `given as fonts[${index}]`, job);
  try {
    const path = typeof input === 'string' ? input : fileURLToPath(input);
    if (!statSync(path).isDirectory()) return await loadFile(path, job);
    const paths = filesBelow(path, /\.(?:[ot]t[fc]|woff2?)$/i);
    if (paths.length === 0) job.diagnostics.warn('invalid-font', `The folder ${path} holds no font files.`);
    return (await Promise.all(paths.map((file) => loadFile(file, job)))).flat();
  } catch (cause) {
    const isMissing = cause instanceof Error && 'code' in cause && cause.code === 'ENOENT';
    const reason = isMissing ? 'there is no such file or folder' : reasonOf(cause);
    throw new PlatenError('missing-font', `Cannot read the font ${String(input)}: ${reason}.`, { cause });
  }
}

export class UserFonts implements FaceLibrary {
  readonly faces: readonly Face[];

  private constructor(private readonly files: readonly FontFile[]) {
    this.faces = files.map((file) => ({ traits: file.traits, rule: null, file: () => file }));
  }

  static async load(inputs: readonly FontInput[], job: Job): Promise<UserFonts> {
    return new UserFonts((await Promise.all(inputs.map((input, index) => loadInput(input, index, job)))).flat());
  }

  family(name: string): readonly Face[] {
    return this.faces.filter((_, index) => this.files[index].names.families.includes(name));
  }

  named(fullName: string): Face | undefined {
    return this.faces.find((_, index) => this.files[index].names.fullNames.includes(fullName));
  }
}
