/**
 * The canvas draws an SVG image by itself, but sets text in whatever font it happens to hold, and knows no
 * `<feDropShadow>`. An image with either is styled like a page, to be painted as inline SVG is.
 */
import type { Job } from '../base/job.js';
import type { Box } from '../boxes/box.js';
import type { Document } from '../dom/nodes.js';
import { asBuffer } from '../resources/encoding.js';
import type { ImageMap } from '../resources/image.js';
import type { Loader } from '../resources/loader.js';

const BEYOND_CANVAS = /<(?:[\w.-]+:)?(?:text|feDropShadow)[\s/>]/;

/** The root box of each such image, by URL. `rootBoxOf` styles a document and loads its fonts. */
export async function loadDrawings(
  images: ImageMap,
  { job, loader }: { readonly job: Job; readonly loader: Loader },
  rootBoxOf: (document: Document) => Promise<Box | null>,
): Promise<Map<string, Box>> {
  const drawings = new Map<string, Box>();
  const { locate } = loader;
  for (const { url, format, bytes, origin } of images.values()) {
    const text = format === 'svg' ? asBuffer(bytes).toString() : '';
    if (!BEYOND_CANVAS.test(text)) continue;
    const { parseXhtmlDocument } = await import('../dom/parse-xhtml.js');
    const root = await rootBoxOf(parseXhtmlDocument(text, { url, file: origin?.name, encoding: 'utf-8', job, loader }));
    if (root !== null) drawings.set(url, root);
  }
  loader.locate = locate;
  return drawings;
}
