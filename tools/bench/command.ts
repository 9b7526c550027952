/** Whole processes: one page from a cold start, and a batch. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../../src/base/package-root.js';
import { type BenchPage, variantOf } from './pages.js';
import { scriptPath } from './processes.js';
import { median, printTable, timed } from './statistics.js';

const COLD_RUNS = 15;
const BATCH_SIZE = 500;
const BATCH_ROUNDS = 5;
const COMMAND = packageFile('dist/cli.cjs');

async function inScratchFolder(
  action: (run: (...args: string[]) => Promise<number>, folder: string) => Promise<void>,
): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), 'platen-bench-'));
  try {
    await action((command, ...args) => timed(() => execFileSync(command, args, { cwd, stdio: 'ignore' })), cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** On the page whose name has "invoice" in it, or else the first. */
export function benchCold(pages: readonly BenchPage[]): Promise<void> {
  const page = pages.find(({ name }) => name.includes('invoice')) ?? pages[0];
  const [width, height] = [String(page.width), String(page.height)];
  return inScratchFolder(async (run, folder) => {
    writeFileSync(join(folder, 'page.html'), variantOf(page, 1));
    const runs: number[][] = [];
    for (let count = 0; count < COLD_RUNS; count++) {
      runs.push([
        await run(process.execPath, COMMAND, 'page.html', '--width', width, '--height', height),
        await run(process.execPath, scriptPath('takumi-once.js'), 'page.html', 'takumi.png', width, height),
        await run(process.execPath, '--eval', '0'),
      ]);
    }
    const [ours, theirs, node] = [0, 1, 2].map((column) => median(runs.map((times) => times[column])));
    printTable(`Cold, whole process, on ${page.name}: median ms`, [
      ['platen', 'takumi', 'node alone', 'ours over takumi’s'],
      [ours.toFixed(0), theirs.toFixed(0), node.toFixed(0), `${(ours / theirs).toFixed(2)}×`],
    ]);
  });
}

/** One core means one core: helper threads could otherwise still use the others. Needs `taskset`. */
export function benchBatch(pages: readonly BenchPage[]): Promise<void> {
  return inScratchFolder(async (run, folder) => {
    for (let index = 0; index < BATCH_SIZE; index++)
      writeFileSync(join(folder, `${index}.html`), variantOf(pages[index % pages.length], index));
    const batch = [process.execPath, COMMAND, '*.html', '--width', '1200', '--height', '800', '--out-dir', 'out'];
    const rounds: number[][] = [];
    for (let count = 0; count < BATCH_ROUNDS; count++)
      rounds.push([await run('taskset', '--cpu-list', '0', ...batch), await run(...batch)]);
    const [one, all] = [0, 1].map((column) => median(rounds.map((times) => times[column])));
    printTable(`A batch of ${BATCH_SIZE} pages: median seconds`, [
      ['1 core', `${availableParallelism()} cores`, 'gain'],
      [(one / 1000).toFixed(1), (all / 1000).toFixed(1), `${(one / all).toFixed(2)}×`],
    ]);
  });
}
