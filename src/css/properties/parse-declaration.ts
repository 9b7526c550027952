import { PHYSICAL_LONGHANDS } from '../generated/longhands.js';
import { FOREIGN_PROPERTIES, IRRELEVANT_PROPERTIES, UNDRAWN_PROPERTIES } from '../generated/other-properties.js';
import { PROPERTIES } from '../generated/properties.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { serializeComponentValues } from '../syntax/serialize.js';
import { ValueStream, type ParseContext } from '../values/stream.js';
import { CSS_WIDE_KEYWORDS, declare, type Longhand, type LonghandDeclaration } from './longhand.js';
import { defineProperty, type Property } from './property.js';
import { findUnsupported, isForAnotherBrowser, UNSUPPORTED_FUNCTIONS } from './unusable-values.js';

/** `unsupported` is valid CSS that is not drawn; `irrelevant` cannot affect Chromium's still picture. */
export type DeclarationStatus = 'supported' | 'unsupported' | 'irrelevant' | 'invalid';

/** What a declaration comes to. An unsupported one may still have declarations: the nearest that can be drawn. */
export interface ParsedDeclaration {
  readonly status: DeclarationStatus;
  readonly declarations: readonly LonghandDeclaration[];
  /** For a diagnostic; empty unless the status is `unsupported` or `invalid`. */
  readonly reason: string;
}

const IRRELEVANT: ParsedDeclaration = { status: 'irrelevant', declarations: [], reason: '' };

/** https://drafts.csswg.org/css-cascade-5/#all-shorthand */
const ALL: Property = defineProperty(
  'all',
  PHYSICAL_LONGHANDS.filter(({ name }) => name !== 'direction' && name !== 'unicode-bidi'),
  () => null,
);

const PROPERTIES_BY_NAME: Map<string, Property> = new Map();
PROPERTIES.concat(ALL).forEach((entry) => {
  PROPERTIES_BY_NAME.set(entry.name, entry);
  entry.aliases.forEach((alias) => PROPERTIES_BY_NAME.set(alias, entry));
});

/** The longhands that a property sets; null unless it is supported. Names are in lower case. */
export function longhandsOf(name: string): readonly Longhand[] | null {
  return PROPERTIES_BY_NAME.get(name)?.longhands ?? null;
}

export function classifyProperty(name: string): DeclarationStatus {
  if (PROPERTIES_BY_NAME.has(name)) return 'supported';
  if (Object.hasOwn(UNDRAWN_PROPERTIES, name)) return 'unsupported';
  // Vendor prefixes, Microsoft Office's properties, and the underscore hack for Internet Explorer.
  const isForeign = /^(-|_|mso-)/.test(name) || FOREIGN_PROPERTIES.includes(name);
  return isForeign || IRRELEVANT_PROPERTIES.includes(name) ? 'irrelevant' : 'invalid';
}

/** Parses a declaration that has no `!important` and nothing left to substitute. `name` is in lower case. */
export function parseDeclaration(
  name: string,
  values: readonly ComponentValue[],
  context: ParseContext,
): ParsedDeclaration {
  const property = PROPERTIES_BY_NAME.get(name);
  if (!property) return parseOtherDeclaration(name, values);
  const declarations =
    context.mode === 'user-agent' && values.some(isQuirkyEm)
      ? expandQuirkyMargin(property, values, context)
      : expand(property, values, context);
  const unsupported =
    findUnsupported(values, property.unsupported) ??
    (declarations ? null : findUnsupported(values, UNSUPPORTED_FUNCTIONS));
  if (unsupported) {
    const reason = `"${unsupported}" is not supported in ${name}`;
    return { status: 'unsupported', declarations: declarations ?? [], reason };
  }
  if (declarations) return { status: 'supported', declarations, reason: '' };
  if (name.startsWith('-') || isForAnotherBrowser(values)) return IRRELEVANT;
  return { status: 'invalid', declarations: [], reason: `The value does not fit the grammar of ${name}` };
}

/** For `@supports`: it is drawn, or Chromium has it and a still picture would look the same. */
export function isSupportedDeclaration(
  name: string,
  values: readonly ComponentValue[],
  context: ParseContext,
): boolean {
  if (IRRELEVANT_PROPERTIES.includes(name)) return values.length > 0 && !isForAnotherBrowser(values);
  return parseDeclaration(name, values, context).status === 'supported';
}

function expand(
  property: Property,
  values: readonly ComponentValue[],
  context: ParseContext,
): LonghandDeclaration[] | null {
  const { longhands } = property;
  const stream = new ValueStream(values, context, property.quirks && context.mode === 'quirks');
  const keyword = stream.keywordIn(CSS_WIDE_KEYWORDS);
  const expansion = keyword ? [] : property.expand(stream, longhands);
  if (!expansion || !stream.isDone()) return null;
  return longhands.map((longhand, index) => declare(longhand, keyword ?? expansion[index] ?? 'initial', context));
}

function isQuirkyEm(value: ComponentValue): value is Extract<ComponentValue, { type: 'dimension' }> {
  return value.type === 'dimension' && value.unit === '__qem';
}

/** Chromium: in the user-agent sheet, `__qem` is an `em` of margin that quirks mode drops at the edges of a cell. */
function expandQuirkyMargin(
  property: Property,
  values: readonly ComponentValue[],
  context: ParseContext,
): LonghandDeclaration[] | null {
  const inEms = values.map((value) => (isQuirkyEm(value) ? { ...value, unit: 'em' } : value));
  return expand(property, inEms, context)?.map((declaration) => ({ ...declaration, marks: 'quirky-margin' })) ?? null;
}

function parseOtherDeclaration(name: string, values: readonly ComponentValue[]): ParsedDeclaration {
  const status = classifyProperty(name);
  if (status === 'irrelevant') return IRRELEVANT;
  if (status === 'invalid') return { status, declarations: [], reason: 'There is no such property' };
  const text = serializeComponentValues(values).trim().toLowerCase();
  const asksForNothing = text === UNDRAWN_PROPERTIES[name] || CSS_WIDE_KEYWORDS.some((keyword) => keyword === text);
  return asksForNothing ? IRRELEVANT : { status, declarations: [], reason: 'The property is not supported' };
}
