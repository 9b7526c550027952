/**
 * PNG's filters and a zlib compressor for bands of RGBA rows. This folder is AssemblyScript, which `npm run generate`
 * compiles to WebAssembly; ../compressor.ts is its only caller.
 */
import { addRowToChecksum, resetChecksum } from './adler';
import { moveOutput, resetBlocks, writeBlock } from './blocks';
import { filterRows } from './filters';
import { addRow, forgetHistory } from './matches';
import { get } from './memory';

export { checksum } from './adler';

/** Memory from here on is the caller's. */
export const freeAddress: usize = (__heap_base + 15) & ~15;

export function startStream(): void {
  resetBlocks();
  resetChecksum();
}

/** `filters` is room for an integer a row. Returns where the bytes at `output` end. */
export function compressBand(
  pixels: usize,
  filters: usize,
  output: usize,
  width: i32,
  rows: i32,
  channels: i32,
): usize {
  filterRows(pixels, filters, width, rows);
  forgetHistory();
  moveOutput(output);
  for (let row = 0; row < rows; row++) {
    addRow(get(filters, row), pixels, row, width, channels);
    addRowToChecksum(get(filters, row), pixels, row * width, (row + 1) * width, channels);
  }
  return moveOutput(0);
}

/** Returns where the last bytes, at `output`, end. */
export function endStream(output: usize): usize {
  moveOutput(output);
  writeBlock(true);
  return moveOutput(0);
}

/** As `compressBand`, but it writes the scanlines themselves, for another compressor. */
export function filterBand(pixels: usize, filters: usize, output: usize, width: i32, rows: i32, channels: i32): usize {
  filterRows(pixels, filters, width, rows);
  for (let row = 0; row < rows; row++) {
    store<u8>(output++, get(filters, row));
    // Each pixel is written as four bytes. Without alpha, what follows overwrites the fourth.
    for (let at = row * width; at < (row + 1) * width; at++, output += channels) store<i32>(output, get(pixels, at));
  }
  return output;
}
