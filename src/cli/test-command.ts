import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { count } from '../api/diagnostics.js';
import { withoutUndefined } from '../api/options.js';
import { validate } from '../api/validation.js';
import { PlatenError } from '../base/error.js';
import { displayPath } from '../resources/files.js';
import { reasonOf } from '../resources/load-failure.js';
import { writeFileWhole } from '../resources/write-file.js';
import { TEST_RULES, type TestOptions } from '../testing/config.js';
import { htmlReport } from '../testing/html-report.js';
import { planTests, type TestCase, type TestPlan, type TestRequest } from '../testing/plan.js';
import { describeCounts, jsonReport, junitReport, type RunSummary } from '../testing/reporters.js';
import type { CaseResult } from '../testing/run-case.js';
import { explain, type UpdateMode } from '../testing/verdict.js';
import { Arguments, UsageError, type FlagTable } from './arguments.js';
import * as flags from './flags.js';
import { TEST_HELP } from './help.js';
import { Terminal, verbosityOf, writeToStdout } from './terminal.js';
import { watch } from './watch.js';
import { Workers } from './workers.js';

/** A report to write: to a file, or else to stdout. */
interface Reporter {
  readonly format: (summary: RunSummary) => string;
  readonly path: string | null;
}

export const TEST_FLAGS: FlagTable = {
  ...flags.PAGE_FLAGS,
  ...flags.BATCH_FLAGS,
  ...flags.COMPARE_FLAGS,
  '--update': 'switch',
  '--prune': 'switch',
  '--viewport': 'value',
  '--mask': 'value',
  '--config': 'value',
  '--report': 'value',
  '--reporter': 'value',
};

const REPORT_FORMATS: ReadonlyMap<string, Reporter['format']> = new Map([
  ['json', jsonReport],
  ['junit', junitReport],
]);

export async function testCommand(argv: readonly string[]): Promise<number> {
  const args = new Arguments(argv, TEST_FLAGS);
  if (args.has('--help')) {
    console.log(TEST_HELP);
    return 0;
  }
  const [request, reporters] = [requestOf(args), reportersOf(args)];
  const stdoutIsTaken = reporters.some(({ path }) => path === null);
  const terminal = new Terminal(stdoutIsTaken ? process.stderr : process.stdout, verbosityOf(args));
  const workers = new Workers(flags.workerCountOf(args));
  const update: UpdateMode = args.has('--update') ? 'all' : isContinuousIntegration() ? 'none' : 'new';

  let plan = await findTests(request);
  const latest = new Map<string, CaseResult>();
  const run = async (cases: readonly TestCase[]): Promise<CaseResult[]> => {
    const results = await runCases(cases, (test) => workers.test(test, update), terminal);
    for (const result of results) latest.set(result.name, result);
    const all = plan.cases.flatMap(({ name }) => latest.get(name) ?? []);
    await conclude(
      plan,
      { results: all, obsolete: plan.obsolete ?? [], pruned: args.has('--prune') },
      reporters,
      terminal,
    );
    return results;
  };
  try {
    if (args.has('--watch')) return await watch(async () => (plan = await findTests(request)).cases, run, terminal);
    return (await run(plan.cases)).some(({ status }) => status === 'failed') ? 1 : 0;
  } finally {
    workers.close();
  }
}

function isContinuousIntegration(): boolean {
  return !/^(?:|0|false)$/i.test(process.env.CI ?? '');
}

function requestOf(args: Arguments): TestRequest {
  const options: unknown = withoutUndefined({
    ...flags.pageOptionsOf(args),
    ...flags.compareOptionsOf(args),
    viewports: args.list('--viewport'),
    colorSchemes: args.list('--color-scheme'),
    mask: args.all('--mask'),
  });
  validate<TestOptions>(options, TEST_RULES);
  return {
    workingFolder: process.cwd(),
    patterns: args.positionals,
    configFile: args.path('--config'),
    options,
    configuration: flags.configurationOf(args),
    outDir: args.path('--out-dir'),
    shard: flags.shardOf(args),
  };
}

