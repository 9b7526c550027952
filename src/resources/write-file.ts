import { accessSync, constants, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PlatenError } from '../base/error.js';
import { displayPath } from './files.js';
import { reasonOf } from './load-failure.js';

/** Writes a file whole or not at all: under a temporary name, and then renamed. Makes its folder if need be. */
export function writeFileWhole(path: string, data: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) {
      mkdirSync(dirname(path), { recursive: true });
      replace(path, data);
    } else if (existing.isFile()) {
      accessSync(path, constants.W_OK);
      replace(realpathSync(path), data, existing.mode);
    } else {
      // A device or a pipe, which a rename would destroy.
      writeFileSync(path, data);
    }
  } catch (error) {
    throw new PlatenError('write-failed', `Cannot write ${displayPath(path)}: ${reasonOf(error)}.`, { cause: error });
  }
}

function replace(path: string, data: string | Uint8Array, mode?: number): void {
  const temporary = join(dirname(path), `.platen-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, data, { mode, flag: 'wx' });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
