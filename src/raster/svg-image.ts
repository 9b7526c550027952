import { clamp, type Size } from '../base/geometry.js';
import type { ImageItem } from '../paint/display-list.js';

/** A comment, or the start tag of an `svg` element with its name and attributes. */
const COMMENT_OR_ROOT = /<!--[^]*?-->|<((?:[\w.-]+:)?svg)((?:\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*'))*)/g;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

const LONGEST_SIDE = 8192;

/** The size at which the document is laid out, in whole pixels. A larger one keeps its proportions. */
export function svgViewport({ viewport: { width, height } }: ImageItem): Size {
  const factor = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const side = (length: number): number => clamp(Math.round(length * factor), 1, LONGEST_SIDE);
  return { width: side(width), height: side(height) };
}

/**
 * The source of an SVG image with its root sized to the viewport, since the canvas can only stretch a document.
 * https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS
 */
export function svgAtViewport(item: ImageItem): Buffer {
  const { bytes, natural } = item.image;
  const { width, height } = svgViewport(item);
  const source = Buffer.from(bytes).toString();
  for (const { 0: tag, 1: name, 2: attributes, index } of source.matchAll(COMMENT_OR_ROOT)) {
    if (name === undefined) continue;
    const all = [...attributes.matchAll(ATTRIBUTE)];
    // Chromium: a document with a size and no viewBox is stretched as a bitmap would be.
    const stretches = natural.width && natural.height && !all.some((attribute) => attribute[1] === 'viewBox');
    const replaced = stretches ? ['width', 'height', 'preserveAspectRatio'] : ['width', 'height'];
    const kept = all
      .filter((attribute) => !replaced.includes(attribute[1]))
      .map(([text]) => text)
      .join('');
    const viewBox = stretches ? ` viewBox="0 0 ${natural.width} ${natural.height}" preserveAspectRatio="none"` : '';
    const root = `<${name}${kept} width="${width}" height="${height}"${viewBox}`;
    return Buffer.from(source.slice(0, index) + root + source.slice(index + tag.length));
  }
  return Buffer.from(bytes);
}
