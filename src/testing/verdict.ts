import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PlatenError } from '../base/error.js';
import { displayPath } from '../resources/files.js';
import { writeFileWhole } from '../resources/write-file.js';
import { blame, describeChange, type ChangedElement } from './blame.js';
import type { Capture } from './capture.js';
import { differenceOf, type Difference, type Tolerance } from './difference.js';
import { encodePng, readPixels, type Pixels } from './pixels.js';

export type PictureKind = 'expected' | 'actual' | 'diff';

/** How a test came out. `written` and `updated` are passes that changed a baseline. */
export interface Verdict {
  readonly status: 'passed' | 'failed' | 'written' | 'updated';
  readonly message: string;
  readonly diffPixels: number;
  readonly elements: readonly ChangedElement[];
  /** The paths of the pictures that a failure left. */
  readonly pictures: Readonly<Partial<Record<PictureKind, string>>>;
}

/** Which baselines may be written, in vitest's words: every one that fails, those that are missing, or none. */
export type UpdateMode = 'all' | 'new' | 'none';

/** Where a test leaves its pictures when it fails. */
export interface Evidence {
  readonly folder: string;
  /** A relative path, without an extension. */
  readonly name: string;
}

export const PICTURE_KINDS: readonly PictureKind[] = ['expected', 'actual', 'diff'];
export const BASELINE_FOLDER: string = '__screenshots__';
export const RESULTS_FOLDER: string = 'platen-results';

export function verdictOf(status: Verdict['status'], message: string = ''): Verdict {
  return { status, message, diffPixels: 0, elements: [], pictures: {} };
}

/** Compares a capture with the baseline at a path, and writes that where `update` allows it. */
export async function checkBaseline(
  actual: Capture,
  path: string,
  { tolerance, update, evidence }: { tolerance: Tolerance; update: UpdateMode; evidence: Evidence },
): Promise<Verdict> {
  clearEvidence(evidence);
  const write = (status: 'written' | 'updated'): Verdict => {
    writeFileWhole(path, encodePng(actual.pixels));
    return verdictOf(status, `Wrote ${displayPath(path)}.`);
  };
  if (!existsSync(path)) {
    if (update !== 'none') return write('written');
    return verdictOf('failed', `The baseline ${displayPath(path)} is missing, and none is written under CI.`);
  }
  const expected = await readPixels(pathToFileURL(path), path).catch((error: unknown) => {
    if (update === 'all' && error instanceof PlatenError && error.code === 'invalid-picture') return null;
    throw error;
  });
  if (!expected) return write('updated');
  const difference = differenceOf(expected, actual.pixels, tolerance);
  if (difference.pass) return { ...verdictOf('passed'), diffPixels: difference.diffPixels };
  return update === 'all' ? write('updated') : failure(actual, expected, difference, evidence);
}

/** Explains a difference, and leaves its pictures. */
export function failure(actual: Capture, expected: Pixels, difference: Difference, evidence: Evidence): Verdict {
  const { message, diffPixels, picture } = difference;
  const pixels = { expected, actual: actual.pixels, diff: picture };
  const pictures: Partial<Record<PictureKind, string>> = {};
  // A folder that we make holds nothing else, so git can pass over all of it.
  if (!existsSync(evidence.folder)) writeFileWhole(join(evidence.folder, '.gitignore'), '*\n');
  for (const kind of PICTURE_KINDS) {
    if (pixels[kind]) writeFileWhole((pictures[kind] = evidencePath(evidence, kind)), encodePng(pixels[kind]));
  }
  return {
    status: 'failed',
    message,
    diffPixels,
    elements: picture ? blame(picture, actual.elements()) : [],
    pictures,
  };
}

export function clearEvidence(evidence: Evidence): void {
  for (const kind of PICTURE_KINDS) rmSync(evidencePath(evidence, kind), { force: true });
}

function evidencePath({ folder, name }: Evidence, kind: PictureKind): string {
  // A test outside the working folder must not lead out of the results.
  return join(folder, `${name.replace(/(?<=^|[/\\])\.\.(?=[/\\])|:/g, '_')}.${kind}.png`);
}

/** The whole of a verdict, as lines of text. */
export function explain({ message, elements, pictures }: Verdict): string[] {
  return [
    message,
    ...(elements.length > 0 ? ['Changed:', ...elements.map((element) => `  ${describeChange(element)}`)] : []),
    ...Object.entries(pictures).map(([kind, path]) => `${`${kind}:`.padEnd(10)}${displayPath(path)}`),
  ];
}
