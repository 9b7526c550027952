import { formatDiagnostic } from '../api/diagnostics.js';
import { escapeMarkup } from '../resources/escape.js';
import { displayPath } from '../resources/files.js';
import type { CaseResult } from './run-case.js';
import { explain, type Verdict } from './verdict.js';

/** A whole run of `platen test`. */
export interface RunSummary {
  readonly results: readonly CaseResult[];
  readonly obsolete: readonly string[];
  /** Whether the obsolete baselines were removed. */
  readonly pruned: boolean;
}

export function countsOf(results: readonly CaseResult[]): Record<Verdict['status'], number> {
  const counts = { failed: 0, passed: 0, written: 0, updated: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** Such as "1 failed, 12 passed". */
export function describeCounts(results: readonly CaseResult[]): string {
  const parts = Object.entries(countsOf(results)).filter(([, count]) => count > 0);
  return parts.map(([status, count]) => `${count} ${status}`).join(', ') || 'No tests';
}

/** Programs read this: fields may be added, but none may change. */
export function jsonReport({ results, obsolete, pruned }: RunSummary): string {
  const tests = results.map(({ name, status, message, diffPixels, elements, pictures, diagnostics, seconds }) => ({
    name,
    status,
    message,
    diffPixels,
    elements: elements.map(({ selector, rect, diffPixels }) => ({ selector, rect, diffPixels })),
    pictures: Object.fromEntries(Object.entries(pictures).map(([kind, path]) => [kind, displayPath(path)])),
    diagnostics,
    seconds: Number(seconds.toFixed(3)),
  }));
  const counts = countsOf(results);
  const report = { pass: counts.failed === 0, counts, tests, obsolete: obsolete.map(displayPath), pruned };
  return `${JSON.stringify(report, null, 2)}\n`;
}

export function junitReport({ results }: RunSummary): string {
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
  const totals = `name="platen" tests="${results.length}" failures="${countsOf(results).failed}" time="${seconds.toFixed(3)}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...results.flatMap(junitCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function junitCase(result: CaseResult): string[] {
  const { name, status, message, diagnostics, seconds } = result;
  const output = diagnostics.map(formatDiagnostic).join('\n');
  return [
    `    <testcase classname="platen" name="${xmlText(name)}" time="${seconds.toFixed(3)}">`,
    ...(status === 'failed'
      ? [`      <failure message="${xmlText(message)}">${xmlText(explain(result).join('\n'))}</failure>`]
      : []),
    ...(output ? [`      <system-err>${xmlText(output)}</system-err>`] : []),
    '    </testcase>',
  ];
}

/** XML has no way to write most control characters. */
function xmlText(text: string): string {
  return escapeMarkup(text).replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');
}
