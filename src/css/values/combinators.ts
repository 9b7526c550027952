/** The combinators and multipliers of https://drafts.csswg.org/css-values-4/#value-defs, as parsers. */
import type { Sides } from '../../base/geometry.js';
import type { Pair } from './computed/length.js';
import { allOf, constant, type ComputeContext, type Parser, type Reader, type Specified } from './specified.js';

/** A keyword that computes to itself. */
export function keyword<const K extends string>(...choices: readonly K[]): Parser<K> {
  return fixed((stream) => stream.keywordIn(choices));
}

/** A keyword that computes to its value in `table`. */
export function keywordFor<const T extends Readonly<Record<string, unknown>>>(table: T): Parser<T[keyof T]>;
export function keywordFor(table: Readonly<Record<string, unknown>>): Parser<unknown> {
  return (stream) => {
    const next = stream.peek();
    return next?.type === 'ident' && Object.hasOwn(table, next.lower) ? stream.take(constant(table[next.lower])) : null;
  };
}

/** `[a | b] || [c | d] …`, which computes to the keywords that are present, in the order of the groups. */
export function keywordSet<const K extends string>(...groups: readonly (readonly K[])[]): Parser<readonly K[]> {
  const readers = groups.map((group): Reader<K> => {
    return (stream) => stream.keywordIn(group);
  });
  return fixed((stream) => {
    const present = stream.anyOrder<K[]>(...readers).filter((found) => found !== null);
    return present.length > 0 ? present : null;
  });
}

/** A type whose values compute to what was read. */
export function fixed<T>(read: Reader<T>): Parser<T> {
  return (stream) => {
    const value = read(stream);
    return value === null ? null : constant(value);
  };
}

/** The same grammar, with another computed value. */
export function mapped<T, U>(parse: Parser<T>, convert: (value: T, context: ComputeContext) => U): Parser<U> {
  return (stream) => {
    const value = parse(stream);
    return value && ((context) => convert(value(context), context));
  };
}

/** `a | b | …`: the first that matches. */
export function oneOf<T extends readonly unknown[]>(...parsers: { [K in keyof T]: Parser<T[K]> }): Parser<T[number]> {
  return (stream) => {
    for (const parse of parsers) {
      const value = stream.attempt(parse);
      if (value) return value;
    }
    return null;
  };
}

/** `a#`. */
export function commaList<T>(parse: Parser<T>): Parser<readonly T[]> {
  return (stream) => {
    const items = stream.commaSeparated(parse);
    return items && allOf(items);
  };
}

/** `a+`. */
export function spaceList<T>(parse: Parser<T>): Parser<readonly T[]> {
  return (stream) => {
    const items = stream.repeated(parse);
    return items && allOf(items);
  };
}

export function pairOf<T>(x: Specified<T>, y: Specified<T>): Specified<Pair<T>> {
  return (context) => ({ x: x(context), y: y(context) });
}

/** `a{1,2}`, where one value stands for both. */
export function pair<T>(parse: Parser<T>): Parser<Pair<T>> {
  return (stream) => {
    const x = parse(stream);
    return x && pairOf(x, stream.attempt(parse) ?? x);
  };
}

/** One to four values as four, clockwise: a missing one copies its opposite, or else the first. */
export function clockwise<T>([first, second = first, third = first, fourth = second]: readonly T[]): T[] {
  return [first, second, third, fourth];
}

/** `a{1,4}`, for the four sides. */
export function sides<T>(parse: Parser<T>): Parser<Sides<T>> {
  return (stream) => {
    const values = stream.repeated(parse, 4);
    return values && sidesOf(clockwise(values));
  };
}

export function sidesOf<T>([top, right, bottom, left]: readonly Specified<T>[]): Specified<Sides<T>> {
  return (context) => ({ top: top(context), right: right(context), bottom: bottom(context), left: left(context) });
}
