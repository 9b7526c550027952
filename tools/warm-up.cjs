/** Draws the examples with the built command, and saves the bytecode of the functions that this took. */
const { mkdtempSync, readdirSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { engine, saveBytecode } = require('../dist/load-engine.cjs');

async function warmUp() {
  const { main } = engine['cli/main.js']();
  const folder = mkdtempSync(join(tmpdir(), 'platen-build-'));
  for (const name of readdirSync('docs/examples').filter((name) => name.endsWith('.html')))
    process.exitCode ||= await main([join('docs/examples', name), '--out-dir', folder, '--quiet']);
  rmSync(folder, { recursive: true });
  saveBytecode();
}

warmUp();
