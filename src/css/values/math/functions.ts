/** The math functions of https://drafts.csswg.org/css-values-4/#math. */
import type { Operator } from './calculation-tree.js';

/** All arguments of a math function have one type, which `accepts` may narrow. */
export interface MathFunction {
  readonly arity: readonly [min: number, max: number];
  /** A number given where an angle is accepted is in radians. */
  readonly accepts: 'any' | 'number' | 'angle';
  readonly returns: 'same' | 'number' | 'angle';
  readonly apply: Operator;
}

export type RoundingStrategy = 'nearest' | 'up' | 'down' | 'to-zero';

export const DEGREES_PER_RADIAN: number = 180 / Math.PI;

const ROUNDINGS: Readonly<Record<RoundingStrategy, (value: number) => number>> = {
  nearest: Math.round,
  up: Math.ceil,
  down: Math.floor,
  'to-zero': Math.trunc,
};

/** https://drafts.csswg.org/css-values-4/#round-func */
export function roundingOperator(strategy: RoundingStrategy): Operator {
  return ([value, interval = 1]) => {
    const step = Math.abs(interval);
    if (step !== Infinity) return ROUNDINGS[strategy](value / step) * step;
    if (!Number.isFinite(value)) return NaN;
    const roundsAway = (strategy === 'up' && value > 0) || (strategy === 'down' && value < 0);
    return value * (roundsAway ? Infinity : 0);
  };
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** The result has the sign of the divisor. */
function modulus([dividend, divisor]: readonly number[]): number {
  const remainder = dividend % divisor;
  if (isNegative(dividend) === isNegative(divisor)) return remainder;
  if (!Number.isFinite(divisor)) return NaN;
  return remainder === 0 ? -remainder : remainder + divisor;
}

/** Exact at the multiples of 90°, which radians cannot be. */
function sine(degrees: number): number {
  if (degrees === 0) return degrees;
  return degrees % 180 === 0 ? 0 : Math.sin((degrees % 360) / DEGREES_PER_RADIAN);
}

function define(
  min: number,
  max: number,
  accepts: MathFunction['accepts'],
  returns: MathFunction['returns'],
  apply: Operator,
): MathFunction {
  return { arity: [min, max], accepts, returns, apply };
}

const unwrap: MathFunction = define(1, 1, 'any', 'same', ([value]) => value);

export const MATH_FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(
  Object.entries({
    calc: unwrap,
    '-webkit-calc': unwrap,
    min: define(1, Infinity, 'any', 'same', (values) => values.reduce((a, b) => Math.min(a, b))),
    max: define(1, Infinity, 'any', 'same', (values) => values.reduce((a, b) => Math.max(a, b))),
    clamp: define(3, 3, 'any', 'same', ([min, value, max]) => Math.max(min, Math.min(value, max))),
    round: define(1, 2, 'any', 'same', roundingOperator('nearest')),
    mod: define(2, 2, 'any', 'same', modulus),
    rem: define(2, 2, 'any', 'same', ([a, b]) => a % b),
    sin: define(1, 1, 'angle', 'number', ([angle]) => sine(angle)),
    cos: define(1, 1, 'angle', 'number', ([angle]) => sine(angle + 90)),
    tan: define(1, 1, 'angle', 'number', ([angle]) => sine(angle) / sine(angle + 90)),
    asin: define(1, 1, 'number', 'angle', ([value]) => Math.asin(value) * DEGREES_PER_RADIAN),
    acos: define(1, 1, 'number', 'angle', ([value]) => Math.acos(value) * DEGREES_PER_RADIAN),
    atan: define(1, 1, 'number', 'angle', ([value]) => Math.atan(value) * DEGREES_PER_RADIAN),
    atan2: define(2, 2, 'any', 'angle', ([y, x]) => Math.atan2(y, x) * DEGREES_PER_RADIAN),
    pow: define(2, 2, 'number', 'number', ([base, exponent]) => base ** exponent),
    sqrt: define(1, 1, 'number', 'number', ([value]) => Math.sqrt(value)),
    hypot: define(1, Infinity, 'any', 'same', (values) => values.reduce((a, b) => Math.hypot(a, b), 0)),
    log: define(1, 2, 'number', 'number', ([value, base = Math.E]) => Math.log(value) / Math.log(base)),
    exp: define(1, 1, 'number', 'number', ([value]) => Math.exp(value)),
    abs: define(1, 1, 'any', 'same', ([value]) => Math.abs(value)),
    sign: define(1, 1, 'any', 'number', ([value]) => Math.sign(value)),
    progress: define(3, 3, 'any', 'number', ([value, from, to]) =>
      Math.max(0, Math.min(1, (value - from) / (to - from))),
    ),
  }),
);
