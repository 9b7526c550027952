/**
 * The numeric types of https://drafts.csswg.org/css-values-4/. Each takes its range: a literal outside it is invalid,
 * and a calculation is clamped to it.
 */
import { clamp } from '../../base/geometry.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { mapped, oneOf } from './combinators.js';
import type { Multiple } from './computed/image.js';
import { percentageOf, type LengthPercentage } from './computed/length.js';
import { bindUnits, containsLeaf } from './math/calculation-tree.js';
import { parseMath, type MathScope } from './math/parse-math.js';
import { constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';
import { UNITS, toCanonicalUnit, type Dimension } from './units.js';

/** Lengths and percentages stay within what layout can hold, and other numbers within a 32-bit float or integer. */
const MAX_LENGTH: number = 33_554_428;
const MAX_FLOAT: number = 3.4028234663852886e38;
const MAX_INTEGER: number = 2 ** 31 - 1;

export const PLAIN_SCOPE: MathScope = { percentagesAre: 'percentage', channels: [] };

/** Against this base, a percentage is its own number. */
export const PERCENT_BASE: readonly number[] = [100];

/** https://drafts.csswg.org/css-values-4/#top-level-calculation: NaN becomes 0, and infinity the end of the range. */
function censor(value: number, min: number, max: number, limit: number): number {
  return clamp(clamp(value || 0, -limit, limit), min, max);
}

function literal(value: ComponentValue, dimension: Dimension, stream: ValueStream): Specified<number> | null {
  if (value.type === 'dimension') {
    const unit = UNITS.get(value.unit);
    return unit?.dimension === dimension ? (context) => toCanonicalUnit(value.value, unit, context) : null;
  }
  if (value.type !== 'number' && value.type !== 'percentage') return null;
  if (value.type === dimension) return constant(value.value);
  if (value.type === 'percentage' || dimension !== 'length') return null;
  // https://quirks.spec.whatwg.org/#the-unitless-length-quirk
  const mayLackUnit = value.value === 0 || stream.isQuirky || stream.context.mode === 'svg-attribute';
  return mayLackUnit ? (context) => value.value * context.zoom : null;
}

function quantity(dimension: Dimension, min: number, max: number): Parser<number> {
  const limit = dimension === 'length' || dimension === 'percentage' ? MAX_LENGTH : MAX_FLOAT;
  return (stream) => {
    const next = stream.peek();
    if (next?.type === 'function') {
      const tree = parseMath(next, dimension, PLAIN_SCOPE);
      if (tree === null) return null;
      return stream.take((context) => censor(bindUnits(tree, context)(PERCENT_BASE), min, max, limit));
    }
    if (!next || !('repr' in next) || next.value < min || next.value > max) return null;
    const value = stream.take(literal(next, dimension, stream));
    return value && ((context) => censor(value(context), -Infinity, Infinity, limit));
  };
}

export function number(min: number = -Infinity, max: number = Infinity): Parser<number> {
  return quantity('number', min, max);
}

export function integer(min: number = -Infinity, max: number = Infinity): Parser<number> {
  const rounded = mapped(number(min, max), (value) => clamp(Math.round(value) || 0, -MAX_INTEGER - 1, MAX_INTEGER));
  return (stream) => {
    const next = stream.peek();
    return next?.type === 'number' && !next.isInteger ? null : rounded(stream);
  };
}

/** 50 for 50%. */
export function percentage(min: number = -Infinity, max: number = Infinity): Parser<number> {
  return quantity('percentage', min, max);
}

/** In pixels. Chromium keeps lengths in single precision. */
export function length(min: number = -Infinity, max: number = Infinity): Parser<number> {
  return mapped(quantity('length', min, max), Math.fround);
}

/** In degrees. */
export function angle(min: number = -Infinity, max: number = Infinity): Parser<number> {
  return quantity('angle', min, max);
}

/** In seconds. */
export function time(min: number = -Infinity, max: number = Infinity): Parser<number> {
  return quantity('time', min, max);
}

/** In dots per pixel. */
export function resolution(min: number = -Infinity, max: number = Infinity): Parser<number> {
  return quantity('resolution', min, max);
}

export function flex(min: number = -Infinity, max: number = Infinity): Parser<number> {
  return quantity('flex', min, max);
}

/** `<number> | <percentage>`, where 100% is 1. */
export function numberPercentage(min: number = -Infinity, max: number = Infinity): Parser<number> {
  const fraction = mapped(percentage(min * 100, max * 100), (percent) => percent / 100);
  return oneOf(number(min, max), fraction);
}

/** A number where a length could stand too. */
export function multiple(min: number = -Infinity, max: number = Infinity): Parser<Multiple> {
  return mapped(number(min, max), (factor) => ({ kind: 'multiple', factor }));
}

export function lengthPercentage(min: number = -Infinity, max: number = Infinity): Parser<LengthPercentage> {
  return orPercentage(length(min, max), 'length', min, max);
}

/** https://drafts.csswg.org/css-values-4/#mixed-percentages */
function orPercentage(plain: Parser<number>, dimension: Dimension, min: number, max: number): Parser<LengthPercentage> {
  const scope: MathScope = { percentagesAre: dimension, channels: [] };
  const percent = mapped(percentage(min, max), percentageOf);
  return (stream) => {
    const next = stream.peek();
    if (next?.type !== 'function') return plain(stream) ?? percent(stream);
    const tree = parseMath(next, dimension, scope);
    if (tree === null) return null;
    if (!containsLeaf(tree, 'variable')) return plain(stream);
    if (!containsLeaf(tree, 'dimension')) return percent(stream);
    return stream.take<Specified<LengthPercentage>>((context) => {
      const formula = bindUnits(tree, context);
      return { kind: 'calculation', resolve: (base) => Math.fround(censor(formula([base]), min, max, MAX_LENGTH)) };
    });
  };
}

const anyAngle: Parser<number> = angle();

/** `<angle> | <zero>`. */
export const angleOrZero: Parser<number> = (stream) => {
  const next = stream.peek();
  return next?.type === 'number' && next.value === 0 ? stream.take(constant(0)) : anyAngle(stream);
};

/** `<angle-percentage> | <zero>`, where a plain number is in degrees. */
export const anglePercentage: Parser<LengthPercentage> = orPercentage(angleOrZero, 'angle', -Infinity, Infinity);

/** https://drafts.csswg.org/css-color-4/#typedef-opacity-opacity-value */
export const opacityValue: Parser<number> = mapped(numberPercentage(), (value) => clamp(value, 0, 1));

export const anyNumber: Parser<number> = number();
export const anyInteger: Parser<number> = integer();
export const anyLength: Parser<number> = length();
export const anyLengthPercentage: Parser<LengthPercentage> = lengthPercentage();
export const nonNegativeNumber: Parser<number> = number(0);
export const nonNegativeLength: Parser<number> = length(0);
export const nonNegativeLengthPercentage: Parser<LengthPercentage> = lengthPercentage(0);
