import { basename, dirname, join } from 'node:path';
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest';
import { BASELINE_FOLDER } from './verdict.js';

const LONGEST_NAME = 60;

/**
 * Names the baselines of one test file. People commit these files, so a name must never change: the test's name in
 * lower case with hyphens, then `~2` for the second test with that name, then `.2` for a test's second picture.
 */
export class SnapshotNames {
  readonly folder: string;
  /** The paths of the baselines that were asked for. */
  readonly used: Set<string> = new Set();
  readonly tests: readonly RunnerTestCase[];
  private readonly stems: Map<RunnerTestCase, string> = new Map();
  private readonly pictureCounts: Map<string, number> = new Map();

  constructor(file: RunnerTestFile) {
    this.folder = join(dirname(file.filepath), BASELINE_FOLDER, basename(file.filepath));
    this.tests = testsIn(file);
    const counts = new Map<string, number>();
    for (const test of this.tests) {
      const slug = slugOf(titlesOf(test).join(' '));
      const ordinal = increment(counts, slug);
      this.stems.set(test, ordinal === 1 ? slug : `${slug}~${ordinal}`);
    }
  }

  /** The name and number of a test's next picture. A test that is retried or repeated starts again. */
  next(test: RunnerTestCase): { stem: string; counter: number } {
    const { retryCount = 0, repeatCount = 0 } = test.result ?? {};
    const ordinal = increment(this.pictureCounts, `${test.id} ${retryCount} ${repeatCount}`);
    return { stem: `${this.stems.get(test)}${ordinal === 1 ? '' : `.${ordinal}`}`, counter: ordinal };
  }
}

function testsIn(task: RunnerTask): RunnerTestCase[] {
  return task.type === 'test' ? [task] : task.tasks.flatMap(testsIn);
}

function titlesOf(task: RunnerTask): string[] {
  return task.suite ? [...titlesOf(task.suite), task.name] : [task.name];
}

function slugOf(title: string): string {
  const words = title
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['test'];
  return [...words.join('-')].slice(0, LONGEST_NAME).join('');
}

function increment(counts: Map<string, number>, key: string): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}
