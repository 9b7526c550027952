import pixelmatch from 'pixelmatch';
import { count } from '../api/diagnostics.js';
import { numberFrom, type Rules } from '../api/validation.js';
import type { Size } from '../base/geometry.js';
import { forEachRow, padTo, type Pixels } from './pixels.js';
import type { CompareOptions } from './types.js';

/** How two pictures differ. */
export interface Difference {
  readonly pass: boolean;
  readonly diffPixels: number;
  readonly diffRatio: number;
  readonly message: string;
  /** A faded copy of the first picture with the differing pixels in red, or null if there are none. */
  readonly picture: Pixels | null;
}

/** `CompareOptions`, or an allowance in levels of one channel as web-platform-tests give it. */
export interface Tolerance extends CompareOptions {
  readonly maxLevels?: number;
}

export const COMPARE_RULES: Rules<CompareOptions> = {
  threshold: numberFrom(0, 1),
  maxDiffPixels: numberFrom(0),
  maxDiffPixelRatio: numberFrom(0, 1),
};

const ROUNDING_LEVELS = 1;
const RED = Buffer.from([255, 0, 0, 255]);
const EQUAL: Difference = { pass: true, diffPixels: 0, diffRatio: 0, message: 'The pictures match.', picture: null };

export function differenceOf(a: Pixels, b: Pixels, tolerance: Tolerance): Difference {
  const isSameSize = a.width === b.width && a.height === b.height;
  // OPTIMIZATION: most comparisons are of equal pictures.
  if (isSameSize && a.data.equals(b.data)) return EQUAL;
  const size = { width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) };
  const [dataA, dataB] = [padTo(a, size), padTo(b, size)];
  const picture = { ...size, data: Buffer.alloc(dataA.length) };
  pixelmatch(dataA, dataB, picture.data, size.width, size.height, {
    threshold: tolerance.threshold ?? 0,
    // A shift by one pixel may change nothing but edges.
    includeAA: true,
    ignoreMask: tolerance.threshold === undefined ? withinLevels(dataA, dataB, ROUNDING_LEVELS) : undefined,
  });
  if (!isSameSize) markBeyond(picture, { width: Math.min(a.width, b.width), height: Math.min(a.height, b.height) });
  const diffPixels = changedPixels(picture).reduce((sum, isChanged) => sum + isChanged, 0);
  if (diffPixels === 0) return EQUAL;
  const diffRatio = diffPixels / (size.width * size.height);
  const pass = isSameSize && isTolerated(diffPixels, diffRatio, tolerance) && !exceedsLevels(dataA, dataB, tolerance);
  const share = diffRatio < 0.0001 ? 'under 0.01' : (diffRatio * 100).toFixed(2);
  const message = isSameSize
    ? `${count(diffPixels, 'pixel')} (${share}%) ${diffPixels === 1 ? 'differs' : 'differ'}.`
    : `The sizes differ: ${a.width}×${a.height} against ${b.width}×${b.height}.`;
  return { pass, diffPixels, diffRatio, message, picture };
}

/** For each pixel of a difference picture, 1 if it is marked. All others are grey. */
export function changedPixels({ data, width, height }: Pixels): Uint8Array {
  const changed = new Uint8Array(width * height);
  for (let index = 0; index < changed.length; index++) if (data[index * 4] !== data[index * 4 + 1]) changed[index] = 1;
  return changed;
}

function isTolerated(pixels: number, ratio: number, { maxDiffPixels, maxDiffPixelRatio }: Tolerance): boolean {
  if (maxDiffPixels === undefined && maxDiffPixelRatio === undefined) return false;
  return pixels <= (maxDiffPixels ?? Infinity) && ratio <= (maxDiffPixelRatio ?? 1);
}

function exceedsLevels(a: Buffer, b: Buffer, { maxLevels }: Tolerance): boolean {
  return maxLevels !== undefined && withinLevels(a, b, maxLevels).includes(0);
}

/** For each pixel, 1 if none of its channels differs by more than `levels`. */
function withinLevels(a: Buffer, b: Buffer, levels: number): Uint8Array<ArrayBuffer> {
  const within = new Uint8Array(a.length / 4).fill(1);
  for (let offset = 0; offset < a.length; offset++)
    if (Math.abs(a[offset] - b[offset]) > levels) within[offset >> 2] = 0;
  return within;
}

function markBeyond(picture: Pixels, common: Size): void {
  const mark = (start: number, end: number): void => void picture.data.fill(RED, start * 4, end * 4);
  forEachRow({ ...picture, x: common.width, y: 0 }, picture, mark);
  forEachRow({ ...picture, x: 0, y: common.height }, picture, mark);
}
