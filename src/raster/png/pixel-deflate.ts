/**
 * A zlib stream of scanlines. https://www.rfc-editor.org/rfc/rfc1951#section-4
 * OPTIMIZATION: zlib looks at every byte, and takes longer over a page than all other stages together. This looks for
 * repeats of whole pixels, and only where a page has them: to the left, above, and where the same colours last stood.
 */
import { Adler32 } from './adler.js';
import { DeflateWriter, MAX_DISTANCE, MAX_MATCH_LENGTH } from './deflate-writer.js';
import { FILTER_NONE, type Scanlines } from './filters.js';

const ZLIB_HEADER: Buffer = Buffer.from([0x78, 0x01]);
const HASH_BITS = 13;
/** A run of this many pixels is taken without looking for a better match. */
const LONG_RUN = 24;

/** For each hash, where it was last seen: the index of the pixel, then its row. */
const history = { lastPairs: new Int32Array(2 << HASH_BITS), lastPixels: new Int32Array(2 << HASH_BITS) };

function slotOf(value: number): number {
  return (Math.imul(value, 0x9e3779b1) >>> (32 - HASH_BITS)) << 1;
}

/**
 * How many pixels from `at` on, up to `end`, equal those that lie `back` before them. It stops where a long run of one
 * colour seems to begin, as that is quicker to scan and to sum.
 */
function matchLength(pixels: Int32Array, at: number, end: number, back: number): number {
  let next = at + 1;
  for (;;) {
    const stop = Math.min(end, next + 8);
    while (next < stop && pixels[next] === pixels[next - back]) next++;
    if (next < stop || next === end || (next + LONG_RUN < end && looksFlat(pixels, next - 1))) return next - at;
  }
}

function looksFlat(pixels: Int32Array, at: number): boolean {
  const pixel = pixels[at];
  return (
    pixel === pixels[at + 1] && pixel === pixels[at + 6] && pixel === pixels[at + 15] && pixel === pixels[at + LONG_RUN]
  );
}

/** The same for `back` = 1, four pixels at a time. */
function runLength(pixels: Int32Array, at: number, end: number): number {
  const pixel = pixels[at];
  let next = at + 1;
  while (
    next + 4 <= end &&
    ((pixels[next] ^ pixel) | (pixels[next + 1] ^ pixel) | (pixels[next + 2] ^ pixel) | (pixels[next + 3] ^ pixel)) ===
      0
  )
    next += 4;
  while (next < end && pixels[next] === pixel) next++;
  return next - at;
}

/** Compresses bands of rows as they come. No other picture may be compressed in between. */
export function deflatePixels(bands: Iterable<Scanlines>, channels: number): Buffer[] {
  const writer = new DeflateWriter();
  const checksum = new Adler32(channels);
  for (const band of bands) {
    history.lastPairs.fill(-1);
    history.lastPixels.fill(-1);
    for (let row = 0; row < band.filters.length; row++) deflateRow(band, row, writer, checksum);
  }
  return [ZLIB_HEADER, ...writer.finish(), checksum.bytes];
}

/** A match keeps within one row at both ends, because a filter byte stands between rows. */
function deflateRow(
  { pixels, filters, width, channels }: Scanlines,
  row: number,
  writer: DeflateWriter,
  checksum: Adler32,
): void {
  const { lastPairs, lastPixels } = history;
  const start = row * width;
  const end = start + width;
  const rowBytes = width * channels + 1;
  const seesAbove = row > 0 && rowBytes <= MAX_DISTANCE;
  // The differences in a photograph seldom repeat, and cost little as they are.
  const isUnfiltered = filters[row] === FILTER_NONE;
  writer.literal(filters[row]);
  checksum.startRow(filters[row]);

  let summed = start;
  for (let at = start; at < end;) {
    const pixel = pixels[at];
    let length = at > start && pixel === pixels[at - 1] ? runLength(pixels, at, end) : 0;
    let distance: number = channels;
    if (length >= LONG_RUN) {
      checksum.addPixels(pixels, summed, at);
      checksum.addRun(pixel, length);
      summed = at + length;
    } else if (isUnfiltered) {
      // A run is so cheap to write that anything else must be longer by more than a pixel.
      let toBeat = length > 0 ? length + 1 : 0;
      if (seesAbove && pixel === pixels[at - width]) {
        const above = matchLength(pixels, at, end, width);
        if (above > toBeat) {
          length = toBeat = above;
          distance = rowBytes;
        }
      }
      const slot = slotOf(pixel ^ Math.imul(at + 1 < end ? pixels[at + 1] : 0, 0x85ebca6b));
      const earlier = lastPairs[slot];
      const earlierRow = lastPairs[slot + 1];
      const earlierDistance = (at - earlier) * channels + row - earlierRow;
      lastPairs[slot] = at;
      lastPairs[slot + 1] = row;
      if (earlier >= 0 && earlierDistance <= MAX_DISTANCE && pixels[earlier] === pixel) {
        const repeat = matchLength(pixels, at, Math.min(end, at + (earlierRow + 1) * width - earlier), at - earlier);
        if (repeat > toBeat) {
          length = repeat;
          distance = earlierDistance;
        }
      }
      const single = slotOf(pixel);
      const last = lastPixels[single];
      if (length === 0 && last >= 0 && pixels[last] === pixel) {
        distance = (at - last) * channels + row - lastPixels[single + 1];
        if (distance <= MAX_DISTANCE) length = 1;
      }
      lastPixels[single] = at;
      lastPixels[single + 1] = row;
    }

    if (length === 0) {
      writer.threeLiterals(pixel);
      if (channels === 4) writer.literal(pixel >>> 24);
      at++;
    } else {
      writeMatch(writer, length * channels, distance);
      at += length;
    }
  }
  checksum.addPixels(pixels, summed, end);
}

function writeMatch(writer: DeflateWriter, bytes: number, distance: number): void {
  while (bytes > MAX_MATCH_LENGTH) {
    // What is left must be at least three bytes.
    const part = Math.min(MAX_MATCH_LENGTH, bytes - 3);
    writer.match(part, distance);
    bytes -= part;
  }
  writer.match(bytes, distance);
}
