/** The patterns that many properties follow. */
import type { LonghandValues } from '../../generated/longhand-values.js';
import { clockwise } from '../../values/combinators.js';
import type { Parser, Reader, Specified } from '../../values/specified.js';
import type { Field, Longhand } from '../longhand.js';
import type { Expander } from '../property.js';

/** Specified values by their fields. */
export type FieldValues = { readonly [F in Field]?: Specified<LonghandValues[F]> | null };

export function byField(read: Reader<FieldValues>): Expander {
  return (stream, longhands) => {
    const values = read(stream);
    return values && longhands.map(({ field }) => values[field]);
  };
}

/** A longhand's own value. */
export const single: Expander = (stream, [longhand]) => {
  const value = longhand.parse(stream);
  return value && [value];
};

/** Another grammar for one longhand. */
export function legacyForm<F extends Field>(longhand: Longhand<F>, parse: Parser<LonghandValues[F]>): Expander {
  return (stream) => single(stream, [{ ...longhand, parse }]);
}

/** One value for all the longhands. */
export const same: Expander = (stream, longhands) => {
  const value = longhands[0].parse(stream);
  return value && longhands.map(() => value);
};

/** One to four values for the four sides. */
export const sides: Expander = (stream, [top]) => {
  const values = stream.repeated(top.parse, 4);
  return values && clockwise(values);
};

/** Two values, where the first stands for both if the second is left out. */
export const pair: Expander = (stream, longhands) => {
  const first = longhands[0].parse(stream);
  const second = stream.isDone() ? first : longhands[1].parse(stream);
  return first && second && [first, second];
};

/** `a [/ b]?`. */
export const slash: Expander = (stream, longhands) => {
  const first = longhands[0].parse(stream);
  if (!first || !stream.slash()) return first && [first];
  const second = longhands[1].parse(stream);
  return second && [first, second];
};

/** `a || b || …`. */
export const anyOrder: Expander = (stream, longhands) => {
  const values = stream.anyOrder<Specified<unknown>[]>(...longhands.map(({ parse }) => parse));
  return values.some((value) => value !== null) ? values : null;
};
