/** What Platen reads from a PNG itself, before the decoder sees it. https://www.w3.org/TR/png-3/#5Chunk-layout */
import { asBuffer } from './encoding.js';

/** A chunk, by its offsets in the file. */
interface Chunk {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

const SIGNATURE_BYTES = 8;
/** Length, type and checksum. */
const CHUNK_OVERHEAD = 12;
/** 1/2.2, as a gAMA chunk writes it. */
const NEUTRAL_GAMMA = 45_455;

/** Up to the first one that breaks off. */
function* chunksOf(png: Buffer): Generator<Chunk> {
  for (let start = SIGNATURE_BYTES, end; start + CHUNK_OVERHEAD <= png.length; start = end) {
    end = start + CHUNK_OVERHEAD + png.readUInt32BE(start);
    if (end > png.length) return;
    yield { type: png.toString('latin1', start + 4, start + 8), start, end };
  }
}

/** Whether the header or the pixel data fails its checksum. The decoder draws damaged data, and does not say so. */
export function hasDamagedChunk(bytes: Uint8Array, type: 'IHDR' | 'IDAT'): boolean {
  const { crc32 } = process.getBuiltinModule('node:zlib');
  const png = asBuffer(bytes);
  for (const chunk of chunksOf(png)) {
    if (chunk.type !== type) continue;
    if (crc32(png.subarray(chunk.start + 4, chunk.end - 4)) !== png.readUInt32BE(chunk.end - 4)) return true;
    if (type === 'IHDR') break;
  }
  return false;
}

/**
 * Chromium: a PNG whose gamma is within 5% of 1/2.2, and that names no primaries, is plain sRGB. The decoder would
 * convert it, and move its colours by a level. https://www.w3.org/TR/png-3/#11gAMA
 */
export function withoutNeutralGamma(bytes: Uint8Array): Uint8Array {
  const png = asBuffer(bytes);
  let neutral: Chunk | undefined;
  for (const chunk of chunksOf(png)) {
    if (chunk.type === 'cHRM') return bytes;
    if (chunk.type === 'IDAT') break;
    if (chunk.type === 'gAMA' && Math.abs(png.readUInt32BE(chunk.start + 8) / NEUTRAL_GAMMA - 1) < 0.05)
      neutral = chunk;
  }
  return neutral ? Buffer.concat([png.subarray(0, neutral.start), png.subarray(neutral.end)]) : bytes;
}
