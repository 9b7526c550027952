/** Decodes the images that a display list shows, and keeps recent ones for later renders. */
import type { Image } from '@napi-rs/canvas';
import { BoundedCache } from '../base/bounded-cache.js';
import type { Job } from '../base/job.js';
import type { DisplayItem, ImageItem } from '../paint/display-list.js';
import { asBuffer } from '../resources/encoding.js';
import type { ImageResource } from '../resources/image.js';
import { hasDamagedChunk } from '../resources/png-chunks.js';
import { canvasModule } from './canvas.js';
import { svgAtViewport, svgViewport } from './svg-image.js';

/** By `imageKey`. An image that could not be decoded is absent. */
export type DecodedImages = ReadonlyMap<string, Image>;

const CACHE_BYTES = 48 * 2 ** 20;
/** A parsed SVG document takes about this many times the bytes of its source. */
const SVG_EXPANSION = 16;

const GIF_TRAILER: Buffer = Buffer.from([0x00, 0x3b]);
const JPEG_SCAN: Buffer = Buffer.from([0xff, 0xda]);
const JPEG_END: Buffer = Buffer.from([0xff, 0xd9]);

const recent: BoundedCache<string, Image> = new BoundedCache(CACHE_BYTES);

export function imageKey(item: ImageItem): string {
  if (item.image.format !== 'svg') return item.image.contentKey;
  const { width, height } = svgViewport(item);
  return `${item.image.contentKey} ${width} ${height}`;
}

function collectImages(items: readonly DisplayItem[], found: Map<string, ImageItem>): Map<string, ImageItem> {
  for (const item of items) {
    if (item.kind === 'image') found.set(imageKey(item), item);
    else if ('items' in item) collectImages(item.items, found);
    else if ((item.kind === 'fill' || item.kind === 'stroke') && item.paint.kind === 'pattern')
      collectImages(item.paint.items, found);
    if (item.kind === 'layer' && item.mask !== null) collectImages(item.mask, found);
  }
  return found;
}

function report({ format, url, origin }: ImageResource, problem: string, job: Job): void {
  const name = url.startsWith('data:') ? 'in a data: URL' : (origin?.name ?? url);
  job.diagnostics.warn('resource-invalid', `The ${format.toUpperCase()} image ${name} ${problem}.`, origin?.locate());
}

/** The decoders make what they can of a file that breaks off, and do not say so. */
function isTruncated({ format, bytes }: ImageResource): boolean {
  const file = asBuffer(bytes);
  if (format === 'png') return file.lastIndexOf('IEND') < 0;
  if (format === 'gif') return file.lastIndexOf(GIF_TRAILER) < file.length - 32;
  if (format === 'jpeg') return file.lastIndexOf(JPEG_END) < file.lastIndexOf(JPEG_SCAN);
  return format === 'webp' && file.readUInt32LE(4) + 8 > file.length;
}

/** OPTIMIZATION: by `contentKey`, since a checksum reads the whole file. */
const flaws: BoundedCache<string, string> = new BoundedCache(4096);

function flawOf(image: ImageResource): string | null {
  const { format, bytes, contentKey } = image;
  const find = (): string =>
    isTruncated(image) ? 'breaks off' : format === 'png' && hasDamagedChunk(bytes, 'IDAT') ? 'is corrupt' : '';
  return (flaws.get(contentKey) ?? flaws.set(contentKey, find(), 1)) || null;
}

async function decode(key: string, item: ImageItem, job: Job): Promise<Image | null> {
  const { format, bytes } = item.image;
  const image = new (canvasModule().Image)();
  try {
    image.src = format === 'svg' ? svgAtViewport(item) : bytes;
    await image.decode();
  } catch {
    report(item.image, 'is damaged, and was not drawn', job);
    return null;
  }
  const weight = format === 'svg' ? bytes.length * SVG_EXPANSION : image.width * image.height * 4 + bytes.length;
  return recent.set(key, image, Math.max(weight, 16_384));
}

export async function decodeImages(items: readonly DisplayItem[], job: Job): Promise<DecodedImages> {
  const decoded = new Map<string, Image>();
  for (const [key, item] of collectImages(items, new Map())) {
    job.deadline.check();
    const image = recent.get(key) ?? (await decode(key, item, job));
    if (image === null) continue;
    decoded.set(key, image);
    const flaw = flawOf(item.image);
    if (flaw !== null) report(item.image, `${flaw}, and was drawn as far as it goes`, job);
  }
  return decoded;
}
