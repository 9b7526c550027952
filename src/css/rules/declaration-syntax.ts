import { CSS_WIDE_KEYWORDS, type CssWideKeyword } from '../properties/longhand.js';
import type { ComponentValue, FunctionValue } from '../syntax/component-value.js';
import { isDelim, isKeyword, isParseError, trimWhitespace, withoutWhitespace } from '../syntax/parse-values.js';

/** A declaration or descriptor, taken apart. */
export interface DeclarationParts {
  /** In lower case, unless it is a custom property's. */
  readonly name: string;
  readonly isCustom: boolean;
  readonly value: readonly ComponentValue[];
  readonly important: boolean;
}

const SUBSTITUTION_FUNCTIONS: ReadonlySet<string> = new Set([
  'var',
  'env',
  'attr',
  'if',
  'sibling-index',
  'sibling-count',
]);

export function isCustomPropertyName(name: string): boolean {
  return name.length > 2 && name.startsWith('--');
}

export function wideKeywordOf(values: readonly ComponentValue[]): CssWideKeyword | null {
  const [first] = values;
  return (
    (values.length === 1 && first.type === 'ident' && CSS_WIDE_KEYWORDS.find((keyword) => keyword === first.lower)) ||
    null
  );
}

/** https://drafts.csswg.org/css-syntax-3/#consume-declaration; null unless it begins with a name and a colon. */
export function splitDeclaration(values: readonly ComponentValue[]): DeclarationParts | null {
  const colon = values.findIndex(({ type }) => type === 'colon');
  const [name, extra] = trimWhitespace(values.slice(0, colon));
  if (colon < 0 || name?.type !== 'ident' || extra) return null;
  const isCustom = isCustomPropertyName(name.value);
  const whole = trimWhitespace(values.slice(colon + 1));
  const rest = isKeyword(whole.at(-1), 'important') ? trimWhitespace(whole.slice(0, -1)) : [];
  const important = isDelim(rest.at(-1), '!');
  return {
    name: isCustom ? name.value : name.lower,
    isCustom,
    value: important ? trimWhitespace(rest.slice(0, -1)) : whole,
    important,
  };
}

/** A function that is replaced before a value is parsed. A dashed name is a custom function's. */
export function isSubstitutionFunction({ name }: FunctionValue): boolean {
  return SUBSTITUTION_FUNCTIONS.has(name) || name.startsWith('--');
}

/**
 * Whether a value must wait for substitution. It is `invalid` if no substitution could make it valid:
 * https://drafts.csswg.org/css-values-5/#resolve-property
 */
export function substitutionIn(values: readonly ComponentValue[], isCustom: boolean): 'none' | 'some' | 'invalid' {
  let found = false;
  const isWellFormed = (value: ComponentValue): boolean => {
    if (value.type === 'function' && isSubstitutionFunction(value)) {
      found = true;
      if (!hasValidArguments(value)) return false;
    }
    if (value.type === 'function' || value.type === 'block') return value.values.every(isWellFormed);
    return !isParseError(value);
  };
  if (!values.every(isWellFormed) || values.some(endsDeclaration)) return 'invalid';
  if (!isCustom && values.length > 1 && values.some((value) => value.type === 'block' && value.open === '{'))
    return 'invalid';
  return found ? 'some' : 'none';
}

function endsDeclaration(value: ComponentValue): boolean {
  return value.type === 'semicolon' || isDelim(value, '!');
}

function hasValidArguments({ name, values }: FunctionValue): boolean {
  const [first, second] = withoutWhitespace(values);
  if (name === 'if') return values.some(({ type }) => type === 'colon');
  if (name.startsWith('sibling-')) return !first;
  if (values.some(endsDeclaration)) return false;
  if (name === 'var')
    return first?.type === 'ident' && isCustomPropertyName(first.value) && (!second || second.type === 'comma');
  if (name === 'env')
    return first?.type === 'ident' && (!second || second.type === 'comma' || second.type === 'number');
  return name !== 'attr' || (first !== undefined && first.type !== 'comma');
}
