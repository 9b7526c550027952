import { readdirSync, existsSync, rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RunnerTestCase, RunnerTestFile } from 'vitest';
import { checkSource } from '../api/load-document.js';
import { RENDER_RULES } from '../api/options.js';
import {
  isBytes,
  isRecord,
  isUrl,
  listOf,
  numberFrom,
  oneOf,
  oneOrMany,
  TEXT,
  validate,
  type Rules,
} from '../api/validation.js';
import { sniffRasterFormat } from '../resources/file-type.js';
import { displayPath } from '../resources/files.js';
import { parseUrl } from '../resources/urls.js';
import { capture, captureOfPixels, type Capture } from './capture.js';
import { COMPARE_RULES, differenceOf } from './difference.js';
import { readPixels } from './pixels.js';
import { SnapshotNames } from './snapshot-names.js';
import type { DiffConfig, MatchOptions, SnapshotOptions } from './types.js';
import {
  checkBaseline,
  clearEvidence,
  failure,
  RESULTS_FOLDER,
  verdictOf,
  type Evidence,
  type UpdateMode,
  type Verdict,
} from './verdict.js';

const MATCH_RULES: Rules<MatchOptions> = { ...RENDER_RULES, ...COMPARE_RULES, mask: oneOrMany(TEXT) };

const SNAPSHOT_RULES: Rules<SnapshotOptions> = {
  ...MATCH_RULES,
  name: TEXT,
  customSnapshotIdentifier: {
    expected: 'a string or a function',
    accepts: (value) => TEXT.accepts(value) || typeof value === 'function',
  },
  customDiffConfig: { expected: 'an object', accepts: isRecord },
  customSnapshotsDir: TEXT,
  customDiffDir: TEXT,
  failureThreshold: numberFrom(0),
  failureThresholdType: oneOf('pixel', 'percent'),
};

/** The two matchers count apart, so that adding a `toRenderLike` renames no baseline. */
type FileNames = Readonly<Record<'snapshots' | 'likenesses', SnapshotNames>>;

const namesByFile: WeakMap<RunnerTestFile, FileNames> = new WeakMap();

/** Takes its name before it waits for anything, so that the names follow the order of the calls. */
export async function matchSnapshot(
  received: unknown,
  options: unknown,
  test: RunnerTestCase,
  update: UpdateMode,
): Promise<Verdict> {
  validate<SnapshotOptions>(options, SNAPSHOT_RULES);
  const { name, customSnapshotIdentifier, customSnapshotsDir, customDiffDir, ...rest } = options;
  const { failureThreshold, failureThresholdType, customDiffConfig = {}, ...matchOptions } = rest;
  validate<DiffConfig>(customDiffConfig, { threshold: COMPARE_RULES.threshold }, 'customDiffConfig.');
  const names = namesOf(test.file).snapshots;
  const stem = stemFor(name ?? customSnapshotIdentifier, test, names).replace(/\.png$/, '');
  const path = resolve(customSnapshotsDir ?? names.folder, `${stem}.png`);
  names.used.add(path);
  const allowance = failureThresholdType === 'percent' ? 'maxDiffPixelRatio' : 'maxDiffPixels';
  const tolerance = { [allowance]: failureThreshold, ...customDiffConfig, ...matchOptions };
  const evidence = evidenceFor(test, stem, customDiffDir);
  return checkBaseline(await captureAny(received, matchOptions), path, { tolerance, update, evidence });
}

function stemFor(
  name: SnapshotOptions['customSnapshotIdentifier'],
  test: RunnerTestCase,
  names: SnapshotNames,
): string {
  if (typeof name === 'string') return name;
  const { stem, counter } = names.next(test);
  return name?.({ testPath: test.file.filepath, currentTestName: test.name, counter, defaultIdentifier: stem }) || stem;
}

/** `isWanted` is false under `.not`, where a difference is no failure and leaves no pictures. */
export async function matchReference(
  [received, reference]: readonly [unknown, unknown],
  options: unknown,
  test: RunnerTestCase,
  isWanted: boolean,
): Promise<Verdict> {
  validate<MatchOptions>(options, MATCH_RULES);
  const names = namesOf(test.file).likenesses;
  const evidence = evidenceFor(test, `${names.next(test).stem}.like`);
  const [actual, expected] = await Promise.all([captureAny(received, options), captureAny(reference, options)]);
  const difference = differenceOf(expected.pixels, actual.pixels, options);
  clearEvidence(evidence);
  if (difference.pass) return verdictOf('passed');
  return isWanted ? failure(actual, expected.pixels, difference, evidence) : verdictOf('failed');
}

/** Lists the baselines that a test file no longer uses, or removes them. Only a whole, passing run can tell. */
export function sweepObsolete(file: RunnerTestFile, update: UpdateMode): void {
  const { folder, used, tests } = namesOf(file).snapshots;
  if (!existsSync(folder) || !tests.every(({ mode, result }) => mode === 'todo' || result?.state === 'pass')) return;
  const paths = readdirSync(folder).map((name) => join(folder, name).normalize());
  const keys = new Set([...used].map((path) => path.normalize().toLowerCase()));
  for (const path of paths.filter((it) => it.endsWith('.png') && !keys.has(it.toLowerCase()))) {
    if (update === 'all') rmSync(path);
    console.warn(
      `${displayPath(path)} is obsolete${update === 'all' ? ', and was removed' : ': vitest -u removes it'}.`,
    );
  }
}

function namesOf(file: RunnerTestFile): FileNames {
  const names = namesByFile.get(file) ?? { snapshots: new SnapshotNames(file), likenesses: new SnapshotNames(file) };
  namesByFile.set(file, names);
  return names;
}

function evidenceFor(test: RunnerTestCase, stem: string, folder: string = RESULTS_FOLDER): Evidence {
  return { folder: resolve(folder), name: join(relative(process.cwd(), test.file.filepath), stem) };
}

async function captureAny(given: unknown, options: MatchOptions): Promise<Capture> {
  const received = (typeof given === 'string' && locationIn(given)) || given;
  if (isPicture(received)) return captureOfPixels(await readPixels(received, 'the picture'));
  checkSource(received);
  const renderOptions = Object.fromEntries(Object.entries(options).filter(([name]) => name in RENDER_RULES));
  return capture({ source: received, options: renderOptions }, listOf(options.mask));
}

/** A string that is a URL, or the path of a page or PNG that exists. Drawn as text, it would pass and test nothing. */
function locationIn(text: string): URL | null {
  if (/^(?:https?|file):\/\/[^\s<]+$/i.test(text)) return parseUrl(text);
  return /^[^<\n]+\.(?:x?html?|xht|md|png)$/i.test(text) && existsSync(text) ? pathToFileURL(text) : null;
}

function isPicture(value: unknown): boolean {
  if (isBytes(value)) return sniffRasterFormat(value) !== null;
  if (isUrl(value)) return value.protocol === 'file:' && /\.png$/i.test(value.pathname);
  return isRecord(value) && 'data' in value;
}
