export type CounterSystem =
  | { readonly kind: 'cyclic' | 'numeric' | 'alphabetic' | 'symbolic' | 'additive' }
  | { readonly kind: 'fixed'; readonly first: number }
  | { readonly kind: 'extends'; readonly name: string };

/** A descriptor that the rule leaves out is null, since `extends` takes it from another style. */
export interface CounterStyleRule {
  /** In lower case if it is the name of a predefined style. */
  readonly name: string;
  readonly system: CounterSystem;
  readonly symbols: readonly string[] | null;
  /** By descending weight. */
  readonly additiveSymbols: readonly { readonly weight: number; readonly symbol: string }[] | null;
  readonly negative: { readonly prefix: string; readonly suffix: string } | null;
  readonly prefix: string | null;
  readonly suffix: string | null;
  /** `infinite` is ±Infinity. */
  readonly range: 'auto' | readonly { readonly min: number; readonly max: number }[] | null;
  readonly pad: { readonly length: number; readonly symbol: string } | null;
  readonly fallback: string | null;
}
