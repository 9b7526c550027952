import { resolve } from 'node:path';
import { isFolder } from '../api/access.js';
import { count } from '../api/diagnostics.js';
import { resolveOptions } from '../api/options.js';
import { displayPath } from '../resources/files.js';
import { inShard } from '../testing/find-pages.js';
import { toRenderOptions, type PageOptions } from '../testing/page-options.js';
import { Arguments, UsageError, type FlagTable } from './arguments.js';
import { BATCH_FLAGS, configurationOf, PAGE_FLAGS, pageOptionsOf, shardOf, workerCountOf } from './flags.js';
import { RENDER_HELP } from './help.js';
import { findInputs, formatOfOutput, isSameFile, isWebAddress, outputsFor, STREAM } from './outputs.js';
import type { RenderOutcome, RenderTask } from './render-task.js';
import { Terminal, verbosityOf } from './terminal.js';
import type { Workers } from './workers.js';

export const RENDER_FLAGS: FlagTable = {
  ...PAGE_FLAGS,
  ...BATCH_FLAGS,
  '--output': 'value',
  '--format': 'value',
  '--quality': 'value',
  '--compression': 'value',
  '--dump': 'value',
};

export async function renderCommand(argv: readonly string[]): Promise<number> {
  const args = new Arguments(argv, RENDER_FLAGS);
  if (args.has('--help')) {
    console.log(RENDER_HELP);
    return 0;
  }
  const terminal = new Terminal(process.stderr, verbosityOf(args));
  const workerCount = workerCountOf(args);
  const tasks = await planTasks(args);
  if (tasks.length === 1 && !args.has('--watch')) return renderOne(tasks[0], terminal, !args.has('--output'));

  const workers = new (await import('./workers.js')).Workers(workerCount);
  const run = (batch: readonly RenderTask[]): Promise<RenderOutcome[]> => renderBatch(batch, workers, terminal);
  try {
    if (args.has('--watch')) return await (await import('./watch.js')).watch(() => planTasks(args), run, terminal);
    return (await run(tasks)).some(({ error }) => error) ? 1 : 0;
  } finally {
    workers.close();
  }
}

async function planTasks(args: Arguments): Promise<RenderTask[]> {
  const dump = args.choice('--dump', ['dom', 'style', 'boxes', 'layout', 'paint']);
  const named = args.text('--output');
  const givenFormat = args.choice('--format', ['png', 'jpeg', 'jpg', 'webp', 'raw']);
  const format = givenFormat === 'jpg' ? 'jpeg' : (givenFormat ?? (named && !dump ? formatOfOutput(named) : 'png'));
  const options: PageOptions = {
    ...pageOptionsOf(args),
    colorScheme: args.choice('--color-scheme', ['light', 'dark']),
    format,
    quality: args.number('--quality'),
    compression: args.number('--compression'),
  };
  resolveOptions(toRenderOptions(options));
  if (options.root && !isFolder(options.root))
    throw new UsageError(`--root must name a folder, and ${options.root} is none.`);
  const [configuration, shard] = [configurationOf(args), shardOf(args)];

  if (args.positionals.length === 0) throw new UsageError('Name a page, as in: platen page.html. See --help.');
  const inputs = await findInputs(args.positionals);
  const goesToStdout = dump || (inputs.includes(STREAM) && !args.has('--out-dir'));
  const output = named ?? (goesToStdout ? STREAM : undefined);
  checkCall(args, inputs, output);
  const outputs = output
    ? [output === STREAM ? output : resolve(output)]
    : outputsFor(inputs, format, args.path('--out-dir'));
  return inShard(
    inputs.map((input, index) => ({ input, output: outputs[index], options, configuration, dump })),
    shard,
  );
}

function checkCall(args: Arguments, inputs: readonly string[], output: string | undefined): void {
  const usesStream = inputs.includes(STREAM) || output === STREAM;
  const problems: [boolean, string][] = [
    [args.has('--output') && args.has('--out-dir'), 'Give -o or --out-dir, not both.'],
    [inputs.length > 1 && args.has('--dump'), '--dump takes one input.'],
    [inputs.length > 1 && inputs.includes(STREAM), 'Stdin (-) must be the only input.'],
    [inputs.length > 1 && output !== undefined, `-o takes one input, not ${inputs.length}. Use --out-dir.`],
    [usesStream && args.has('--watch'), '--watch works with files, not with stdin or stdout.'],
    [
      output === STREAM && process.stdout.isTTY && !args.has('--dump'),
      'A picture cannot be written to a terminal. Redirect stdout, or give -o FILE.',
    ],
    [output !== undefined && output !== STREAM && isFolder(output), `${output} is a folder. Use --out-dir.`],
    [output !== undefined && !usesStream && isSameFile(inputs[0], output), `-o would overwrite the input, ${output}.`],
  ];
  for (const [applies, message] of problems) if (applies) throw new UsageError(message);
}

/** OPTIMIZATION: one page is drawn in this process, since starting a worker would double the time. */
async function renderOne(task: RenderTask, terminal: Terminal, namesOutput: boolean): Promise<number> {
  const { runRenderTask } = await import('./render-task.js');
  const { error, diagnostics } = await runRenderTask(task);
  terminal.diagnostics(diagnostics);
  if (error) terminal.error(error.message);
  else if (namesOutput && task.output !== STREAM) terminal.note(`Wrote ${displayPath(task.output)}.`);
  return error ? (error.code === 'invalid-option' ? 2 : 1) : 0;
}

async function renderBatch(
  tasks: readonly RenderTask[],
  workers: Workers,
  terminal: Terminal,
): Promise<RenderOutcome[]> {
  let done = 0;
  terminal.progress(done, tasks.length);
  const outcomes = await Promise.all(
    tasks.map(async (task) => {
      const outcome = await workers.render(task);
      const name = isWebAddress(task.input) ? task.input : displayPath(task.input);
      terminal.diagnostics(outcome.diagnostics, name);
      if (outcome.error)
        terminal.error(`${outcome.error.message.includes(name) ? '' : `${name}: `}${outcome.error.message}`);
      terminal.progress(++done, tasks.length);
      return outcome;
    }),
  );
  const failed = outcomes.filter(({ error }) => error).length;
  const written =
    tasks.length === 1 && !failed ? displayPath(tasks[0].output) : count(tasks.length - failed, 'picture');
  terminal.note(`Wrote ${written}${failed ? `; ${count(failed, 'page')} failed` : ''}.`);
  return outcomes;
}
