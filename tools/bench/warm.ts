/** HTML to PNG in a process that has rendered before. */
import type { Reply } from './child.js';
import type { EngineName } from './engines.js';
import type { BenchPage } from './pages.js';
import { EngineProcess } from './processes.js';
import { geometricMean, median, megabytes, printTable } from './statistics.js';

/** The engines take turns in rounds, so that a slow spell of the machine hits them all. */
const ROUNDS = 3;
const RENDERS_PER_ROUND: Readonly<Record<EngineName, number>> = { platen: 10, takumi: 10, chromium: 3 };

export async function benchWarm(pages: readonly BenchPage[], engines: readonly EngineName[]): Promise<void> {
  const processes = engines.map((engine) => new EngineProcess(engine));
  for (const each of processes) await each.run(pages, pages.length * RENDERS_PER_ROUND[each.engine]);
  const replies = pages.map(() => engines.map((): Reply[] => []));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [row, page] of pages.entries()) {
      for (const [column, each] of processes.entries())
        replies[row][column].push(await each.run([page], RENDERS_PER_ROUND[each.engine]));
    }
  }
  for (const each of processes) each.close();

  const times = replies.map((row) => row.map((rounds) => median(rounds.flatMap((reply) => reply.times))));
  printComparison(
    'Warm, HTML to PNG: median ms, and the peer’s time over ours',
    pages,
    engines,
    times,
    (ours, theirs) => theirs / ours,
  );
  const sizes = replies.map((row) => row.map((rounds) => rounds[0].bytes / 1000));
  printComparison('PNG size: kB, and our size over the peer’s', pages, engines, sizes, (ours, theirs) => ours / theirs);
  const last = replies[pages.length - 1];
  printTable(
    'Peak resident memory',
    engines.map((engine, column) => [engine, megabytes(last[column][ROUNDS - 1].peakMemory)]),
  );
  printStages(
    pages,
    replies.map(([platen]) => platen),
  );
}

/** Platen is the first engine. */
function printComparison(
  title: string,
  pages: readonly BenchPage[],
  engines: readonly EngineName[],
  values: readonly number[][],
  ratio: (ours: number, theirs: number) => number,
): void {
  const line = (name: string, row: readonly number[]): string[] => [
    name,
    ...row.map((value) => value.toFixed(1)),
    ...row.slice(1).map((value) => `${ratio(row[0], value).toFixed(2)}×`),
  ];
  const means = engines.map((_, column) => geometricMean(values.map((row) => row[column])));
  printTable(title, [
    ['', ...engines, ...engines.slice(1)],
    ...pages.map((page, row) => line(page.name, values[row])),
    line('geometric mean', means),
  ]);
}

function printStages(pages: readonly BenchPage[], replies: readonly Reply[][]): void {
  const stages = Object.keys(replies[0][0].stages);
  const meanOf = (rounds: readonly Reply[], stage: string): string =>
    median(rounds.map((reply) => reply.stages[stage] / reply.times.length)).toFixed(2);
  printTable('Platen by stage: mean ms', [
    ['', ...stages],
    ...pages.map((page, row) => [page.name, ...stages.map((stage) => meanOf(replies[row], stage))]),
  ]);
}
