import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = 'src/raster/png/assembly';
const TARGET = 'src/raster/png/generated/compressor-wasm.ts';

function isUpToDate(): boolean {
  const inputs = [fileURLToPath(import.meta.url), ...readdirSync(SOURCE).map((name) => join(SOURCE, name))];
  return existsSync(TARGET) && inputs.every((path) => statSync(path).mtimeMs < statSync(TARGET).mtimeMs);
}

/** Compiles the PNG compressor into a module that holds its bytes. It takes seconds, so it is skipped if nothing changed. */
export async function generateCompressor(): Promise<void> {
  if (isUpToDate()) return;
  const { main } = await import('assemblyscript/asc');
  const options = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--outFile', 'compressor.wasm'];
  const writeFile = (_: string, bytes: Uint8Array | string): void => {
    mkdirSync(dirname(TARGET), { recursive: true });
    writeFileSync(TARGET, `export const COMPRESSOR_WASM: string = '${Buffer.from(bytes).toString('base64')}';\n`);
  };
  const { error, stderr } = await main([join(SOURCE, 'index.ts'), ...options], { writeFile });
  if (error) throw new Error(stderr.toString());
}
