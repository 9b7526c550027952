import type { StyleImage } from '../../css/values/computed/image.js';
import type { ComputedStyle } from '../computed-style.js';

function add(image: StyleImage | 'none', into: Set<string>): void {
  if (image !== 'none' && image.kind === 'url' && image.url !== '' && !image.url.startsWith('#')) into.add(image.url);
}

/** Adds the URL of every image that a box with this style may draw. */
export function collectImageUrls(style: ComputedStyle, into: Set<string>): void {
  for (const image of style.backgroundImage) add(image, into);
  for (const image of style.maskImage) add(image, into);
  add(style.borderImageSource, into);
  add(style.listStyleImage, into);
  if (typeof style.content === 'string') return;
  for (const item of style.content) if (item.kind === 'image') add(item.image, into);
}
