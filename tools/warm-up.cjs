/** Draws a few pages with the built command, and saves the bytecode of the functions that this took. */
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { engine, saveBytecode } = require('../dist/load-engine.cjs');

const PAGES = ['docs/examples/card.html', 'docs/examples/invoice.html', 'tools/warm-up.html'];

async function warmUp() {
  const { main } = engine['cli/main.js']();
  const folder = mkdtempSync(join(tmpdir(), 'platen-build-'));
  for (const page of PAGES) process.exitCode ||= await main([page, '--width', '800', '--out-dir', folder, '--quiet']);
  rmSync(folder, { recursive: true });
  saveBytecode();
}

warmUp();
