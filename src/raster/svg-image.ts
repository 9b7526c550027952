import { clamp, type Size } from '../base/geometry.js';
import type { ImageItem } from '../paint/display-list.js';
import type { NaturalSize } from '../resources/image.js';

/** A comment, or the start tag of an `svg` element with its name and attributes. */
const COMMENT_OR_ROOT = /<!--[^]*?-->|<((?:[\w.-]+:)?svg)((?:\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*'))*)/g;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

const BLANK = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

const LONGEST_SIDE = 8192;

/** The size at which the document is laid out, in whole pixels. A larger one keeps its proportions. */
export function svgViewport({ viewport: { width, height } }: ImageItem): Size {
  const factor = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const side = (length: number): number => clamp(Math.round(length * factor), 1, LONGEST_SIDE);
  return { width: side(width), height: side(height) };
}

function viewBoxSize(attributes: ReadonlyMap<string, string>): number[] {
  return (
    attributes
      .get('viewBox')
      ?.slice(1, -1)
      .trim()
      .split(/[\s,]+/)
      .slice(2)
      .map(Number) ?? []
  );
}

/** Changes the attributes of the root, whose values keep their quotes. */
function fitToViewport(attributes: Map<string, string>, natural: NaturalSize, { width, height }: Size): void {
  const [boxWidth, boxHeight] = viewBoxSize(attributes);

  if (!(boxWidth > 0 && boxHeight > 0)) attributes.delete('viewBox');
  // Chromium: a document with a size and no viewBox is stretched as a bitmap would be.
  if (natural.width && natural.height && !attributes.has('viewBox'))
    attributes.set('viewBox', `"0 0 ${natural.width} ${natural.height}"`).set('preserveAspectRatio', '"none"');
  attributes.set('width', `"${width}"`).set('height', `"${height}"`);
}

/**
 * The source of an SVG image with its root sized to the viewport, since the canvas can only stretch a document.
 * https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS
 */
export function svgAtViewport(item: ImageItem): Buffer {
  const { bytes, natural } = item.image;
  const source = Buffer.from(bytes).toString();
  for (const { 0: tag, 1: name, 2: attributes, index } of source.matchAll(COMMENT_OR_ROOT)) {
    if (name === undefined) continue;
    const all = new Map([...attributes.matchAll(ATTRIBUTE)].map(([, key, value]) => [key, value]));
    // https://svgwg.org/svg2-draft/coords.html#ViewBoxAttribute: a size of 0 shows nothing.
    if (viewBoxSize(all).includes(0)) return Buffer.from(BLANK);
    fitToViewport(all, natural, svgViewport(item));
    const root = `<${name}${[...all].map(([key, value]) => ` ${key}=${value}`).join('')}`;
    return Buffer.from(source.slice(0, index) + root + source.slice(index + tag.length));
  }
  return Buffer.from(bytes);
}
