/** https://www.w3.org/TR/png-3/#9Filters */

export const FILTER_NONE: number = 0;
const FILTER_SUB = 1;
const FILTER_UP = 2;

/** Pixels between the samples that decide a row's filter: a prime, so as not to fall in step with a pattern. */
const SAMPLE_STEP = 13;
/** Gradients are dithered in a pattern of this width. */
const DITHER_PERIOD = 8;

/** Rows of a picture as PNG compresses them: each is its filter type, then the first `channels` bytes of each pixel. */
export interface Scanlines {
  /** Filtered, with red in the lowest byte. */
  readonly pixels: Int32Array;
  readonly filters: Uint8Array;
  readonly width: number;
  readonly channels: 3 | 4;
}

/** OPTIMIZATION: subtracts the four bytes of a pixel at once, with the top bits kept apart so that none borrows. */
function difference(pixel: number, other: number): number {
  return ((pixel | 0x80808080) - (other & 0x7f7f7f7f)) ^ ((pixel ^ ~other) & 0x80808080);
}

/**
 * Text, flat colour and dithered gradients compress best as they are, since their runs repeat exactly. Photographs
 * compress best as differences from whichever neighbour is nearer in colour.
 */
function chooseFilter(pixels: Int32Array, start: number, width: number): number {
  let fresh = 0;
  let fromLeft = 0;
  let fromAbove = 0;
  for (let at = start + DITHER_PERIOD; at < start + width; at += SAMPLE_STEP) {
    const pixel = pixels[at];
    if (pixel === pixels[at - 1] || pixel === pixels[at - DITHER_PERIOD]) continue;
    const green = (pixel >> 8) & 0xff;
    const step = Math.abs(green - ((pixels[at - 1] >> 8) & 0xff));
    if (step > 8) continue;
    fresh++;
    fromLeft += step;
    fromAbove += start === 0 ? 256 : Math.abs(green - ((pixels[at - width] >> 8) & 0xff));
  }
  if (fresh * SAMPLE_STEP < width / 2) return FILTER_NONE;
  return fromAbove < fromLeft ? FILTER_UP : FILTER_SUB;
}

/** Filters RGBA rows in place: from the last pixel backwards, so that each still finds its neighbours unchanged. */
export function filterRows(rgba: Uint8ClampedArray, width: number, channels: 3 | 4): Scanlines {
  const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  const filters = new Uint8Array(pixels.length / width);
  for (let row = filters.length - 1; row >= 0; row--) {
    const start = row * width;
    filters[row] = chooseFilter(pixels, start, width);
    if (filters[row] === FILTER_SUB) subtract(pixels, start + 1, start + width, 1);
    else if (filters[row] === FILTER_UP) subtract(pixels, start, start + width, width);
  }
  return { pixels, filters, width, channels };
}

function subtract(pixels: Int32Array, start: number, end: number, back: number): void {
  for (let at = end - 1; at >= start; at--) pixels[at] = difference(pixels[at], pixels[at - back]);
}

export function bytesOf({ pixels, filters, width, channels }: Scanlines): Buffer {
  const length = filters.length * (width * channels + 1);
  // Each pixel is written as four bytes. Without alpha, what follows overwrites the fourth.
  const bytes = Buffer.allocUnsafe(length + 1);
  let to = 0;
  filters.forEach((filter, row) => {
    bytes[to++] = filter;
    for (let at = row * width; at < (row + 1) * width; at++, to += channels) bytes.writeInt32LE(pixels[at], to);
  });
  return bytes.subarray(0, length);
}
