/** Turns pixels into filtered scanlines. https://www.w3.org/TR/png-3/#9Filters */

const FILTER_NONE = 0;
const FILTER_SUB = 1;
const FILTER_UP = 2;

/** Pixels between the samples that decide a row's filter: a prime, so as not to fall in step with a pattern. */
const SAMPLE_STEP = 13;
/** Gradients are dithered in a pattern of this width. */
const DITHER_PERIOD = 8;

/** OPTIMIZATION: subtracts the four bytes of a pixel at once, with the top bits kept apart so that none borrows. */
function difference(pixel: number, other: number): number {
  return ((pixel | 0x80808080) - (other & 0x7f7f7f7f)) ^ ((pixel ^ ~other) & 0x80808080);
}

/**
 * Text, flat colour and dithered gradients compress best as they are, since their runs repeat exactly. Photographs
 * compress best as differences from whichever neighbour is nearer in colour.
 */
function chooseFilter(pixels: Int32Array, start: number, width: number): number {
  let [fresh, fromLeft, fromAbove] = [0, 0, 0];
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

/** Each pixel is written as four bytes; without alpha, the next one overwrites the fourth. */
function writeRow(
  pixels: Int32Array,
  start: number,
  width: number,
  out: DataView,
  offset: number,
  channels: number,
): void {
  const filter = chooseFilter(pixels, start, width);
  const end = start + width;
  out.setUint8(offset, filter);
  let to = offset + 1;
  if (filter === FILTER_NONE) {
    for (let at = start; at < end; at++, to += channels) out.setInt32(to, pixels[at], true);
    return;
  }
  const back = filter === FILTER_UP ? width : 1;
  for (let at = start; at < end; at++, to += channels)
    out.setInt32(to, back === 1 && at === start ? pixels[at] : difference(pixels[at], pixels[at - back]), true);
}

/** The scanlines for rows of RGBA pixels, with 3 or 4 channels. `out` must have a byte to spare after them. */
export function scanlines(rgba: Uint8ClampedArray, width: number, channels: number, out: Buffer): Buffer {
  const bytes = Buffer.from(rgba.buffer, rgba.byteOffset, rgba.length);
  const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  const [stride, lineLength] = [width * 4, width * channels + 1];
  const length = (bytes.length / stride) * lineLength;

  const view = new DataView(out.buffer, out.byteOffset, out.length);
  for (let from = 0, to = 0; to < length; from += stride, to += lineLength) {
    // OPTIMIZATION: a row like the one above is all zeros, and is found and written without a loop in JavaScript.
    const repeats = from > 0 && bytes.compare(bytes, from - stride, from, from, from + stride) === 0;
    if (repeats) out.fill(0, to, to + lineLength)[to] = FILTER_UP;
    else writeRow(pixels, from / 4, width, view, to, channels);
  }
  return out.subarray(0, length);
}
