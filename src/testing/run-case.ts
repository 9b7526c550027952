import { pathToFileURL } from 'node:url';
import { configure } from '../api/configure.js';
import { asPlatenError } from '../api/errors.js';
import type { Diagnostic } from '../base/diagnostics.js';
import { PlatenError } from '../base/error.js';
import { displayPath } from '../resources/files.js';
import { parseUrl, pathOf } from '../resources/urls.js';
import { capture, type Capture } from './capture.js';
import { differenceOf } from './difference.js';
import { toRenderOptions } from './page-options.js';
import { readPixels, type Pixels } from './pixels.js';
import type { TestCase } from './plan.js';
import { checkBaseline, clearEvidence, failure, verdictOf, type UpdateMode, type Verdict } from './verdict.js';

export interface CaseResult extends Verdict {
  readonly name: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Every file that the result depends on, except the baseline. */
  readonly files: readonly string[];
  readonly seconds: number;
}

/** Runs one test. Whatever goes wrong is a failure of that test. */
export async function runCase(test: TestCase, update: UpdateMode): Promise<CaseResult> {
  const start = performance.now();
  const files = new Set([test.page]);
  const draw = (source: URL): Promise<Capture> =>
    capture({ source, options: toRenderOptions(test.options), files }, test.mask);
  let diagnostics: readonly Diagnostic[] = [];
  let verdict: Verdict;
  try {
    if (test.problem !== null) throw new PlatenError('invalid-test', test.problem);
    configure(test.configuration);
    const actual = await draw(pathToFileURL(test.page));
    diagnostics = actual.diagnostics;
    verdict =
      test.baseline === null
        ? await checkReferences(actual, test, draw)
        : await checkBaseline(actual, test.baseline, { tolerance: test.tolerance, update, evidence: test.evidence });
  } catch (error) {
    verdict = verdictOf('failed', asPlatenError(error).message);
  }
  return { ...verdict, name: test.name, diagnostics, files: [...files], seconds: (performance.now() - start) / 1000 };
}

/** A reftest must differ from every `mismatch` reference, and equal one of its `match` references if it has any. */
async function checkReferences(
  actual: Capture,
  test: TestCase,
  draw: (url: URL) => Promise<Capture>,
): Promise<Verdict> {
  clearEvidence(test.evidence);
  let hasMatch = false;
  let explainMiss: (() => Verdict) | undefined;
  for (const reference of test.references) {
    const url = parseUrl(reference.url);
    if (url?.protocol !== 'file:')
      throw new PlatenError('invalid-test', `The reference ${reference.url} is not a file.`);
    const expected: Pixels = /\.png$/i.test(url.pathname) ? await readPixels(url, url.href) : (await draw(url)).pixels;
    const difference = differenceOf(
      expected,
      actual.pixels,
      reference.tolerance ?? { threshold: 0, ...test.tolerance },
    );
    const fail = (message: string): Verdict => failure(actual, expected, { ...difference, message }, test.evidence);
    const name = displayPath(pathOf(url));
    if (reference.relation === 'mismatch') {
      if (difference.pass) return fail(`It looks like ${name}, and must not.`);
    } else if (difference.pass) {
      hasMatch = true;
    } else {
      explainMiss ??= () => fail(`It does not match ${name}. ${difference.message}`);
    }
  }
  return !hasMatch && explainMiss ? explainMiss() : verdictOf('passed');
}
