import type { Diagnostic } from '../../base/diagnostics.js';
import { declare, type LonghandDeclaration } from '../../css/properties/longhand.js';
import { longhandsOf, parseDeclaration } from '../../css/properties/parse-declaration.js';
import type { Declaration } from '../../css/rules/declaration.js';
import { excerpt, unsupported } from '../../css/rules/problem.js';
import { serializeComponentValues } from '../../css/syntax/serialize.js';
import { evaluateQuantity } from '../../css/values/quantity.js';
import type { TokenList } from './token-list.js';

/** A diagnostic without its place. */
export type Failure = Pick<Diagnostic, 'severity' | 'code' | 'message'>;

/** Why substitution gave no value. */
export interface Cause {
  readonly kind: 'undefined' | 'unsupported' | 'limit';
  readonly reason: string;
}

/** The outcome of substituting into a declaration: a value, or a cause. */
export interface Substitution {
  readonly value: TokenList | null;
  readonly cause: Cause | null;
  /** The custom properties that it read, in order, with what they held. */
  readonly reads: readonly { readonly name: string; readonly value: TokenList | Cause }[];
  /** Filled in by `parseSubstituted`. */
  parsed: SubstitutedDeclaration | null;
}

/** What a pending declaration sets for an element. */
export interface SubstitutedDeclaration {
  readonly longhands: readonly LonghandDeclaration[];
  readonly hasFailed: boolean;
  readonly failure: Failure | null;
}

/** https://drafts.csswg.org/css-values-5/#invalid-at-computed-value-time: a value that fails now acts as `unset`. */
export function parseSubstituted(declaration: Declaration, substitution: Substitution): SubstitutedDeclaration {
  return (substitution.parsed ??= parse(declaration, substitution));
}

function parse({ name, text, context }: Declaration, { value, cause }: Substitution): SubstitutedDeclaration {
  const unset = (failure: Failure | null): SubstitutedDeclaration => {
    const longhands = (longhandsOf(name) ?? []).map((longhand) => declare(longhand, 'unset', context));
    return { longhands, hasFailed: true, failure };
  };
  if (!value) return unset(cause && failureFor(text, cause));
  // Frameworks leave a custom property empty to mean "unset".
  if (value.tokens.length === 0) return unset(null);
  const { status, reason, declarations } = parseDeclaration(name, value.tokens, context);
  if (status === 'invalid') {
    if (isUnitlessZero(value)) return unset(null);
    const message = `${excerpt(text)} acts as "unset": it comes to ${excerpt(serializeComponentValues(value.tokens))}, which ${name} does not accept.`;
    return unset({ severity: 'warning', code: 'unusable-variable', message });
  }
  const failure: Failure | null =
    status === 'unsupported' ? { severity: 'warning', ...unsupported(text, reason) } : null;
  return declarations.length === 0 && failure ? unset(failure) : { longhands: declarations, hasFailed: false, failure };
}

/** Bootstrap's gutters come to `calc(-1 * 0)`, which is no length, and rely on `unset` being the zero that they mean. */
function isUnitlessZero({ tokens }: TokenList): boolean {
  const bases = { fontSize: 1, rootFontSize: 1, viewport: { width: 1, height: 1 } };
  return tokens.length === 1 && tokens[0].type === 'function' && evaluateQuantity(tokens[0], 'number', bases) === 0;
}

export function failureFor(text: string, { kind, reason }: Cause): Failure {
  if (kind === 'unsupported') return { severity: 'warning', ...unsupported(text, reason) };
  const message = `${excerpt(text)} acts as "unset": ${reason}.`;
  return kind === 'limit'
    ? { severity: 'warning', code: 'limit', message }
    : { severity: 'info', code: 'undefined-variable', message };
}
