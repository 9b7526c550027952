/** https://drafts.csswg.org/css-transforms-2/#transform-functions and the individual transform properties. */
import { keyword, keywordFor, oneOf } from './combinators.js';
import type { Rotate, Scale, TransformFunction, Translate } from './computed/effects.js';
import type { LengthPercentage } from './computed/length.js';
import {
  angle,
  angleOrZero,
  anyLength,
  anyLengthPercentage,
  anyNumber,
  nonNegativeLength,
  numberPercentage,
} from './numeric.js';
import { allOf, constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';

type Numeric = Specified<number>;
type Offset = Specified<LengthPercentage>;

const ZERO: Numeric = constant(0);
const ONE: Numeric = constant(1);
const factor: Parser<number> = numberPercentage();
const anyAngle: Parser<number> = angle();
const distance: Parser<number | 'none'> = oneOf(keyword('none'), nonNegativeLength);

function translation(x: Offset, y: Offset = ZERO, z: Numeric = ZERO): Specified<Translate> {
  return (context) => ({ kind: 'translate', x: x(context), y: y(context), z: z(context) });
}

function scaling(x: Numeric, y: Numeric = x, z: Numeric = ONE): Specified<Scale> {
  return (context) => ({ kind: 'scale', x: x(context), y: y(context), z: z(context) });
}

function rotation(x: Numeric, y: Numeric, z: Numeric, by: Numeric): Specified<Rotate> {
  return (context) => ({ kind: 'rotate', x: x(context), y: y(context), z: z(context), angle: by(context) });
}

function skewing(x: Numeric, y: Numeric = ZERO): Specified<TransformFunction> {
  return (context) => ({ kind: 'skew', x: x(context), y: y(context) });
}

/** The translation is in pixels, and the perspective in their inverse, so zoom applies to both. */
function matrix(values: readonly Numeric[]): Specified<TransformFunction> {
  const zoomPower = (index: number): number => Number(index >= 12) - Number(index % 4 === 3);
  return (context) => ({
    kind: 'matrix',
    values: values.map((value, index) => value(context) * context.zoom ** zoomPower(index)),
  });
}

/** A function with `min` to `max` arguments of one type. */
function taking<T>(
  argument: Parser<T>,
  min: number,
  max: number,
  build: (...args: Specified<T>[]) => Specified<TransformFunction>,
): Parser<TransformFunction> {
  return (stream) => {
    const args = stream.commaSeparated(argument);
    return args && args.length >= min && args.length <= max ? build(...args) : null;
  };
}

function afterComma<T>(args: ValueStream, parse: Parser<T>): Specified<T> | null {
  return args.comma() ? parse(args) : null;
}

const FUNCTIONS: Readonly<Record<string, Parser<TransformFunction>>> = {
  translate: taking(anyLengthPercentage, 1, 2, (x, y) => translation(x, y)),
  translatex: taking(anyLengthPercentage, 1, 1, (x) => translation(x)),
  translatey: taking(anyLengthPercentage, 1, 1, (y) => translation(ZERO, y)),
  translatez: taking(anyLength, 1, 1, (z) => translation(ZERO, ZERO, z)),
  translate3d: (args) => {
    const [x, y, z] = [anyLengthPercentage(args), afterComma(args, anyLengthPercentage), afterComma(args, anyLength)];
    return x && y && z && translation(x, y, z);
  },
  scale: taking(factor, 1, 2, scaling),
  scalex: taking(factor, 1, 1, (x) => scaling(x, ONE)),
  scaley: taking(factor, 1, 1, (y) => scaling(ONE, y)),
  scalez: taking(factor, 1, 1, (z) => scaling(ONE, ONE, z)),
  scale3d: taking(factor, 3, 3, scaling),
  rotate: taking(angleOrZero, 1, 1, (by) => rotation(ZERO, ZERO, ONE, by)),
  rotatex: taking(angleOrZero, 1, 1, (by) => rotation(ONE, ZERO, ZERO, by)),
  rotatey: taking(angleOrZero, 1, 1, (by) => rotation(ZERO, ONE, ZERO, by)),
  rotatez: taking(angleOrZero, 1, 1, (by) => rotation(ZERO, ZERO, ONE, by)),
  rotate3d: (args) => {
    const [x, y, z] = [anyNumber(args), afterComma(args, anyNumber), afterComma(args, anyNumber)];
    const by = afterComma(args, angleOrZero);
    return x && y && z && by && rotation(x, y, z, by);
  },
  skew: taking(angleOrZero, 1, 2, skewing),
  skewx: taking(angleOrZero, 1, 1, skewing),
  skewy: taking(angleOrZero, 1, 1, (y) => skewing(ZERO, y)),
  perspective: taking(distance, 1, 1, (value) => (context) => ({ kind: 'perspective', distance: value(context) })),
  matrix: taking(anyNumber, 6, 6, (a, b, c, d, e, f) =>
    matrix([a, b, ZERO, ZERO, c, d, ZERO, ZERO, ZERO, ZERO, ONE, ZERO, e, f, ZERO, ONE]),
  ),
  matrix3d: taking(anyNumber, 16, 16, (...values) => matrix(values)),
};

const NAMES: readonly string[] = Object.keys(FUNCTIONS);

export const transformFunction: Parser<TransformFunction> = (stream) =>
  stream.function(NAMES, (args, name) => FUNCTIONS[name](args));

/** https://drafts.csswg.org/css-transforms-2/#propdef-translate */
export const translate: Parser<Translate> = (stream) => {
  const offsets = stream.repeated(anyLengthPercentage, 2);
  return offsets && translation(offsets[0], offsets[1], anyLength(stream) ?? ZERO);
};

/** https://drafts.csswg.org/css-transforms-2/#propdef-scale */
export const scale: Parser<Scale> = (stream) => {
  const factors = stream.repeated(factor, 3);
  return factors && scaling(factors[0], factors[1], factors[2]);
};

const axis: Parser<readonly number[]> = oneOf(
  keywordFor({ x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] }),
  (stream: ValueStream) => {
    const components = stream.repeated(anyNumber, 3);
    return components?.length === 3 ? allOf(components) : null;
  },
);

/** https://drafts.csswg.org/css-transforms-2/#propdef-rotate */
export const rotate: Parser<Rotate> = (stream) => {
  const [by, about] = stream.anyOrder(anyAngle, axis);
  if (!by) return null;
  return (context) => {
    const [x, y, z] = about?.(context) ?? [0, 0, 1];
    return { kind: 'rotate', x, y, z, angle: by(context) };
  };
};
