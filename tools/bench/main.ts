/** `npm run bench -- [--only SUITE,…] [--peers takumi,chromium] [PAGE[@WIDTHxHEIGHT]…]`. See docs/performance.md. */
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { packageFile } from '../../src/base/package-root.js';
import { benchBatch, benchCold } from './command.js';
import { benchMemory, benchScaling } from './growth.js';
import { loadPage } from './pages.js';
import { buildScripts } from './processes.js';
import { benchWarm } from './warm.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, peers: { type: 'string', default: 'takumi,chromium' } },
});
const examples = readdirSync(packageFile('docs/examples'))
  .filter((name) => name.endsWith('.html'))
  .map((name) => packageFile('docs/examples', name));
const pages = (positionals.length > 0 ? positionals : examples).map(loadPage);
const peers = (['takumi', 'chromium'] as const).filter((peer) => values.peers.split(',').includes(peer));

const SUITES: Readonly<Record<string, () => Promise<void>>> = {
  warm: () => benchWarm(pages, ['platen', ...peers]),
  cold: () => benchCold(pages),
  batch: () => benchBatch(pages),
  scaling: benchScaling,
  memory: () => benchMemory(pages),
};

const names = values.only?.split(',') ?? Object.keys(SUITES);
const unknown = names.find((name) => !(name in SUITES));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform} ${process.arch}, Node ${process.version}`);
await buildScripts();
for (const name of names) await SUITES[name]();
