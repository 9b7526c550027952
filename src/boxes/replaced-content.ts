import type { NaturalSize } from '../resources/image.js';
import type { StyleImage } from '../style/values/image.js';

/** What is drawn in the content box of a replaced box. */
export type ReplacedSource = { readonly kind: 'image'; readonly image: StyleImage } | { readonly kind: 'empty' };

export interface ReplacedContent {
  /** In CSS pixels, with density and zoom applied. What is missing falls back to 300 by 150. */
  readonly natural: NaturalSize;
  readonly source: ReplacedSource;
}
