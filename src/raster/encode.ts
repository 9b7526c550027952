import { PlatenError } from '../base/error.js';
import { encodePng } from './png/png.js';
import type { Picture } from './rasterize.js';

export type PictureFormat = 'png' | 'jpeg' | 'webp' | 'raw';

export interface EncodeOptions {
  readonly format: PictureFormat;
  /** For JPEG and WebP: 0 to 100. */
  readonly quality?: number;
  /** For PNG: 0 (fastest) to 9 (smallest). */
  readonly compression?: number;
}

const DEFAULT_QUALITY = 80;

/** zlib's levels, from 4 on, take several times as long for a file that is seldom a fifth smaller. */
const DEFAULT_COMPRESSION = 1;

const LONGEST_SIDE: Readonly<Record<'jpeg' | 'webp', number>> = { jpeg: 65_500, webp: 16_383 };

function encodeLossy({ surface, width, height }: Picture, format: 'jpeg' | 'webp', quality: number): Promise<Buffer> {
  if (Math.max(width, height) > LONGEST_SIDE[format]) {
    const limit = `${format.toUpperCase()} holds at most ${LONGEST_SIDE[format]} a side`;
    throw new PlatenError('encode', `The picture is ${width}×${height} pixels, and ${limit}. Use PNG.`);
  }
  return surface.canvas.encode(format, quality);
}

/** The bytes of a picture, which cannot be used again. */
export async function encode(picture: Picture, options: EncodeOptions): Promise<Buffer> {
  const { format, quality = DEFAULT_QUALITY, compression = DEFAULT_COMPRESSION } = options;
  const { surface, width, height } = picture;
  try {
    if (format === 'png') return await encodePng(picture, compression);
    if (format !== 'raw') return await encodeLossy(picture, format, quality);
    const { data } = surface.context.getImageData(0, 0, width, height);
    return Buffer.from(data.buffer, data.byteOffset, data.length);
  } finally {
    surface.dispose();
    // Native memory is freed only between turns of the event loop, and a loop of renders would otherwise allow none.
    await new Promise((resume) => setImmediate(resume));
  }
}
