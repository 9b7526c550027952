/** https://drafts.csswg.org/css-images-3/#the-image-orientation */
import { asBuffer } from '../../resources/encoding.js';
import type { ImageResource } from '../../resources/image.js';
import { LoadFailure } from '../../resources/load-failure.js';
import { readRasterSize } from '../../resources/raster-image.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Page } from '../box.js';

const APP1 = 0xffe1;
const START_OF_SCAN = 0xffda;
const EXIF_LABEL = 'Exif\0\0';

const unturned: WeakMap<ImageResource, ImageResource> = new WeakMap();

/** A JPEG without its EXIF segment. The decoder cannot be told to ignore that. */
function withoutExif(image: ImageResource, { job }: Page): ImageResource {
  const file = asBuffer(image.bytes);
  for (let start = 2, end; start + 4 <= file.length && file.readUInt16BE(start) !== START_OF_SCAN; start = end) {
    end = start + 2 + file.readUInt16BE(start + 2);
    if (file.readUInt16BE(start) !== APP1 || file.toString('latin1', start + 4, start + 10) !== EXIF_LABEL) continue;
    const bytes = Buffer.concat([file.subarray(0, start), file.subarray(end)]);
    try {
      return {
        ...image,
        contentKey: `${image.contentKey} unturned`,
        bytes,
        natural: readRasterSize(bytes, job.limits),
      };
    } catch (error) {
      // The segment ran on into the header.
      if (error instanceof LoadFailure) return image;
      throw error;
    }
  }
  return image;
}

/** A loaded image as a box of this style shows it. */
export function orientedImage(url: string, style: ComputedStyle, page: Page): ImageResource | undefined {
  const image = page.images.get(url);
  if (style.imageOrientation !== 'none' || image?.format !== 'jpeg') return image;
  const known = unturned.get(image) ?? withoutExif(image, page);
  unturned.set(image, known);
  return known;
}
