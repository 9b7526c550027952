/** Turns data/*.json into the typed modules of src/css/generated/, and the lists in docs/css.md; compiles the WebAssembly. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { MODULES } from './code.js';
import { updateDocs } from './docs.js';
import { generateCompressor } from './wasm.js';

const OUTPUT: URL = new URL('../../src/css/generated/', import.meta.url);

function writeModule(name: string, code: string): void {
  writeFileSync(new URL(`${name}.ts`, OUTPUT), `// Generated from data/ by tools/generate/.\n${code.trim()}\n`);
}

mkdirSync(OUTPUT, { recursive: true });
for (const [name, generate] of Object.entries(MODULES)) writeModule(name, generate());
// This one imports the modules above.
const { initialValues } = await import('./initial-values.js');
writeModule('initial-values', initialValues());
updateDocs();
await generateCompressor();
