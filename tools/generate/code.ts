/** The text of each module in src/css/generated/. */
import {
  COLORS,
  DESCRIPTORS,
  KEYWORDS,
  LOGICAL_LONGHANDS,
  LONGHANDS,
  OTHER_PROPERTIES,
  PROPERTIES,
  camelCase,
  fieldOf,
  pascalCase,
  type Computes,
  type PropertyEntry,
} from './data.js';
import { TYPE_IMPORTS, compileGrammar, compileKeywords } from './grammar.js';
import { physicalNames } from './logical.js';

const json: (value: unknown) => string = JSON.stringify;

const PARSER_IMPORTS: string = `
import * as c from '../values/combinators.js';
import * as t from '../values/types.js';
import * as k from './keywords.js';`;

function lines<T>(items: readonly T[], line: (item: T, index: number) => string): string {
  return items.map(line).join('\n');
}

export function keywordTable(entries: readonly (string | Computes)[]): Computes {
  return Object.fromEntries(
    entries.flatMap((entry) => (typeof entry === 'string' ? [[entry, entry]] : Object.entries(entry))),
  );
}

function keywords(): string {
  return `
import * as c from '../values/combinators.js';
import type { Parser } from '../values/specified.js';
${lines(Object.entries(KEYWORDS), ([name, entries]) => {
  const { parser, type } = compileKeywords(keywordTable(entries));
  return `
export type ${pascalCase(name)} = ${type};
export const ${camelCase(name)}: Parser<${pascalCase(name)}> = ${parser};`;
})}`;
}

function colors(): string {
  return `export const COLOR_KEYWORDS: Readonly<Record<string, string>> = ${json({ ...COLORS.named, ...COLORS.system })};`;
}

function longhandValues(): string {
  return `${TYPE_IMPORTS}

/** Logical ones included. */
export const LONGHAND_COUNT: number = ${LONGHANDS.length + LOGICAL_LONGHANDS.length};

/** The computed value of every physical longhand. Where a value is a list, \`none\` is the empty list. */
export class LonghandValues {
${lines(LONGHANDS, ([name, entry]) => `  declare ${fieldOf(name, entry)}: ${compileGrammar(entry).type};`)}

  /** Copies the inherited properties from one source, and the others from another. */
  constructor(own: Readonly<LonghandValues>, inherited: Readonly<LonghandValues>) {
${lines(LONGHANDS, ([name, entry]) => {
  const field = fieldOf(name, entry);
  return `    this.${field} = ${entry.inherited ? 'inherited' : 'own'}.${field};`;
})}
  }
}`;
}

function longhands(): string {
  return `${PARSER_IMPORTS}
import { logical, physical, type Longhand } from '../properties/longhand.js';

${lines(LONGHANDS, ([name, entry], id) => {
  const { inherited, phase, styles } = entry;
  const args = [id, json(name), json(fieldOf(name, entry)), compileGrammar(entry).parser];
  const isLength = /<(length|svg-length|line-height)\b/.test(entry.syntax) || undefined;
  if (inherited || isLength || phase || styles) args.push(json({ inherited, isLength, phase, styles }));
  return `export const ${camelCase(name)} = physical(${args.join(', ')});`;
})}
${lines(LOGICAL_LONGHANDS, ([name, entry], index) => {
  const targets = physicalNames(entry).map(camelCase).join(', ');
  return `export const ${camelCase(name)} = logical(${LONGHANDS.length + index}, ${json(name)}, [${targets}]);`;
})}

export const PHYSICAL_LONGHANDS: readonly Longhand[] = [${LONGHANDS.map(([name]) => camelCase(name)).join(', ')}];`;
}

function property(name: string, entry: PropertyEntry): string {
  const members = ('longhands' in entry ? entry.longhands : [name]).map((member) => `l.${camelCase(member)}`);
  let expand = 's.single';
  if ('expand' in entry) expand = `s.${camelCase(entry.expand)}`;
  else if ('longhands' in entry) expand = `s.legacyForm(${members[0]}, ${compileGrammar(entry).parser})`;
  const { aliases, quirks, unsupported } = entry;
  const extras = aliases || quirks || unsupported ? `, ${json({ aliases, quirks, unsupported })}` : '';
  return `  defineProperty(${json(name)}, [${members.join(', ')}], ${expand}${extras}),`;
}

function properties(): string {
  return `${PARSER_IMPORTS}
import { defineProperty, type Property } from '../properties/property.js';
import * as s from '../properties/shorthands/index.js';
import * as l from './longhands.js';

export const PROPERTIES: readonly Property[] = [
${lines(Object.entries(PROPERTIES), ([name, entry]) => property(name, entry))}
];`;
}

function otherProperties(): string {
  return `
export const UNDRAWN_PROPERTIES: Readonly<Record<string, string>> = ${json(OTHER_PROPERTIES.undrawn)};
export const IRRELEVANT_PROPERTIES: readonly string[] = ${json(OTHER_PROPERTIES.irrelevant)};
export const FOREIGN_PROPERTIES: readonly string[] = ${json(OTHER_PROPERTIES.foreign)};`;
}

function descriptors(): string {
  return `
import { descriptor } from '../descriptors/descriptor.js';
import * as t from '../descriptors/types.js';
import * as c from '../values/combinators.js';
import type { ValueOf } from '../values/specified.js';
${lines(
  Object.entries(DESCRIPTORS),
  ([rule, entries]) => `
export const ${rule.toUpperCase().replaceAll('-', '_')}_DESCRIPTORS = {
${lines(Object.entries(entries), ([name, entry]) => {
  const { parser, type } = compileGrammar(entry);
  const args = [json([name, ...(entry.aliases ?? [])]), parser, json(entry.initial ?? null)];
  return `  ${camelCase(name)}: descriptor<${type}>(${args.join(', ')}),`;
})}
};`,
)}`;
}

export const MODULES: Readonly<Record<string, () => string>> = {
  keywords,
  colors,
  'longhand-values': longhandValues,
  longhands,
  properties,
  'other-properties': otherProperties,
  descriptors,
};
