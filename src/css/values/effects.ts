/** Shadows, filters and SVG paint. */
import { color } from '../color/parse-color.js';
import { keyword, mapped, oneOf } from './combinators.js';
import { CURRENT_COLOR, type StyleColor } from './computed/color.js';
import type { FilterFunction, Shadow, SvgPaint } from './computed/effects.js';
import type { LengthPercentage } from './computed/length.js';
import { angleOrZero, anyLength, lengthPercentage, nonNegativeLength, number, numberPercentage } from './numeric.js';
import { allOf, constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';
import { readUrl, reference } from './url.js';

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-shadow */
function shadowOf(kind: 'box' | 'text'): Parser<Shadow> {
  const lengths = (stream: ValueStream): Specified<readonly number[]> | null => {
    const [x, y, blur] = [anyLength(stream), anyLength(stream), nonNegativeLength(stream)];
    const spread = blur && kind === 'box' ? anyLength(stream) : null;
    return x && y && allOf([x, y, blur ?? constant(0), spread ?? constant(0)]);
  };
  return (stream) => {
    const readInset = (): string | null => (kind === 'box' ? stream.keyword('inset') : null);
    const [geometry, shadowColor, inset] = stream.anyOrder(lengths, color, readInset);
    if (!geometry) return null;
    return (context) => {
      const [x, y, blur, spread] = geometry(context);
      return { x, y, blur, spread, color: shadowColor?.(context) ?? CURRENT_COLOR, inset: inset !== null };
    };
  };
}

export const shadow: Parser<Shadow> = shadowOf('box');
export const textShadow: Parser<Shadow> = shadowOf('text');

type AmountFilter = Extract<FilterFunction, { amount: number }>['kind'];

const amount: Parser<number> = numberPercentage(0);
const proportion: Parser<number> = mapped(amount, (value) => Math.min(value, 1));

function amountFilter(kind: AmountFilter, argument: Parser<number>, omitted: number): Parser<FilterFunction> {
  const optional = (args: ValueStream): Specified<number> => argument(args) ?? constant(omitted);
  return mapped(
    (stream) => stream.function([kind], optional),
    (value) => ({ kind, amount: value }),
  );
}

/** https://drafts.fxtf.org/filter-effects-1/#typedef-filter-function, or a `url()`. */
export const filterFunction: Parser<FilterFunction> = oneOf(
  amountFilter('blur', nonNegativeLength, 0),
  amountFilter('brightness', amount, 1),
  amountFilter('contrast', amount, 1),
  amountFilter('grayscale', proportion, 1),
  amountFilter('hue-rotate', angleOrZero, 0),
  amountFilter('invert', proportion, 1),
  amountFilter('opacity', proportion, 1),
  amountFilter('saturate', amount, 1),
  amountFilter('sepia', proportion, 1),
  mapped(
    (stream) => stream.function(['drop-shadow'], textShadow),
    (value): FilterFunction => ({ kind: 'drop-shadow', shadow: value }),
  ),
  reference,
);

const plainPaint: Parser<StyleColor | 'none'> = oneOf(keyword('none'), color);

/** https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint */
export const paint: Parser<SvgPaint> = (stream) => {
  const url = readUrl(stream);
  const plain = plainPaint(stream);
  return url === null ? plain : (context) => ({ kind: 'url', url, fallback: plain?.(context) ?? 'none' });
};

/** `<length-percentage> | <number>`, where a number is in pixels. */
export function svgLength(min: number = -Infinity, max: number = Infinity): Parser<LengthPercentage> {
  const pixels = mapped(number(min, max), (value, context) => value * context.zoom);
  return oneOf(pixels, lengthPercentage(min, max));
}

const dash: Parser<LengthPercentage> = svgLength(0);

/** https://svgwg.org/svg2-draft/painting.html#DataTypeDasharray */
export const dasharray: Parser<readonly LengthPercentage[]> = (stream) => {
  const groups = stream.commaSeparated(() => stream.repeated(dash));
  return groups && allOf(groups.flat());
};
