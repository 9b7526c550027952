/**
 * https://www.w3.org/TR/png-3/#5DataRep
 * OPTIMIZATION: the canvas's own encoder uses one thread, one filter and always four channels. Here each band of rows
 * is compressed on another thread while the next is filtered.
 */
import zlib from 'node:zlib';
import type { Picture } from '../rasterize.js';
import { deflatePart, joinParts, type DeflatedPart } from './deflate.js';
import { scanlines } from './scanlines.js';

const SIGNATURE: Buffer = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const TRUECOLOR = 2;
const TRUECOLOR_WITH_ALPHA = 6;

const BAND_BYTES = 768 * 1024;
/** Bounds the memory that a large picture takes on its way. */
const MOST_BANDS_AT_ONCE = 8;

/** OPTIMIZATION: memory that is new to the process is slow to touch, so the buffers for bands are used again. */
const spareBuffers: Buffer[] = [];

/** Before Node 20.15 zlib has no `crc32`, but a gzip stream ends with the same checksum. */
function crc32(data: Buffer): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(data);
  const stored = zlib.gzipSync(data, { level: 0 });
  return stored.readUInt32LE(stored.length - 8);
}

function chunk(type: string, data: readonly Buffer[]): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(bytes.length - 12);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function header({ width, height, isOpaque }: Picture): Buffer {
  const bytes = Buffer.alloc(13);
  bytes.writeUInt32BE(width);
  bytes.writeUInt32BE(height, 4);
  bytes.set([8, isOpaque ? TRUECOLOR : TRUECOLOR_WITH_ALPHA], 8);
  return bytes;
}

async function compressBand(
  { surface, width, isOpaque }: Picture,
  top: number,
  rows: number,
  level: number,
): Promise<DeflatedPart> {
  const size = Math.max(BAND_BYTES, width * 4 + 2);
  const buffer = (size === BAND_BYTES ? spareBuffers.pop() : undefined) ?? Buffer.allocUnsafeSlow(size);
  const lines = scanlines(surface.context.getImageData(0, top, width, rows).data, width, isOpaque ? 3 : 4, buffer);
  const part = await deflatePart(lines, level);
  if (size === BAND_BYTES && spareBuffers.length < MOST_BANDS_AT_ONCE) spareBuffers.push(buffer);
  return part;
}

export async function encodePng(picture: Picture, level: number): Promise<Buffer> {
  const { width, height } = picture;
  const rows = Math.max(1, Math.floor((BAND_BYTES - 1) / (width * 4 + 1)));
  const parts: Promise<DeflatedPart>[] = [];
  for (let top = 0; top < height; top += rows) {
    if (parts.length >= MOST_BANDS_AT_ONCE) await parts[parts.length - MOST_BANDS_AT_ONCE];
    parts.push(compressBand(picture, top, Math.min(rows, height - top), level));
  }
  const pixels = joinParts(await Promise.all(parts));
  return Buffer.concat([SIGNATURE, chunk('IHDR', [header(picture)]), chunk('IDAT', pixels), chunk('IEND', [])]);
}
