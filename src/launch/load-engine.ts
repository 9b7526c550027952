/**
 * Loads dist/engine.js, the bundle that every entry point shares.
 *
 * OPTIMIZATION: compiling the engine takes longer than drawing a page with it, so the build saves V8's bytecode, and
 * this file hands it back. Without bytecode that fits, the engine is compiled as any script is.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext, Script } from 'node:vm';
import zlib from 'node:zlib';

/** Each source file that an entry point imports, by its path in src/. A file is run when it is first asked for. */
export type Engine = Readonly<Record<string, () => unknown>>;

const SOURCE_FILE = join(__dirname, 'engine.js');
/** V8 itself refuses bytecode of another version or made under other flags, but not that of another platform. */
const BYTECODE_FILE = join(__dirname, `engine-${process.version}-${process.platform}-${process.arch}.bytecode`);
const CHECKSUM_SIZE = 4;

const source = readFileSync(SOURCE_FILE);
const text = source.toString('latin1');
const script = new Script(text, {
  filename: SOURCE_FILE,
  cachedData: savedBytecode(),
});

/** V8 compares no more than the source's length, so it would miss a patch to the source or damage to the bytecode. */
function checksumOf(bytecode: Buffer): number {
  return zlib.crc32(bytecode, zlib.crc32(source));
}

function savedBytecode(): Buffer | undefined {
  try {
    const saved = readFileSync(BYTECODE_FILE);
    const bytecode = saved.subarray(0, -CHECKSUM_SIZE);
    return saved.readUInt32LE(bytecode.length) === checksumOf(bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

/** Saves the bytecode of every function that has run so far. */
export function saveBytecode(): void {
  if (!('crc32' in zlib)) return;
  const bytecode = script.createCachedData();
  const checksum = Buffer.alloc(CHECKSUM_SIZE);
  checksum.writeUInt32LE(checksumOf(bytecode));
  writeFileSync(BYTECODE_FILE, Buffer.concat([bytecode, checksum]));
}

/** A script that is given bytecode cannot call `import()`, so the engine borrows this module's. */
function importPackage(name: string): Promise<unknown> {
  return name.startsWith('node:') ? Promise.resolve(require(name)) : import(name);
}

function runEngine(): Engine {
  // In a test runner's sandbox, the engine must share the sandbox's `Error` and `Promise`, not those of the process.
  const isInSandbox = runInThisContext('Object') !== Object;
  const define = isInSandbox ? (0, eval)(`${text}\n//# sourceURL=${SOURCE_FILE}`) : script.runInThisContext();
  const module = { exports: {} };
  define(module, require, pathToFileURL(SOURCE_FILE).href, importPackage);
  return module.exports;
}

export const usesBytecode: boolean = script.cachedDataRejected === false;
export const engine: Engine = runEngine();
