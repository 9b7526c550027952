/** Numeric values outside of properties. */
import type { ComponentValue } from '../syntax/component-value.js';
import { bindUnits } from './math/calculation-tree.js';
import { parseMath, type MathScope } from './math/parse-math.js';
import { PERCENT_BASE, PLAIN_SCOPE, anyInteger, anyLength, anyNumber, resolution } from './numeric.js';
import type { Parser } from './specified.js';
import { NO_SOURCE, ValueStream } from './stream.js';
import { DEFAULT_CONTEXT, contextWithoutElement, type UnitBases } from './units.js';

type QuantityType = 'length' | 'number' | 'integer' | 'resolution';

const PARSERS: Readonly<Record<QuantityType, Parser<number>>> = {
  length: anyLength,
  number: anyNumber,
  integer: anyInteger,
  resolution: resolution(0),
};

const LENGTH_SCOPE: MathScope = { percentagesAre: 'length', channels: [] };

/** A value in a media or container query, in px or dppx; null if it is not of that type. */
export function evaluateQuantity(value: ComponentValue, type: QuantityType, bases: UnitBases): number | null {
  const specified = PARSERS[type](new ValueStream([value], NO_SOURCE));
  return specified && specified(contextWithoutElement(bases));
}

/** Whether an outermost math function among `values` comes to infinity or NaN, with units at their default sizes. */
export function hasNonFiniteMath(values: readonly ComponentValue[]): boolean {
  return values.some((value) => {
    if (value.type !== 'function') return value.type === 'block' && hasNonFiniteMath(value.values);
    const tree = parseMath(value, 'any', LENGTH_SCOPE) ?? parseMath(value, 'any', PLAIN_SCOPE);
    if (tree === null) return hasNonFiniteMath(value.values);
    return !Number.isFinite(bindUnits(tree, DEFAULT_CONTEXT)(PERCENT_BASE));
  });
}
