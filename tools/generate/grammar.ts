/**
 * Turns a plain grammar into the code of its parser and the type of its computed value. Plain is: keywords, `<types>`
 * with ranges, `[ ]`, `|`, `||` between keywords, and the multipliers `#`, `+`, `{1,2}` and `{1,4}`.
 */
import { KEYWORDS, camelCase, pascalCase, type Computes, type Grammar } from './data.js';

export interface Compiled {
  readonly parser: string;
  readonly type: string;
}

type Term =
  | { readonly kind: 'keyword'; readonly name: string }
  | { readonly kind: 'type'; readonly name: string; readonly range: readonly string[] }
  | { readonly kind: '|' | '||'; readonly terms: readonly Term[] }
  | { readonly kind: 'multiplied'; readonly multiplier: string; readonly term: Term };

const MULTIPLIERS: Readonly<Record<string, (item: Compiled) => Compiled>> = {
  '#': ({ parser, type }) => ({ parser: `c.commaList(${parser})`, type: `readonly (${type})[]` }),
  '+': ({ parser, type }) => ({ parser: `c.spaceList(${parser})`, type: `readonly (${type})[]` }),
  '{1,2}': ({ parser, type }) => ({ parser: `c.pair(${parser})`, type: `Pair<${type}>` }),
  '{1,4}': ({ parser, type }) => ({ parser: `c.sides(${parser})`, type: `Sides<${type}>` }),
};

/** The types that take a range, and what they compute to. */
const RANGED_TYPES: Readonly<Record<string, string>> = {
  number: 'number',
  integer: 'number',
  length: 'number',
  time: 'number',
  multiple: 'Multiple',
  'length-percentage': 'LengthPercentage',
  'svg-length': 'LengthPercentage',
};

/** What compiled types refer to, from a file in src/css/generated/. */
export const TYPE_IMPORTS: string = `
import type { Sides } from '../../base/geometry.js';
import type { Multiple } from '../values/computed/image.js';
import type { LengthPercentage, Pair } from '../values/computed/length.js';
import type { ValueOf } from '../values/specified.js';
import type * as t from '../values/types.js';
import type * as k from './keywords.js';`;

function parseSyntax(syntax: string): Term {
  const tokens: string[] = syntax.match(/<[^>]+>|\|\||\{[^}]+\}|[\w-]+|\S/g) ?? [];
  const accept = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const combination = (kind: '|' | '||', operand: () => Term): Term => {
    const terms = [operand()];
    while (accept(kind)) terms.push(operand());
    return terms.length > 1 ? { kind, terms } : terms[0];
  };
  const alternatives = (): Term => combination('|', () => combination('||', multiplied));
  const multiplied = (): Term => {
    const term = primary();
    const multiplier = Object.keys(MULTIPLIERS).find(accept);
    return multiplier ? { kind: 'multiplied', multiplier, term } : term;
  };
  const primary = (): Term => {
    if (accept('[')) {
      const group = alternatives();
      if (accept(']')) return group;
    }
    const token = tokens.shift() ?? '';
    const [, name, range] = /^<([\w-]+)(?: \[(.+)\])?>$/.exec(token) ?? [];
    if (name) return { kind: 'type', name, range: range?.replaceAll('∞', 'Infinity').split(',') ?? [] };
    if (/^[\w-]+$/.test(token)) return { kind: 'keyword', name: token };
    throw new Error(`Not a plain grammar: ${syntax}`);
  };
  const result = alternatives();
  if (tokens.length > 0) throw new Error(`Not a plain grammar: ${syntax}`);
  return result;
}

function union(types: readonly string[]): string {
  return [...new Set(types)].join(' | ');
}

function typeOfValue(value: string | number): string {
  return typeof value === 'number' ? 'number' : `'${value}'`;
}

/** A choice between keywords, each with its computed value. One that computes to a list adds nothing to the type. */
export function compileKeywords(table: Computes): Compiled {
  const types = Object.values(table).flatMap((value) => (typeof value === 'object' ? [] : [typeOfValue(value)]));
  const computeToThemselves = Object.entries(table).every(([keyword, value]) => keyword === value);
  const parser = computeToThemselves ? `c.keyword(${types.join(', ')})` : `c.keywordFor(${JSON.stringify(table)})`;
  return { parser, type: union(types) };
}

function keywordsOf(term: Term): string[] {
  if (term.kind === 'keyword') return [term.name];
  if (term.kind === '|') return term.terms.flatMap(keywordsOf);
  throw new Error('A plain grammar has only keywords on either side of ||');
}

function compileType(name: string, range: readonly string[]): Compiled {
  if (name in KEYWORDS) return { parser: `k.${camelCase(name)}`, type: `k.${pascalCase(name)}` };
  const parser = `t.${camelCase(name)}`;
  if (name in RANGED_TYPES) return { parser: `${parser}(${range.join(', ')})`, type: RANGED_TYPES[name] };
  return { parser, type: `ValueOf<typeof ${parser}>` };
}

function compileChoice(terms: readonly Term[], computes: Computes): Compiled {
  const keywords = terms.filter((term) => term.kind === 'keyword').map(({ name }) => name);
  const others = terms.filter((term) => term.kind !== 'keyword').map((term) => compileTerm(term, computes));
  const table = Object.fromEntries(keywords.map((name) => [name, computes[name] ?? name]));
  const choices = keywords.length > 0 ? [compileKeywords(table), ...others] : others;
  if (choices.length === 1) return choices[0];
  return {
    parser: `c.oneOf(${choices.map(({ parser }) => parser).join(', ')})`,
    type: union(choices.map(({ type }) => type).filter((type) => type !== '')),
  };
}

function compileTerm(term: Term, computes: Computes): Compiled {
  switch (term.kind) {
    case 'keyword':
      return compileChoice([term], computes);
    case '|':
      return compileChoice(term.terms, computes);
    case 'type':
      return compileType(term.name, term.range);
    case 'multiplied':
      return MULTIPLIERS[term.multiplier](compileTerm(term.term, computes));
    case '||': {
      const groups = term.terms.map(keywordsOf);
      const parser = `c.keywordSet(${groups.map((group) => JSON.stringify(group)).join(', ')})`;
      const listed = Object.values(computes).filter((value) => typeof value === 'object');
      return { parser, type: `readonly (${union([...groups, ...listed].flat().map(typeOfValue))})[]` };
    }
  }
}

export function compileGrammar({ syntax, computes = {} }: Grammar): Compiled {
  return compileTerm(parseSyntax(syntax), computes);
}
