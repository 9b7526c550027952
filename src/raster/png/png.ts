/** https://www.w3.org/TR/png-3/#5DataRep */
import zlib from 'node:zlib';
import type { Picture } from '../rasterize.js';
import { type Band, compressBands, scanlinesOf } from './compressor.js';

const SIGNATURE: Buffer = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const TRUECOLOR = 2;
const TRUECOLOR_WITH_ALPHA = 6;

/** Bounds the memory that a large picture takes on its way. */
const BAND_PIXELS = 1 << 17;
/** The levels of compression at which our own compressor is both faster than zlib and smaller. */
const OWN_LEVELS: readonly number[] = [1, 2, 3];

function chunk(type: string, data: readonly Buffer[]): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(bytes.length - 12);
  bytes.writeUInt32BE(zlib.crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function header({ width, height, isOpaque }: Picture): Buffer {
  const bytes = Buffer.alloc(13);
  bytes.writeUInt32BE(width);
  bytes.writeUInt32BE(height, 4);
  bytes.set([8, isOpaque ? TRUECOLOR : TRUECOLOR_WITH_ALPHA], 8);
  return bytes;
}

function* bandsOf({ surface, width, height, isOpaque }: Picture): Generator<Band> {
  const rows = Math.ceil(BAND_PIXELS / width);
  for (let top = 0; top < height; top += rows) {
    const { data } = surface.context.getImageData(0, top, width, Math.min(rows, height - top));
    yield { rgba: data, width, channels: isOpaque ? 3 : 4 };
  }
}

async function deflateWithZlib(bands: Iterable<Band>, level: number): Promise<Buffer[]> {
  const chunks: Buffer[] = [];
  const stream = zlib.createDeflate({ level }).on('data', (part: Buffer) => chunks.push(part));
  for (const band of bands) await new Promise((written) => stream.write(scanlinesOf(band), written));
  await new Promise((ended) => stream.once('end', ended).end());
  return chunks;
}

export async function encodePng(picture: Picture, level: number): Promise<Buffer> {
  const bands = bandsOf(picture);
  const pixels = OWN_LEVELS.includes(level) ? compressBands(bands) : await deflateWithZlib(bands, level);
  return Buffer.concat([SIGNATURE, chunk('IHDR', [header(picture)]), chunk('IDAT', pixels), chunk('IEND', [])]);
}
