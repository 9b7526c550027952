import type { LonghandDeclaration } from '../properties/longhand.js';
import { classifyProperty, parseDeclaration } from '../properties/parse-declaration.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { parseComponentValues } from '../syntax/parse-values.js';
import type { RawItem } from '../syntax/rule-reader.js';
import type { ParseContext } from '../values/stream.js';
import { splitDeclaration, substitutionIn } from './declaration-syntax.js';
import { invalid, isForOtherBrowsers, tooDeep, unsupported, type Problem } from './problem.js';

/**
 * A declaration, apart from its place, so that equal ones in a sheet are parsed once.
 * One that is `pending` holds `var()` or the like, and is parsed for each element; one that is `dropped` has no effect.
 */
export class Declaration {
  kind: 'parsed' | 'pending' | 'custom' | 'dropped' = 'dropped';
  name: string = '';
  important: boolean = false;
  /** What a `parsed` declaration sets. */
  longhands: readonly LonghandDeclaration[] = [];
  problem: Problem | null = null;
  /** Its value can differ between elements that match the same rules and have the same parent style. */
  dependsOnElement: boolean = false;
  private tokenized: readonly ComponentValue[] | null = null;

  constructor(
    readonly text: string,
    readonly context: ParseContext,
  ) {}

  /** The value as written, without `!important`. */
  get value(): readonly ComponentValue[] {
    return (this.tokenized ??= splitDeclaration(parseComponentValues(this.text))?.value ?? []);
  }

  /** It was dropped for a fault, not because it cannot matter to a picture. */
  get hasFailed(): boolean {
    return this.kind === 'dropped' && this.problem !== null;
  }
}

const PLAIN_NAME: RegExp = /^(?:--[-\w]+|-?[a-z][-a-z]*)(?=:)/;
/** Anything that calls for a closer look than the scanner's: all but well-formed uses of `var()`. */
const NOT_PLAIN: RegExp =
  /[!;{\\]|url\((?!["'])|(?:attr|env|if|-index|-count|[^-\w]--[-\w]*|[-\w"'/#@]var)\(|var\((?!\s*--[-\w]+\s*[,)])/i;
const ELEMENT_FUNCTION: RegExp = /(?:attr|sibling-index|sibling-count)\(|\\/i;

export function createDeclaration({ text, flaw }: RawItem, context: ParseContext): Declaration {
  const declaration = new Declaration(text, context);
  if (flaw === 'too-deep') declaration.problem = tooDeep(text);
  else if (flaw === 'malformed' || !acceptUnread(declaration)) parse(declaration);
  if (declaration.problem?.code === 'invalid-css' && isForOtherBrowsers(text)) declaration.problem = null;
  return declaration;
}

/** OPTIMIZATION: custom properties and values with `var()` are most of a framework's bytes, and need no tokens to be valid. */
function acceptUnread(declaration: Declaration): boolean {
  const { text } = declaration;
  const isCustom = text.startsWith('--');
  if (!isCustom && (!text.includes('var(') || /["']|\/\*|url\(/i.test(text))) return false;
  const name = PLAIN_NAME.exec(text)?.[0];
  if (!name || NOT_PLAIN.test(text) || (!isCustom && classifyProperty(name) !== 'supported')) return false;
  declaration.name = name;
  declaration.kind = isCustom ? 'custom' : 'pending';
  return true;
}

function parse(declaration: Declaration): void {
  const { text, context } = declaration;
  const parts = splitDeclaration(parseComponentValues(text));
  if (!parts) {
    declaration.problem = invalid(text, 'A declaration is a property name, a colon and a value');
    return;
  }
  const { name, value, isCustom } = parts;
  declaration.name = name;
  declaration.important = parts.important;
  const substitution = substitutionIn(value, isCustom);
  if (substitution === 'invalid') {
    const isIrrelevant = !isCustom && classifyProperty(name) === 'irrelevant';
    declaration.problem = isIrrelevant
      ? null
      : invalid(text, 'Its value has a stray bracket, quote or "!", or a malformed var()');
  } else if (isCustom || (substitution === 'some' && classifyProperty(name) === 'supported')) {
    declaration.kind = isCustom ? 'custom' : 'pending';
    declaration.dependsOnElement = substitution === 'some' && ELEMENT_FUNCTION.test(text);
  } else {
    const { status, reason, declarations } = parseDeclaration(name, value, context);
    if (status === 'invalid') declaration.problem = invalid(text, reason);
    if (status === 'unsupported') declaration.problem = unsupported(text, reason);
    if (declarations.length > 0) declaration.kind = 'parsed';
    declaration.longhands = declarations;
  }
}
