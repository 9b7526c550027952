import { PlatenError } from '../base/error.js';
import type { Job } from '../base/job.js';
import { contentKeyOf } from './content-key.js';
import { describeBinaryFile, sniffRasterFormat } from './file-type.js';
import type { ImageMap, ImageResource } from './image.js';
import { LoadFailure } from './load-failure.js';
import { hasDamagedChunk, withoutNeutralGamma } from './png-chunks.js';
import { readRasterSize } from './raster-image.js';
import type { Resource, ResourceLoader } from './resource.js';

/** Loads images in parallel and reads their headers. The bytes decide the format, whatever the name says. */
export async function loadImages(urls: Iterable<string>, loader: ResourceLoader, job: Job): Promise<ImageMap> {
  const images = await Promise.all([...new Set(urls)].map((url) => loadImage(url, loader, job)));
  return new Map(images.filter((image) => image !== null).map((image) => [image.url, image]));
}

async function loadImage(url: string, loader: ResourceLoader, job: Job): Promise<ImageResource | null> {
  const resource = await loader.load(url, 'image');
  if (!resource) return null;
  const name = loader.displayName(url);
  try {
    const { format, bytes, natural } = await readImage(resource, name, job);
    return {
      url,
      contentKey: contentKeyOf(bytes),
      format,
      bytes,
      natural,
      origin: { name, locate: () => loader.locate(url) },
    };
  } catch (error) {
    if (!(error instanceof LoadFailure || (error instanceof PlatenError && error.code === 'limit'))) throw error;
    job.diagnostics.warn(
      error.code,
      `Cannot use the image ${name}: ${error.message.replace(/\.$/, '')}.`,
      loader.locate(url),
    );
    return null;
  }
}

async function readImage(
  resource: Resource,
  name: string,
  job: Job,
): Promise<Pick<ImageResource, 'format' | 'bytes' | 'natural'>> {
  const { bytes } = resource;
  const format = sniffRasterFormat(bytes);
  if (format) {
    const natural = readRasterSize(bytes, job.limits);
    if (format !== 'png') return { format, bytes, natural };
    if (hasDamagedChunk(bytes, 'IHDR')) throw new LoadFailure('resource-invalid', 'its header is corrupt');
    return { format, bytes: withoutNeutralGamma(bytes), natural };
  }
  const description = bytes.length === 0 ? 'empty' : describeBinaryFile(bytes);
  if (description) throw new LoadFailure('resource-invalid', `it is ${description}`);
  const { readSvgImage } = await import('./svg-image.js');
  return { format: 'svg', ...readSvgImage(resource, name, job) };
}