function reportersOf(args: Arguments): Reporter[] {
  const reporters = (args.all('--reporter') ?? []).map((value): Reporter => {
    const [name, file] = value.split(/[=:](.*)/s, 2);
    const format = REPORT_FORMATS.get(name);
    if (!format) throw new UsageError(`--reporter must be json or junit, with =FILE if you like, not ${value}.`);
    return { format, path: file ? resolve(file) : null };
  });
  if (reporters.filter(({ path }) => path === null).length > 1) {
    throw new UsageError(
      'Only one reporter can write to stdout. Give the other a file, as in --reporter junit=out.xml.',
    );
  }
  const folder = args.path('--report');
  return folder ? [...reporters, { format: htmlReport, path: join(folder, 'index.html') }] : reporters;
}

async function findTests(request: TestRequest): Promise<TestPlan> {
  const plan = await planTests(request);
  if (plan.total > 0) return plan;
  const place = request.patterns.join(', ') || 'the working folder';
  throw new PlatenError(
    'no-tests',
    `No tests were found in ${place}. A test is an .html file that is not a reference.`,
  );
}

async function runCases(
  cases: readonly TestCase[],
  run: (test: TestCase) => Promise<CaseResult>,
  terminal: Terminal,
): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  terminal.progress(0, cases.length);
  // All start at once, and are shown in their order.
  for (const pending of cases.map(run)) {
    const result = await pending;
    show(result, terminal);
    terminal.progress(results.push(result), cases.length);
  }
  return results;
}

function show(result: CaseResult, terminal: Terminal): void {
  const { status, name, message, diagnostics } = result;
  const isVerbose = terminal.verbosity === 'verbose';
  if (status === 'failed') {
    terminal.line(`FAIL ${name}`, 'red');
    for (const line of explain(result)) terminal.line(`  ${line}`);
  } else if (status !== 'passed') {
    terminal.note(`${status === 'written' ? 'NEW ' : 'UPDATED'} ${name}: ${message}`, 'yellow');
  } else if (isVerbose) {
    terminal.line(`PASS ${name}`, 'green');
  }
  // A page's diagnostics matter when its picture is about to be judged by a person.
  if (status !== 'passed' || isVerbose) new Terminal(process.stderr, terminal.verbosity).diagnostics(diagnostics, name);
}

async function conclude(
  plan: TestPlan,
  summary: RunSummary,
  reporters: readonly Reporter[],
  terminal: Terminal,
): Promise<void> {
  const { results, obsolete, pruned } = summary;
  for (const path of obsolete) {
    if (pruned) removeBaseline(path);
    terminal.note(`${pruned ? 'REMOVED' : 'OBSOLETE'} ${displayPath(path)}`, 'yellow');
  }
  if (pruned && !plan.obsolete)
    terminal.note('Nothing is pruned in a run that is sharded, or limited to files or globs.');
  if (!pruned && obsolete.length > 0)
    terminal.note(`--prune removes the ${count(obsolete.length, 'obsolete baseline')}.`);
  for (const { format, path } of reporters) {
    if (path === null) await writeToStdout(format(summary));
    else writeFileWhole(path, format(summary));
    if (path !== null) terminal.note(`Report: ${displayPath(path)}`);
  }
  const failed = new Set(results.filter(({ status }) => status === 'failed').map(({ name }) => name));
  const canUpdate = plan.cases.some(
    ({ name, baseline, problem }) => baseline !== null && problem === null && failed.has(name),
  );
  const advice = canUpdate ? ' If a change is meant, --update accepts it.' : '';
  terminal.line(`${describeCounts(results)}.${advice}`, failed.size > 0 ? 'red' : 'green');
}

function removeBaseline(path: string): void {
  try {
    rmSync(path, { force: true });
    if (readdirSync(dirname(path)).length === 0) rmdirSync(dirname(path));
  } catch (error) {
    throw new PlatenError('write-failed', `Cannot remove ${displayPath(path)}: ${reasonOf(error)}.`, { cause: error });
  }
}
