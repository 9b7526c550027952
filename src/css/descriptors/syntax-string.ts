/** https://drafts.css-houdini.org/css-properties-values-api-1/#syntax-strings */
import { color } from '../color/parse-color.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { parseComponentValues } from '../syntax/parse-values.js';
import { serializeComponentValues } from '../syntax/serialize.js';
import { fixed, mapped } from '../values/combinators.js';
import { resolveLength, type LengthPercentage } from '../values/computed/length.js';
import { image } from '../values/image.js';
import * as numeric from '../values/numeric.js';
import { allOf, constant, type Parser, type Specified } from '../values/specified.js';
import { NO_SOURCE, ValueStream } from '../values/stream.js';
import { transformFunction } from '../values/transform.js';
import { reference } from '../values/url.js';

/** The grammar of a registered custom property, which computes to CSS text; `*` takes anything as it stands. */
export type PropertySyntax = '*' | Parser<string>;

/** A type that is checked, and then substituted as it was written. */
function asWritten(parse: Parser<unknown>): Parser<string> {
  return (stream) => {
    const next = stream.peek();
    return next && parse(stream) ? constant(serializeComponentValues([next])) : null;
  };
}

function inUnit(parse: Parser<number>, unit: string): Parser<string> {
  return mapped(parse, (value) => `${value}${unit}`);
}

/** A calculation is taken to be a sum of a length and a percentage. */
function lengthPercentageText(value: LengthPercentage, zoom: number): string {
  if (typeof value === 'number') return `${value / zoom}px`;
  if (value.kind === 'percentage') return `${value.percent}%`;
  const pixels = resolveLength(value, 0);
  return `calc(${resolveLength(value, 100) - pixels}% + ${pixels / zoom}px)`;
}

function listOf(parse: Parser<string>, multiplier: string): Parser<string> {
  return mapped(
    (stream) => {
      const items = multiplier === '#' ? stream.commaSeparated(parse) : stream.repeated(parse);
      return items && allOf(items);
    },
    (items) => items.join(multiplier === '#' ? ', ' : ' '),
  );
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#calculation-of-computed-values */
const TYPES: ReadonlyMap<string, Parser<string>> = new Map(
  Object.entries({
    length: mapped(numeric.anyLength, (value, { zoom }) => lengthPercentageText(value, zoom)),
    'length-percentage': mapped(numeric.anyLengthPercentage, (value, { zoom }) => lengthPercentageText(value, zoom)),
    number: inUnit(numeric.anyNumber, ''),
    integer: inUnit(numeric.anyInteger, ''),
    percentage: inUnit(numeric.percentage(), '%'),
    angle: inUnit(numeric.angle(), 'deg'),
    time: inUnit(numeric.time(), 's'),
    resolution: inUnit(numeric.resolution(0), 'dppx'),
    color: asWritten(color),
    image: asWritten(image),
    url: asWritten(reference),
    string: asWritten(fixed((stream) => stream.string())),
    'custom-ident': asWritten(fixed((stream) => stream.customIdent())),
    'transform-function': asWritten(transformFunction),
    'transform-list': listOf(asWritten(transformFunction), '+'),
  }),
);

function identifier(text: string): Parser<string> | null {
  const name = new ValueStream(parseComponentValues(text), NO_SOURCE).entirely((stream) => stream.customIdent());
  return name === null ? null : asWritten(fixed((stream) => (stream.customIdent() === name ? name : null)));
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#consume-syntax-component */
function syntaxComponent(text: string): Parser<string> | null {
  const [, type, name, multiplier] = /^(?:<([a-z-]+)>|([^\s<+#]+))([+#]?)$/.exec(text.trim()) ?? [];
  const single = type ? TYPES.get(type) : name && identifier(name);
  if (!single || (type === 'transform-list' && multiplier)) return null;
  const parse = multiplier ? listOf(single, multiplier) : single;
  return (stream) => stream.entirely(parse);
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#consume-syntax-definition */
export function parseSyntax(text: string): PropertySyntax | null {
  if (text.trim() === '*') return '*';
  const components = text.split('|').map(syntaxComponent);
  if (!components.every((component) => component !== null)) return null;
  return (stream) =>
    components.reduce<Specified<string> | null>((found, parse) => found ?? stream.attempt(parse), null);
}

export const syntaxString: Parser<PropertySyntax> = fixed((stream) => parseSyntax(stream.string() ?? ''));

/** Anything at all. */
export const declarationValue: Parser<readonly ComponentValue[]> = fixed((stream) => stream.takeAll());
