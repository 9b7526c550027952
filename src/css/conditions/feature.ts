import type { Size } from '../../base/geometry.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { isDelim, withoutWhitespace } from '../syntax/parse-values.js';
import { evaluateQuantity } from '../values/quantity.js';
import type { Truth } from './condition.js';

/** The features of media and container queries: https://drafts.csswg.org/mediaqueries-4/#mq-features */

export type Operator = ':' | '=' | '<' | '<=' | '>' | '>=';

/** `feature operator operand`. */
interface Comparison {
  readonly operator: Operator;
  readonly operand: readonly ComponentValue[];
}

/** A test of one feature. Without comparisons it is in a boolean context. */
export interface FeatureTest {
  readonly name: string;
  readonly comparisons: readonly Comparison[];
}

/** A feature's value. `others` are the keywords that are valid for it and false. */
export type FeatureValue =
  | { readonly type: 'length' | 'number' | 'integer' | 'resolution' | 'flag'; readonly value: number }
  | { readonly type: 'ratio'; readonly value: Size }
  | { readonly type: 'keyword'; readonly value: string; readonly others: readonly string[] };

/** What relative lengths in a query refer to. */
export interface QueryBases {
  readonly fontSize: number;
  readonly rootFontSize: number;
  readonly viewport: Size;
}

const MIRRORED: Readonly<Record<Operator, Operator>> = {
  ':': ':',
  '=': '=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** Chromium: lengths this close count as equal, except to `<` and `>`. */
const LENGTH_TOLERANCE: number = 1 / 64;

export function keywordFeature(value: string, ...others: string[]): FeatureValue {
  return { type: 'keyword', value, others };
}

/** The features that a viewport and a container have in common. */
export function sizeFeature(name: string, size: Size): FeatureValue | null {
  if (name === 'width' || name === 'height') return { type: 'length', value: size[name] };
  if (name === 'aspect-ratio') return { type: 'ratio', value: size };
  return name === 'orientation'
    ? keywordFeature(size.width > size.height ? 'landscape' : 'portrait', 'landscape', 'portrait')
    : null;
}

/** https://drafts.csswg.org/mediaqueries-4/#typedef-media-feature, from what stands between the parentheses. */
export function parseFeature(values: readonly ComponentValue[]): FeatureTest | null {
  const { operands, operators } = splitAtOperators(values);
  const nameAt = (index: number): string | null => {
    const [first, second] = operands[index];
    return first?.type === 'ident' && !second ? first.lower : null;
  };
  const [operator, secondOperator] = operators;
  const left = nameAt(0);
  if (left !== null && operators.length < 2) {
    if (!operator) return { name: left, comparisons: [] };
    const prefixed = operator === ':' ? /^(-webkit-)?(min|max)-(.+)/.exec(left) : null;
    if (!prefixed) return { name: left, comparisons: [{ operator, operand: operands[1] }] };
    const [, vendor = '', bound, name] = prefixed;
    return { name: vendor + name, comparisons: [{ operator: bound === 'min' ? '>=' : '<=', operand: operands[1] }] };
  }
  const name = operator && operator !== ':' && operators.length <= 2 ? nameAt(1) : null;
  if (name === null) return null;
  const first = { operator: MIRRORED[operator], operand: operands[0] };
  if (!secondOperator) return { name, comparisons: [first] };
  if (operator === '=' || operator[0] !== secondOperator[0]) return null;
  return { name, comparisons: [first, { operator: secondOperator, operand: operands[2] }] };
}

export function splitAtOperators(values: readonly ComponentValue[]): {
  operands: ComponentValue[][];
  operators: Operator[];
} {
  const operands: ComponentValue[][] = [[]];
  const operators: Operator[] = [];
  for (let i = 0; i < values.length; i++) {
    const operator = operatorAt(values, i);
    if (!operator) {
      operands[operators.length].push(values[i]);
      continue;
    }
    i += operator.length - 1;
    operators.push(operator);
    operands.push([]);
  }
  return { operands: operands.map(withoutWhitespace), operators };
}

function operatorAt(values: readonly ComponentValue[], index: number): Operator | null {
  const orEqual = isDelim(values[index + 1], '=');
  if (isDelim(values[index], '<')) return orEqual ? '<=' : '<';
  if (isDelim(values[index], '>')) return orEqual ? '>=' : '>';
  if (isDelim(values[index], '=')) return '=';
  return values[index].type === 'colon' ? ':' : null;
}

/** Unknown if there is no such feature, or it cannot be compared in that way. */
export function evaluateFeature({ comparisons }: FeatureTest, actual: FeatureValue | null, bases: QueryBases): Truth {
  if (!actual) return null;
  if (comparisons.length === 0)
    return actual.value !== 0 && actual.value !== 'none' && actual.value !== 'no-preference';
  const truths = comparisons.map((comparison) => evaluateComparison(comparison, actual, bases));
  return truths.includes(null) ? null : !truths.includes(false);
}

function evaluateComparison({ operator, operand }: Comparison, actual: FeatureValue, bases: QueryBases): Truth {
  if (actual.type === 'ratio') {
    const ratio = parseRatio(operand, bases);
    return ratio && compare(actual.value.width * ratio.height, operator, actual.value.height * ratio.width, 0);
  }
  if (operand.length !== 1) return null;
  const [value] = operand;
  if (actual.type === 'keyword') {
    if (operator !== ':' || value.type !== 'ident') return null;
    return value.lower === actual.value || (actual.others.includes(value.lower) ? false : null);
  }
  const wanted = evaluateQuantity(value, actual.type === 'flag' ? 'integer' : actual.type, bases);
  if (wanted === null || (actual.type === 'resolution' && wanted < 0)) return null;
  if (actual.type === 'flag' && (operator !== ':' || (wanted !== 0 && wanted !== 1))) return null;
  return compare(actual.value, operator, wanted, actual.type === 'length' ? LENGTH_TOLERANCE : 1e-6);
}

/** https://drafts.csswg.org/css-values-4/#ratios. Chromium: `0/0` is infinite, as `1/0` is. */
function parseRatio(values: readonly ComponentValue[], bases: QueryBases): Size | null {
  if (values.length !== 1 && (values.length !== 3 || !isDelim(values[1], '/'))) return null;
  const width = evaluateQuantity(values[0], 'number', bases);
  const height = values[2] ? evaluateQuantity(values[2], 'number', bases) : 1;
  if (width === null || height === null || width < 0 || height < 0) return null;
  return { width: width === 0 && height === 0 ? 1 : width, height };
}

export function compare(actual: number, operator: Operator, wanted: number, tolerance: number): boolean {
  switch (operator) {
    case '<':
      return actual < wanted;
    case '>':
      return actual > wanted;
    case '<=':
      return actual <= wanted + tolerance;
    case '>=':
      return actual >= wanted - tolerance;
    default:
      return Math.abs(actual - wanted) <= tolerance;
  }
}
