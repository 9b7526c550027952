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

const BAND_PIXELS = 192 * 1024;
/** Bounds the memory that a large picture takes on its way. */
const MOST_BANDS_AT_ONCE = 8;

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

export async function encodePng(picture: Picture, level: number): Promise<Buffer> {
  const { surface, width, height, isOpaque } = picture;
  const rows = Math.ceil(BAND_PIXELS / width);
  const parts: Promise<DeflatedPart>[] = [];
  for (let top = 0; top < height; top += rows) {
    if (parts.length >= MOST_BANDS_AT_ONCE) await parts[parts.length - MOST_BANDS_AT_ONCE];
    const { data } = surface.context.getImageData(0, top, width, Math.min(rows, height - top));
    parts.push(deflatePart(scanlines(data, width, isOpaque ? 3 : 4), level));
  }
  const pixels = joinParts(await Promise.all(parts));
  return Buffer.concat([SIGNATURE, chunk('IHDR', [header(picture)]), chunk('IDAT', pixels), chunk('IEND', [])]);
}
