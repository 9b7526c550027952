/** `import 'platen/vitest'` adds matchers to `expect`, and makes the process draw text the same way on every machine. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { afterAll, aroundEach, expect, type MatcherState, type RunnerTestCase } from 'vitest';
import { configure } from './api/configure.js';
import type { Source } from './api/types.js';
import { PlatenError } from './base/error.js';
import { matchReference, matchSnapshot, sweepObsolete } from './testing/matchers.js';
import { PORTABLE } from './testing/plan.js';
import type { MatchOptions, PictureSource, SnapshotOptions } from './testing/types.js';
import { explain, type UpdateMode } from './testing/verdict.js';

export type { MatchOptions, SnapshotOptions };

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars -- must repeat vitest's own parameter
  interface Matchers<T = any> {
    /** Compares a page or a PNG with its baseline. `vitest -u` updates baselines; under CI none is written. */
    toMatchImageSnapshot(options?: SnapshotOptions): Promise<void>;
    toMatchImageSnapshot(name: string, options?: SnapshotOptions): Promise<void>;
    /** Compares a page with a reference page, or with a PNG. */
    toRenderLike(reference: Source | PictureSource, options?: MatchOptions): Promise<void>;
  }
}

/** The global `expect` knows only the test that started last, which under concurrent tests may be another. */
const runningTest = new AsyncLocalStorage<RunnerTestCase>();
let lastTest: RunnerTestCase | undefined;

configure(PORTABLE);

aroundEach((runTest, { task }) => runningTest.run((lastTest = task), runTest));

afterAll(() => {
  if (lastTest) sweepObsolete(lastTest.file, updateMode(expect.getState()));
});

expect.extend({
  async toMatchImageSnapshot(received: unknown, first: unknown = {}, second?: SnapshotOptions) {
    if (this.isNot) throw new PlatenError('invalid-test', 'toMatchImageSnapshot cannot be used with .not.');
    const test = testOf(this);
    const options = typeof first === 'string' ? { ...second, name: first } : first;
    const verdict = await matchSnapshot(received, options, test, updateMode(this));
    const { matched, unmatched, added, updated } = this.snapshotState;
    ({ passed: matched, failed: unmatched, written: added, updated })[verdict.status].increment(test.id);
    return { pass: verdict.status !== 'failed', message: () => explain(verdict).join('\n') };
  },

  async toRenderLike(received: unknown, reference: unknown, options: unknown = {}) {
    const verdict = await matchReference([received, reference], options, testOf(this), !this.isNot);
    const pass = verdict.status === 'passed';
    return { pass, message: () => (pass ? 'It looks like the reference, and must not.' : explain(verdict).join('\n')) };
  },
});

function testOf({ task }: MatcherState): RunnerTestCase {
  const test = runningTest.getStore() ?? task;
  if (!test) {
    const advice = "If this is a concurrent test, take expect from the test's context.";
    throw new PlatenError('invalid-test', `Platen's matchers work only inside a test. ${advice}`);
  }
  return test;
}

function updateMode({ snapshotState }: MatcherState): UpdateMode {
  return snapshotState.snapshotUpdateState;
}
