/** https://drafts.csswg.org/css-values-4/#calc-syntax, with https://drafts.csswg.org/css-values-4/#calc-type-checking. */
import type { ComponentValue, FunctionValue } from '../../syntax/component-value.js';
import { isDelim, isKeyword, splitAtCommas, trimWhitespace, withoutWhitespace } from '../../syntax/parse-values.js';
import { UNITS, type Dimension } from '../units.js';
import type { CalculationNode, Operator } from './calculation-tree.js';
import { DEGREES_PER_RADIAN, MATH_FUNCTIONS, roundingOperator, type RoundingStrategy } from './functions.js';

/** What a calculation may refer to. A percentage is a hundredth of variable 0; the channels are the variables from 1. */
export interface MathScope {
  readonly percentagesAre: Dimension;
  readonly channels: readonly string[];
}

/** A type is a power of each base dimension. Packed into one number, ten bits each, types multiply by adding. */
const TYPES: Readonly<Record<Dimension, number>> = {
  number: 0,
  length: 1,
  angle: 2 ** 10,
  percentage: 2 ** 20,
  time: 2 ** 30,
  resolution: 2 ** 40,
  frequency: 2 ** 46,
  flex: 2 ** 50,
};

interface Typed {
  readonly node: CalculationNode;
  readonly type: number;
}

const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ e: Math.E, pi: Math.PI, infinity: Infinity, '-infinity': -Infinity, nan: NaN }),
);
const STRATEGIES: readonly RoundingStrategy[] = ['nearest', 'up', 'down', 'to-zero'];

/** The tree of a math function whose result has the given dimension; null for anything else. */
export function parseMath(
  value: FunctionValue,
  dimension: Dimension | 'any',
  scope: MathScope,
): CalculationNode | null {
  const result = parseFunction(value, scope);
  return result && (dimension === 'any' || result.type === TYPES[dimension]) ? result.node : null;
}

function operation(apply: Operator, operands: readonly CalculationNode[]): CalculationNode {
  return { kind: 'operation', apply, operands };
}

function parseFunction({ name, values }: FunctionValue, scope: MathScope): Typed | null {
  const definition = MATH_FUNCTIONS.get(name);
  if (!definition) return null;
  const parts = splitAtCommas(values);
  const strategy = name === 'round' && STRATEGIES.find((candidate) => isLoneKeyword(parts[0], candidate));
  if (strategy) parts.shift();
  if (parts.length < definition.arity[0] || parts.length > definition.arity[1]) return null;

  const args = name === 'clamp' ? parseClampArguments(parts, scope) : parts.map((part) => parseSum(part, scope));
  if (!args.every((arg) => arg !== null)) return null;
  const { type } = args[0];
  if (args.some((arg) => arg.type !== type)) return null;
  let operands = args.map((arg) => arg.node);
  if (definition.accepts === 'angle' && type === TYPES.number) {
    operands = [operation(([radians]) => radians * DEGREES_PER_RADIAN, operands)];
  } else if (definition.accepts !== 'any' && type !== TYPES[definition.accepts]) return null;
  if (name === 'round' && args.length === 1 && type !== TYPES.number) return null;

  return {
    node: operation(strategy ? roundingOperator(strategy) : definition.apply, operands),
    type: definition.returns === 'same' ? type : TYPES[definition.returns],
  };
}

function isLoneKeyword(values: readonly ComponentValue[], keyword: string): boolean {
  return values.length === 1 && isKeyword(values[0], keyword);
}

/** Either bound may be `none`. */
function parseClampArguments(parts: readonly (readonly ComponentValue[])[], scope: MathScope): (Typed | null)[] {
  const value = parseSum(parts[1], scope);
  const bound = (part: readonly ComponentValue[], none: number): Typed | null =>
    value && isLoneKeyword(part, 'none') ? { node: none, type: value.type } : parseSum(part, scope);
  return [bound(parts[0], -Infinity), value, bound(parts[2], Infinity)];
}

function parseSum(untrimmed: readonly ComponentValue[], scope: MathScope): Typed | null {
  const values = trimWhitespace(untrimmed);
  const terms: Typed[] = [];
  const signs: number[] = [1];
  let start = 0;
  for (let i = 0; i <= values.length; i++) {
    if (i < values.length) {
      if (!isDelim(values[i], '+') && !isDelim(values[i], '-')) continue;
      if (values[i - 1]?.type !== 'whitespace' || values[i + 1]?.type !== 'whitespace') return null;
      signs.push(isDelim(values[i], '+') ? 1 : -1);
    }
    const term = parseProduct(withoutWhitespace(values.slice(start, i)), scope);
    if (!term || (terms.length > 0 && term.type !== terms[0].type)) return null;
    terms.push(term);
    start = i + 1;
  }
  if (terms.length === 1) return terms[0];
  const sum: Operator = (operands) => operands.reduce((total, term, index) => total + signs[index] * term);
  const nodes = terms.map((term) => term.node);
  return { node: operation(sum, nodes), type: terms[0].type };
}

function parseProduct(values: readonly ComponentValue[], scope: MathScope): Typed | null {
  if (values.length % 2 === 0) return null;
  const factors: CalculationNode[] = [];
  const divides: boolean[] = [];
  let type = TYPES.number;
  for (let i = 0; i < values.length; i += 2) {
    const isDivisor = i > 0 && isDelim(values[i - 1], '/');
    const factor = parseValue(values[i], scope);
    if (!factor || (i > 0 && !isDivisor && !isDelim(values[i - 1], '*'))) return null;
    factors.push(factor.node);
    divides.push(isDivisor);
    type += isDivisor ? -factor.type : factor.type;
  }
  const product: Operator = (operands) =>
    operands.reduce((total, factor, index) => (divides[index] ? total / factor : total * factor));
  return { node: factors.length === 1 ? factors[0] : operation(product, factors), type };
}

function parseValue(value: ComponentValue, scope: MathScope): Typed | null {
  switch (value.type) {
    case 'number':
      return { node: value.value, type: TYPES.number };
    case 'percentage':
      return { node: { kind: 'variable', factor: value.value / 100, index: 0 }, type: TYPES[scope.percentagesAre] };
    case 'dimension': {
      const unit = UNITS.get(value.unit);
      return unit ? { node: { kind: 'dimension', value: value.value, unit }, type: TYPES[unit.dimension] } : null;
    }
    case 'ident': {
      const index = scope.channels.indexOf(value.lower) + 1;
      const node = index > 0 ? ({ kind: 'variable', factor: 1, index } as const) : CONSTANTS.get(value.lower);
      return node === undefined ? null : { node, type: TYPES.number };
    }
    case 'block':
      return value.open === '(' ? parseSum(value.values, scope) : null;
    case 'function':
      return parseFunction(value, scope);
    default:
      return null;
  }
}
