/** The values of the descriptors of https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule. */
import { fixed } from '../values/combinators.js';
import { readCounterStyleName } from '../values/content.js';
import type { Parser } from '../values/specified.js';
import type { ValueStream } from '../values/stream.js';
import { readInteger } from './descriptor.js';

export type CounterSystem =
  | { readonly kind: 'cyclic' | 'numeric' | 'alphabetic' | 'symbolic' | 'additive' }
  | { readonly kind: 'fixed'; readonly first: number }
  | { readonly kind: 'extends'; readonly name: string };

export interface WeightedSymbol {
  readonly weight: number;
  readonly symbol: string;
}

function readSymbol(stream: ValueStream): string | null {
  return stream.string() ?? stream.customIdent();
}

function readWeightedSymbol(stream: ValueStream): WeightedSymbol | null {
  const [weight, text] = stream.anyOrder(() => readInteger(stream, 0), readSymbol);
  return weight === null || text === null ? null : { weight, symbol: text };
}

export const counterStyleName: Parser<string> = fixed(readCounterStyleName);
export const symbol: Parser<string> = fixed(readSymbol);
export const weightedSymbol: Parser<WeightedSymbol> = fixed(readWeightedSymbol);

export const counterSystem: Parser<CounterSystem> = fixed((stream): CounterSystem | null => {
  const kind = stream.keyword('cyclic', 'numeric', 'alphabetic', 'symbolic', 'additive', 'fixed', 'extends');
  if (kind === 'fixed') return { kind, first: readInteger(stream) ?? 1 };
  if (kind !== 'extends') return kind && { kind };
  const name = readCounterStyleName(stream);
  return name === null ? null : { kind, name };
});

export const additiveSymbols: Parser<readonly WeightedSymbol[]> = fixed((stream) => {
  const tuples = stream.commaSeparated(readWeightedSymbol);
  return tuples?.every((tuple, index) => index === 0 || tuple.weight < tuples[index - 1].weight) ? tuples : null;
});

export const negativeSign: Parser<{ readonly prefix: string; readonly suffix: string }> = fixed((stream) => {
  const prefix = readSymbol(stream);
  return prefix === null ? null : { prefix, suffix: readSymbol(stream) ?? '' };
});

export const counterRange: Parser<{ readonly min: number; readonly max: number }> = fixed((stream) => {
  const min = stream.keyword('infinite') ? -Infinity : readInteger(stream);
  const max = stream.keyword('infinite') ? Infinity : readInteger(stream);
  return min !== null && max !== null && min <= max ? { min, max } : null;
});
