/** The files in data/, with what their fields mean. */
import { readFileSync } from 'node:fs';

/** What a keyword computes to, where that is not itself. */
export type Computes = Readonly<Record<string, string | number | readonly string[]>>;

export interface Grammar {
  /** In CSS's value definition syntax. A `<type>` is in keywords.json, or a parser in src/css/values/types.ts. */
  readonly syntax: string;
  readonly computes?: Computes;
}

interface PropertyBase {
  /** Legacy names for the same property. */
  readonly aliases?: readonly string[];
  /** Quirks mode allows unitless lengths and hashless colours in it. */
  readonly quirks?: boolean;
  /** Keywords and `functions()` that are valid in it, but not drawn. */
  readonly unsupported?: readonly string[];
}

export interface LonghandEntry extends PropertyBase, Grammar {
  readonly initial: string;
  readonly inherited?: boolean;
  /** Its field in `ComputedStyle`, if that is not its name in camel case. */
  readonly field?: string;
  /** Other values depend on it, so it is computed early. */
  readonly phase?: 'mode' | 'font' | 'line-height';
  /** The part of a form control that loses its native look when an author sets it. */
  readonly styles?: 'background' | 'border';
}

export interface LogicalEntry extends PropertyBase {
  /** The name of the physical longhand, with `*` for the side, corner, size or axis that `flow` maps to. */
  readonly logical: string;
  readonly flow: string;
}

/** `expand` names a function in src/css/properties/shorthands/. A legacy form of one longhand has a grammar instead. */
export type ShorthandEntry = PropertyBase & { readonly longhands: readonly string[] } & (
    { readonly expand: string } | Grammar
  );

export type PropertyEntry = LonghandEntry | LogicalEntry | ShorthandEntry;

export interface DescriptorEntry extends Grammar {
  readonly initial?: string;
  readonly aliases?: readonly string[];
}

/** The properties that are not in properties.json. */
export interface OtherProperties {
  /** Valid, but not drawn; each with the value that asks for nothing. */
  readonly undrawn: Readonly<Record<string, string>>;
  /** Chromium has them, and they do not change a still picture. */
  readonly irrelevant: readonly string[];
  /** Chromium ignores them, and nobody would miss them. */
  readonly foreign: readonly string[];
}

function read<T>(name: string): T {
  return JSON.parse(readFileSync(new URL(`../../data/${name}.json`, import.meta.url), 'utf8'));
}

export const PROPERTIES: Readonly<Record<string, PropertyEntry>> = read('properties');
export const OTHER_PROPERTIES: OtherProperties = read('other-properties');
export const KEYWORDS: Readonly<Record<string, readonly (string | Computes)[]>> = read('keywords');
export const DESCRIPTORS: Readonly<Record<string, Record<string, DescriptorEntry>>> = read('descriptors');
/** Hex digits; a system colour may have a second set, for the dark scheme. */
export const COLORS: Readonly<Record<'named' | 'system', Record<string, string>>> = read('colors');

function entriesWhere<T extends PropertyEntry>(test: (entry: PropertyEntry) => entry is T): [string, T][] {
  return Object.entries(PROPERTIES).flatMap(([name, entry]): [string, T][] => (test(entry) ? [[name, entry]] : []));
}

export const LONGHANDS: [string, LonghandEntry][] = entriesWhere((entry) => 'initial' in entry);
export const LOGICAL_LONGHANDS: [string, LogicalEntry][] = entriesWhere((entry) => 'logical' in entry);
export const SHORTHANDS: [string, ShorthandEntry][] = entriesWhere((entry) => 'longhands' in entry);

export function camelCase(name: string): string {
  return name.replace(/^-/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function pascalCase(name: string): string {
  return camelCase(name).replace(/^./, (letter) => letter.toUpperCase());
}

export function fieldOf(name: string, entry: LonghandEntry): string {
  return entry.field ?? camelCase(name);
}
