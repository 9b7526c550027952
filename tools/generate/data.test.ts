import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { INITIAL_VALUES } from '../../src/css/generated/initial-values.js';
import { classifyProperty, longhandsOf, parseDeclaration } from '../../src/css/properties/parse-declaration.js';
import { parseComponentValues } from '../../src/css/syntax/parse-values.js';
import { NO_SOURCE } from '../../src/css/values/stream.js';
import { DEFAULT_CONTEXT } from '../../src/css/values/units.js';
import { COLORS, DESCRIPTORS, LOGICAL_LONGHANDS, LONGHANDS, OTHER_PROPERTIES, PROPERTIES, SHORTHANDS } from './data.js';
import { compileGrammar } from './grammar.js';

const webref = createRequire(import.meta.url)('@webref/css/css.json');
const specs = new Map(webref.properties.map((property) => [property.name, property]));
const ownNames = Object.entries(PROPERTIES).flatMap(([name, entry]) => [name, ...(entry.aliases ?? [])]);

describe('data/ against the specifications', () => {
  test('every specified property is classed', () => {
    expect([...specs.keys()].filter((name) => classifyProperty(name) === 'invalid')).toEqual([]);
  });

  test('no property is in two classes', () => {
    const { undrawn, irrelevant, foreign } = OTHER_PROPERTIES;
    const names = [...ownNames, ...Object.keys(undrawn), ...irrelevant, ...foreign];
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  test('every name without a prefix is specified', () => {
    expect(ownNames.filter((name) => !name.startsWith('-webkit-') && !specs.has(name))).toEqual([]);
  });

  test('inheritance is as specified', () => {
    const differing = LONGHANDS.filter(([name, { inherited = false }]) => {
      const specified = specs.get(name)?.inherited;
      return specified && specified.startsWith('yes') !== inherited;
    });
    expect(differing.map(([name]) => name)).toEqual([]);
  });

  test('initial values are as specified, unless the specification leaves them open or Chromium differs', () => {
    const differing = LONGHANDS.filter(([name]) => {
      const initial = specs.get(name)?.initial;
      if (!initial || initial.startsWith('see ')) return false;
      const [declaration] = parseDeclaration(name, parseComponentValues(initial), NO_SOURCE).declarations;
      const ours = INITIAL_VALUES[longhandsOf(name)[0].field];
      return JSON.stringify(declaration?.value(DEFAULT_CONTEXT)) !== JSON.stringify(ours);
    });
    expect(differing.map(([name]) => name)).toEqual(['outline-color', 'font-family']);
  });

  test('a legacy alias sets the same longhands as its property', () => {
    const aliases = webref.properties.filter(
      ({ name, legacyAliasOf }) => longhandsOf(name) && longhandsOf(legacyAliasOf),
    );
    expect(aliases.length).toBeGreaterThan(40);
    for (const { name, legacyAliasOf } of aliases) expect(longhandsOf(name), name).toEqual(longhandsOf(legacyAliasOf));
  });

  test('a shorthand sets each specified longhand that is supported', () => {
    for (const [name] of SHORTHANDS) {
      const specified = (specs.get(name)?.longhands ?? []).flatMap((longhand) => longhandsOf(longhand) ?? []);
      expect(longhandsOf(name), name).toEqual(expect.arrayContaining(specified));
    }
  });

  test('a logical longhand maps within its logical property group', () => {
    for (const [name] of LOGICAL_LONGHANDS) {
      const groups = longhandsOf(name)[0].physical.map((physical) => specs.get(physical.name).logicalPropertyGroup);
      expect(new Set(groups), name).toEqual(new Set([specs.get(name).logicalPropertyGroup]));
    }
  });

  test('the named colours are the specified ones', () => {
    const { syntax } = webref.types.find(({ name }) => name === 'named-color');
    expect(Object.keys(COLORS.named)).toEqual(syntax.split(' | '));
  });

  test('every descriptor is specified, except one that Chromium keeps', () => {
    const unspecified = Object.entries(DESCRIPTORS).flatMap(([rule, entries]) => {
      const specified = webref.atrules.find(({ name }) => name === `@${rule}`).descriptors.map(({ name }) => name);
      const isSpecified = ([name, { aliases = [] }]) => [name, ...aliases].some((any) => specified.includes(any));
      return Object.entries(entries).filter((entry) => !isSpecified(entry));
    });
    expect(unspecified.map(([name]) => name)).toEqual(['font-variant']);
  });
});

describe('plain grammars', () => {
  test('give the type of their computed value', () => {
    expect(compileGrammar({ syntax: 'auto | <length [0,∞]>' }).type).toBe("'auto' | number");
    expect(compileGrammar({ syntax: 'none | <time>#', computes: { none: [] } }).type).toBe('readonly (number)[]');
    expect(compileGrammar({ syntax: '[ a | b ]{1,2}' }).type).toBe("Pair<'a' | 'b'>");
  });

  test('are refused if they are not plain', () => {
    expect(() => compileGrammar({ syntax: 'a && b' })).toThrow('Not a plain grammar');
  });
});
