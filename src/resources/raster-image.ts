import { imageMeta, type ImageMeta } from 'image-meta';
import type { Limits } from '../base/limits.js';
import type { NaturalSize } from './image.js';
import { LoadFailure } from './load-failure.js';

/** The EXIF orientations that turn an image by a quarter. */
const TRANSPOSING_ORIENTATIONS: readonly number[] = [5, 6, 7, 8];

/** Reads the size from an image's header, and refuses one that would be too large to decode. */
export function readRasterSize(bytes: Uint8Array, limits: Readonly<Limits>): NaturalSize {
  const meta = readHeader(bytes);
  if (!meta?.height) throw new LoadFailure('resource-invalid', 'its header is truncated or corrupt');
  const isTransposed = TRANSPOSING_ORIENTATIONS.includes(meta.orientation ?? 1);
  const [width, height] = isTransposed ? [meta.height, meta.width] : [meta.width, meta.height];
  if (width * height > limits.imagePixels) {
    const reason = `at ${width}×${height} it has more pixels than limits.imagePixels (${limits.imagePixels})`;
    throw new LoadFailure('limit', reason);
  }
  return { width, height, ratio: width / height };
}

function readHeader(bytes: Uint8Array): ImageMeta | null {
  try {
    return imageMeta(bytes);
  } catch {
    return null;
  }
}
