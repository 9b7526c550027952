import type { Element } from '../../dom/nodes.js';
import type { NaturalSize } from '../../resources/image.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { StyleImage } from '../../css/values/computed/image.js';
import type { Box, Page } from '../box.js';
import { createBox } from '../create.js';
import type { ReplacedSource } from '../replaced-content.js';
import { orientedImage } from './orientation.js';

export const NO_NATURAL_SIZE: NaturalSize = { width: null, height: null, ratio: null };
export const EMPTY_NATURAL_SIZE: NaturalSize = { width: 0, height: 0, ratio: null };

export function createReplacedBox(
  source: ReplacedSource,
  style: ComputedStyle,
  page: Page,
  element: Element | null,
  natural: NaturalSize = NO_NATURAL_SIZE,
): Box {
  const box = createBox('replaced', style, page, element);
  // A replaced element cannot be part of a table. https://drafts.csswg.org/css-tables-3/#table-structure
  if (style.display.startsWith('table-')) box.isInlineLevel = true;
  box.replaced = { natural, source };
  return box;
}

/** In CSS pixels. An image that did not load has a size of 0. */
export function naturalSizeOf(image: StyleImage, style: ComputedStyle, page: Page): NaturalSize {
  if (image.kind !== 'url') return NO_NATURAL_SIZE;
  const { width, height, ratio } = orientedImage(image.url, style, page)?.natural ?? EMPTY_NATURAL_SIZE;
  const scale = image.density > 0 ? style.effectiveZoom / image.density : 0;
  return { width: width === null ? null : width * scale, height: height === null ? null : height * scale, ratio };
}

export function createImageBox(image: StyleImage, style: ComputedStyle, page: Page, element: Element | null): Box {
  return createReplacedBox({ kind: 'image', image }, style, page, element, naturalSizeOf(image, style, page));
}

/** The image that takes the place of an element. https://drafts.csswg.org/css-content-3/#replaced */
export function soleImageOf({ content }: ComputedStyle): StyleImage | null {
  return typeof content !== 'string' && content.length === 1 && content[0].kind === 'image' ? content[0].image : null;
}
