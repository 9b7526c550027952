import type { LonghandValues } from '../generated/longhand-values.js';
import type { ValueStream } from './stream.js';
import type { RelativeUnit } from './units.js';

/** What a value may depend on. One that calls none of these methods is the same on every element at that zoom. */
export interface ComputeContext {
  readonly zoom: number;
  /** One unit in pixels, before zoom. */
  unitSize(unit: RelativeUnit): number;
  colorScheme(): 'light' | 'dark';
  devicePixelRatio(): number;
  /** Null for the root, and outside a style rule. */
  parent(): Readonly<LonghandValues> | null;
  /** The element's own, in pixels. */
  fontSize(): number;
  isVertical(): boolean;
}

/** A specified value, as the function that gives its computed value. */
export type Specified<T> = (context: ComputeContext) => T;

/**
 * Reads something from the front of a stream, or gives null. A reader of one component value then leaves the stream as
 * it was; a longer one may not, so call it through `stream.attempt` where something else is to be tried next.
 */
export type Reader<T> = (stream: ValueStream) => T | null;

/** Reads a value of a CSS type, whose computed value is a `T`. */
export type Parser<T> = Reader<Specified<T>>;

/** The computed value of a parser. */
export type ValueOf<P> = P extends Parser<infer T> ? T : never;

export function constant<const T>(value: T): Specified<T> {
  return () => value;
}

export function allOf<T>(values: readonly Specified<T>[]): Specified<readonly T[]> {
  return (context) => values.map((value) => value(context));
}
