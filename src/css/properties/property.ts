import type { Specified } from '../values/specified.js';
import type { ValueStream } from '../values/stream.js';
import type { Longhand } from './longhand.js';

/** A value for each longhand, in order. One that is null or missing is reset to its initial value. */
export type Expansion = readonly (Specified<unknown> | null | undefined)[];

/** Reads a property's value, and shares it out among its longhands. */
export type Expander = (stream: ValueStream, longhands: readonly Longhand[]) => Expansion | null;

/** A longhand or a shorthand, as a style sheet names it. */
export interface Property {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly longhands: readonly Longhand[];
  readonly expand: Expander;
  /** Quirks mode allows unitless lengths and hashless colours in it. */
  readonly quirks: boolean;
  /** Keywords and `functions()` that are valid in it, but not drawn. */
  readonly unsupported: readonly string[];
}

const NONE: readonly string[] = [];

export function defineProperty(
  name: string,
  longhands: readonly Longhand[],
  expand: Expander,
  {
    aliases = NONE,
    quirks = false,
    unsupported = NONE,
  }: Partial<Pick<Property, 'aliases' | 'quirks' | 'unsupported'>> = {},
): Property {
  return { name, aliases, longhands, expand, quirks, unsupported };
}
