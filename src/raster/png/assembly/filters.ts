/** https://www.w3.org/TR/png-3/#9Filters */
import { get, getFour, set } from './memory';

export const FILTER_NONE: i32 = 0;
const FILTER_SUB = 1;
const FILTER_UP = 2;

/** Pixels between the samples that decide a row's filter: a prime, so as not to fall in step with a pattern. */
const SAMPLE_STEP = 13;
/** Gradients are dithered in a pattern of this width. */
const DITHER_PERIOD = 8;

function greenStep(pixel: i32, other: i32): i32 {
  return abs(((pixel >> 8) & 0xff) - ((other >> 8) & 0xff));
}

/**
 * Text, flat colour and dithered gradients compress best as they are, since their runs repeat exactly. Photographs
 * compress best as differences from whichever neighbour is nearer in colour.
 */
function chooseFilter(pixels: usize, start: i32, width: i32): i32 {
  let fresh = 0;
  let fromLeft = 0;
  let fromAbove = 0;
  for (let at = start + DITHER_PERIOD; at < start + width; at += SAMPLE_STEP) {
    const pixel = get(pixels, at);
    if (pixel === get(pixels, at - 1) || pixel === get(pixels, at - DITHER_PERIOD)) continue;
    const step = greenStep(pixel, get(pixels, at - 1));
    if (step > 8) continue;
    fresh++;
    fromLeft += step;
    fromAbove += start === 0 ? 256 : greenStep(pixel, get(pixels, at - width));
  }
  if (fresh * SAMPLE_STEP < width / 2) return FILTER_NONE;
  return fromAbove < fromLeft ? FILTER_UP : FILTER_SUB;
}

/** Takes from each byte that of the pixel `back` before it: from the end, so that each finds its neighbour unchanged. */
function subtract(pixels: usize, start: i32, end: i32, back: i32): void {
  for (; end - 4 >= start; end -= 4) {
    v128.store(pixels + ((end - 4) << 2), i8x16.sub(getFour(pixels, end - 4), getFour(pixels, end - 4 - back)));
  }
  for (let at = end - 1; at >= start; at--) {
    set(pixels, at, i32x4.extract_lane(i8x16.sub(getFour(pixels, at), getFour(pixels, at - back)), 0));
  }
}

/** Filters rows in place, and notes the type of each in `filters`. */
export function filterRows(pixels: usize, filters: usize, width: i32, rows: i32): void {
  for (let row = rows - 1; row >= 0; row--) {
    const start = row * width;
    const filter = chooseFilter(pixels, start, width);
    set(filters, row, filter);
    if (filter === FILTER_SUB) subtract(pixels, start + 1, start + width, 1);
    else if (filter === FILTER_UP) subtract(pixels, start, start + width, width);
  }
}
