import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { planTests } from '../src/testing/plan.js';
import { runCase } from '../src/testing/run-case.js';
import { explain } from '../src/testing/verdict.js';

const { cases } = await planTests({ workingFolder: fileURLToPath(new URL('.', import.meta.url)), patterns: [] });

test('every page is a reftest or a reference, so that no expectation is only our own output', () => {
  expect(cases.filter(({ baseline }) => baseline !== null).map(({ name }) => name)).toEqual([]);
});

for (const reftest of cases.filter(({ baseline }) => baseline === null)) {
  // Chromium's pictures are recorded on Linux, and its glyphs differ from one OS to the next.
  const isRecorded = reftest.references.some(({ url }) => url.endsWith('.png'));
  test.skipIf(isRecorded && process.platform !== 'linux')(reftest.name, async () => {
    const result = await runCase(reftest, 'none');
    expect(result.status, explain(result).join('\n')).toBe('passed');
  });
}
