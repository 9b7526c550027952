import { asBuffer } from './encoding.js';

const SIGNATURE_BYTES = 8;
/** Length, type and checksum. */
const CHUNK_OVERHEAD = 12;
/** 1/2.2, as a gAMA chunk writes it. */
const NEUTRAL_GAMMA = 45_455;

/**
 * Chromium: a PNG whose gamma is within 5% of 1/2.2, and that names no primaries, is plain sRGB. The decoder would
 * convert it, and move its colours by a level. https://www.w3.org/TR/png-3/#11gAMA
 */
export function withoutNeutralGamma(bytes: Uint8Array): Uint8Array {
  const png = asBuffer(bytes);
  let neutralChunk: [start: number, end: number] | undefined;
  for (let start = SIGNATURE_BYTES, end; start + CHUNK_OVERHEAD <= png.length; start = end) {
    end = start + CHUNK_OVERHEAD + png.readUInt32BE(start);
    const type = png.toString('latin1', start + 4, start + 8);
    if (type === 'cHRM') return bytes;
    if (type === 'IDAT') break;
    if (type === 'gAMA' && Math.abs(png.readUInt32BE(start + 8) / NEUTRAL_GAMMA - 1) < 0.05)
      neutralChunk = [start, end];
  }
  return neutralChunk ? Buffer.concat([png.subarray(0, neutralChunk[0]), png.subarray(neutralChunk[1])]) : bytes;
}
