import type { NaturalSize } from '../resources/image.js';
import type { StyleImage } from '../css/values/computed/image.js';

/** A list marker that is drawn as a shape and not as a glyph. */
export type MarkerSymbol = 'disc' | 'circle' | 'square' | 'disclosure-open' | 'disclosure-closed';

/** A picture that belongs to the user agent. */
export type SymbolName = MarkerSymbol | 'broken-image' | 'calendar' | 'clock' | 'video-player' | 'audio-player';

/** What is drawn in the content box of a replaced box. */
export type ReplacedSource =
  | { readonly kind: 'image'; readonly image: StyleImage }
  | { readonly kind: 'svg' }
  | { readonly kind: 'symbol'; readonly name: SymbolName }
  | { readonly kind: 'empty' };

export interface ReplacedContent {
  /** In CSS pixels, with density and zoom applied. What is missing falls back to 300 by 150. */
  readonly natural: NaturalSize;
  readonly source: ReplacedSource;
}
