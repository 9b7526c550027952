import type { StyleImage } from './image.js';

/** A counter style's name, or `symbols()`. */
export type CounterStyleReference =
  | string
  | {
      readonly system: 'cyclic' | 'numeric' | 'alphabetic' | 'symbolic' | 'fixed';
      readonly symbols: readonly string[];
    };

/** `attr()` has become a string by now. `separator` is null for `counter()`. */
export type ContentItem =
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'image'; readonly image: StyleImage }
  | {
      readonly kind: 'counter';
      readonly name: string;
      readonly separator: string | null;
      readonly style: CounterStyleReference;
    }
  | { readonly kind: 'open-quote' | 'close-quote' | 'no-open-quote' | 'no-close-quote' };

export type ListStyleType =
  | 'none'
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'counter-style'; readonly style: CounterStyleReference };

export interface CounterChange {
  readonly name: string;
  readonly value: number;
}

export interface QuotePair {
  readonly open: string;
  readonly close: string;
}
