import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { asPlatenError } from '../api/errors.js';
import type { Terminal } from './terminal.js';

/** Polling sees files that do not exist yet, that editors replace by renaming, and that lie on mounted volumes. */
const POLL_INTERVAL = 150;
const POLLS_PER_PLAN = 6;
/** File times come from a clock that may lag a little behind ours. */
const CLOCK_SLACK = 20;

/** The state of each file that a task read. */
type Stamps = ReadonlyMap<string, string>;

/** Runs the tasks, and then again each one that is new or whose files change, until the process is ended. */
export async function watch<Task>(
  plan: () => Promise<readonly Task[]>,
  run: (tasks: readonly Task[]) => Promise<readonly { files: readonly string[] }[]>,
  terminal: Terminal,
): Promise<never> {
  let tasks = new Map<string, Task>();
  const stamps = new Map<string, Stamps>();
  const replan = withErrorsShown(plan, terminal);
  for (let poll = 0; ; poll++) {
    const staleTasks = (): [string, Task][] => [...tasks].filter(([key]) => isStale(stamps.get(key)));
    // A change to a page may change what its task is.
    if (poll % POLLS_PER_PLAN === 0 || staleTasks().length > 0) {
      tasks = new Map((await replan()).map((task) => [JSON.stringify(task), task]));
      for (const key of stamps.keys()) if (!tasks.has(key)) stamps.delete(key);
    }
    const stale = staleTasks();
    if (stale.length > 0) {
      const start = Date.now() - CLOCK_SLACK;
      const results = await run(stale.map(([, task]) => task));
      stale.forEach(([key], index) =>
        stamps.set(key, new Map(results[index].files.map((file) => [file, stampOf(file, start)]))),
      );
      terminal.note('Watching for changes. Ctrl+C ends.');
    }
    await setTimeout(POLL_INTERVAL);
  }
}

/** While planning fails, as over a half-edited config file, the error is shown once and the last plan stands. */
function withErrorsShown<Task>(
  plan: () => Promise<readonly Task[]>,
  terminal: Terminal,
): () => Promise<readonly Task[]> {
  let tasks: readonly Task[] = [];
  let shown = '';
  return async () => {
    try {
      tasks = await plan();
      shown = '';
    } catch (error) {
      const { message } = asPlatenError(error);
      if (message !== shown) terminal.error((shown = message));
    }
    return tasks;
  };
}

function isStale(stamps: Stamps | undefined): boolean {
  return !stamps || [...stamps].some(([file, stamp]) => stampOf(file) !== stamp);
}

/** A file that changed after `readSince` may have been read before that, so it gets a stamp that never matches. */
function stampOf(file: string, readSince: number = Infinity): string {
  try {
    const { ctimeMs, size, ino } = statSync(file);
    return ctimeMs >= readSince && ctimeMs <= Date.now() + 1 ? 'changed' : `${ctimeMs} ${size} ${ino}`;
  } catch {
    return 'missing';
  }
}
