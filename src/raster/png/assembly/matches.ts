/**
 * Finds repeats of whole pixels, and only where a page has them: to the left, above, and where the same colours last stood.
 * https://www.rfc-editor.org/rfc/rfc1951#section-4
 */
import { addLiteral, addMatch, addThreeLiterals } from './blocks';
import { FILTER_NONE } from './filters';
import { get, getFour, set } from './memory';

const MAX_DISTANCE = 32_768;
const HASH_BITS = 12;
/** A run of this many pixels is taken without looking for a better match. */
const LONG_RUN = 24;

/** For each hash of two pixels, then of one: the index where it was last seen, and the row of that. */
const HISTORY_BYTES = 16 << HASH_BITS;
const lastPairs = memory.data(HISTORY_BYTES);
const lastPixels = lastPairs + HISTORY_BYTES / 2;

export function forgetHistory(): void {
  memory.fill(lastPairs, 0xff, HISTORY_BYTES);
}

function slotOf(value: i32): i32 {
  return ((value * i32(0x9e3779b1)) >>> (32 - HASH_BITS)) << 1;
}

/** How many of four pixels are equal, counted from the first. */
function equalCount(a: v128, b: v128): i32 {
  return ctz(~i32x4.bitmask(i32x4.eq(a, b)));
}

function runLength(pixels: usize, at: i32, end: i32, pixel: i32): i32 {
  const four = i32x4.splat(pixel);
  let next = at;
  while (next < end && i32x4.all_true(i32x4.eq(getFour(pixels, next), four))) next += 4;
  return min(end, next + equalCount(getFour(pixels, next), four)) - at;
}

function looksFlat(pixels: usize, at: i32, end: i32): bool {
  if (at + LONG_RUN >= end) return false;
  const pixel = get(pixels, at - 1);
  return pixel === get(pixels, at) && pixel === get(pixels, at + LONG_RUN / 2) && pixel === get(pixels, at + LONG_RUN);
}

/** How many pixels equal those `back` before them. It stops where a long run seems to begin, as that takes fewer bits. */
function matchLength(pixels: usize, at: i32, end: i32, back: i32): i32 {
  let next = at;
  let equal = 4;
  while (equal === 4 && next < end && (next - at < 8 || !looksFlat(pixels, next, end))) {
    equal = equalCount(getFour(pixels, next), getFour(pixels, next - back));
    next += equal;
  }
  return min(end, next) - at;
}

function addPixel(pixel: i32, channels: i32): void {
  addThreeLiterals(pixel);
  if (channels === 4) addLiteral(pixel >>> 24);
}

/** The differences in a photograph seldom repeat, and cost little as they are. */
function addFilteredRow(pixels: usize, start: i32, end: i32, channels: i32): void {
  for (let at = start; at < end;) {
    const pixel = get(pixels, at++);
    addPixel(pixel, channels);
    if (equalCount(getFour(pixels, at), i32x4.splat(pixel)) < 2 || at === end) continue;
    const length = runLength(pixels, at, end, pixel);
    addMatch(length * channels, channels);
    at += length;
  }
}

/** A match keeps within one row at both ends, because a filter byte stands between rows. */
export function addRow(filter: i32, pixels: usize, row: i32, width: i32, channels: i32): void {
  const start = row * width;
  const end = start + width;
  addLiteral(filter);
  if (filter !== FILTER_NONE) {
    addFilteredRow(pixels, start, end, channels);
    return;
  }
  const rowBytes = width * channels + 1;
  const seesAbove = row > 0 && rowBytes <= MAX_DISTANCE;
  for (let at = start; at < end;) {
    const pixel = get(pixels, at);
    let length = at > start && pixel === get(pixels, at - 1) ? runLength(pixels, at, end, pixel) : 0;
    let distance = channels;
    if (length < LONG_RUN) {
      // A run is so cheap to write that anything else must be longer by more than a pixel.
      let toBeat = length > 0 ? length + 1 : 0;
      const above = seesAbove && pixel === get(pixels, at - width) ? matchLength(pixels, at, end, width) : 0;
      if (above > toBeat) {
        length = toBeat = above;
        distance = rowBytes;
      }

      const pair = slotOf(pixel ^ (select(get(pixels, at + 1), 0, at + 1 < end) * i32(0x85ebca6b)));
      const pairAt = get(lastPairs, pair);
      const pairRow = get(lastPairs, pair + 1);
      const pairDistance = (at - pairAt) * channels + row - pairRow;
      if (pairAt >= 0 && pairDistance <= MAX_DISTANCE && get(pixels, pairAt) === pixel) {
        const repeat = matchLength(pixels, at, min(end, at + (pairRow + 1) * width - pairAt), at - pairAt);
        if (repeat > toBeat) {
          length = repeat;
          distance = pairDistance;
        }
      }
      set(lastPairs, pair, at);
      set(lastPairs, pair + 1, row);

      const single = slotOf(pixel);
      const singleAt = get(lastPixels, single);
      if (length === 0 && singleAt >= 0 && get(pixels, singleAt) === pixel) {
        distance = (at - singleAt) * channels + row - get(lastPixels, single + 1);
        length = distance <= MAX_DISTANCE ? 1 : 0;
      }
      set(lastPixels, single, at);
      set(lastPixels, single + 1, row);
    }
    if (length === 0) addPixel(pixel, channels);
    else addMatch(length * channels, distance);
    at += max(length, 1);
  }
}
