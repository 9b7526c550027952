import { isSubstitutionFunction } from '../../css/rules/declaration-syntax.js';
import type { Declaration } from '../../css/rules/declaration.js';
import type { ComponentValue, FunctionValue } from '../../css/syntax/component-value.js';
import { MAX_BRACKET_DEPTH, trimWhitespace } from '../../css/syntax/parse-values.js';
import type { CustomProperties, CustomValue } from './custom-properties.js';
import { attributeValue, chosenBranch, environmentValue, siblingNumber } from './functions.js';
import type { Cause, Substitution } from './substitution.js';
import { extraSizeOf, type TokenList } from './token-list.js';

/** Each level takes several stack frames. */
const MAX_OPEN_SUBSTITUTIONS: number = 600;
/** A value with more tokens is not remembered, and counts towards a total for the page. */
const BULKY_SIZE: number = 512;
/** That total, in multiples of `limits.varTokens`. */
const BULK_FACTOR: number = 64;
const REMEMBERED_PER_DECLARATION: number = 12;

const remembered: WeakMap<Declaration, Substitution[]> = new WeakMap();

/**
 * OPTIMIZATION: a declaration keeps its latest outcomes, for other elements and other renders. One holds again if each
 * custom property that it read is the same object, which also keeps the outcomes that are built on it valid.
 */
export function substituteDeclaration(declaration: Declaration, custom: CustomProperties): Substitution {
  const { context } = custom;
  let outcomes = remembered.get(declaration);
  if (!outcomes) remembered.set(declaration, (outcomes = []));
  context.depth++;
  let outcome = context.depth < MAX_OPEN_SUBSTITUTIONS ? recall(outcomes, custom) : null;
  context.depth--;
  if (outcome) return outcome;

  const substituter = new Substituter(custom, declaration);
  const value = substituter.substitute(declaration.value);
  const cause = value ? null : substituter.cause;
  outcome = { value, cause, reads: substituter.reads, parsed: null };
  if (substituter.isRepeatable && substituter.reads.length + (value?.size ?? 0) <= BULKY_SIZE) {
    if (outcomes.length === REMEMBERED_PER_DECLARATION) outcomes.shift();
    outcomes.push(outcome);
  }
  return outcome;
}

function recall(outcomes: readonly Substitution[], custom: CustomProperties): Substitution | null {
  const { varTokens, cssNesting } = custom.context.job.limits;
  for (const outcome of outcomes) {
    const { reads, value } = outcome;
    let same = 0;
    while (same < reads.length && custom.get(reads[same].name) === reads[same].value) same++;
    if (same === reads.length && (!value || (value.size <= varTokens && value.depth <= cssNesting))) return outcome;
  }
  return null;
}

/** Substitutes into values that are not a declaration's. */
export function substituteValues(values: readonly ComponentValue[], custom: CustomProperties): TokenList | null {
  return new Substituter(custom, null).substitute(values);
}

/** https://drafts.csswg.org/css-values-5/#substitute-arbitrary-substitution-function */
class Substituter {
  readonly reads: { name: string; value: CustomValue }[] = [];
  cause: Cause | null = null;
  /** The outcome depends on nothing but `reads`. */
  isRepeatable: boolean = true;

  constructor(
    private readonly custom: CustomProperties,
    private readonly declaration: Declaration | null,
  ) {}

  substitute(values: readonly ComponentValue[]): TokenList | null {
    const { context } = this.custom;
    const list = this.list(values);
    if (!list) return null;
    if (list.depth > Math.min(context.job.limits.cssNesting, MAX_BRACKET_DEPTH))
      return this.exceed('it nests deeper than limits.cssNesting allows');
    return { tokens: trimWhitespace(list.tokens), size: list.size, depth: list.depth };
  }

  private list(values: readonly ComponentValue[]): TokenList | null {
    const { context } = this.custom;
    if (context.depth >= MAX_OPEN_SUBSTITUTIONS)
      return this.exceed(`its references nest more than ${MAX_OPEN_SUBSTITUTIONS} deep`);
    context.job.deadline.tick();
    context.depth++;
    const parts: TokenList[] = [];
    // After a failure the rest is still visited, since it may close a cycle.
    for (const value of values) {
      const part = this.one(value);
      if (part) parts.push(part);
    }
    context.depth--;
    return parts.length === values.length ? this.join(parts) : null;
  }

  private join(parts: readonly TokenList[]): TokenList | null {
    if (parts.length === 1) return parts[0];
    const { context } = this.custom;
    const { varTokens } = context.job.limits;
    const size = parts.reduce((sum, part) => sum + part.size, 0);
    if (size > varTokens || (size > BULKY_SIZE && (context.bulkTokens += size) > BULK_FACTOR * varTokens)) {
      return this.exceed(`it expands past limits.varTokens (${varTokens})`);
    }
    const tokens: ComponentValue[] = [];
    let depth = 0;
    for (const part of parts) {
      for (const token of part.tokens) tokens.push(token);
      depth = Math.max(depth, part.depth);
    }
    return { tokens, size, depth };
  }

  private one(value: ComponentValue): TokenList | null {
    if (value.type !== 'function' && value.type !== 'block')
      return { tokens: [value], size: 1 + extraSizeOf(value), depth: 0 };
    if (value.type === 'function' && isSubstitutionFunction(value)) return this.replace(value);
    const inner = this.list(value.values);
    return inner && { tokens: [{ ...value, values: inner.tokens }], size: inner.size + 1, depth: inner.depth + 1 };
  }

  private replace({ name, values }: FunctionValue): TokenList | null {
    const comma = values.findIndex(({ type }) => type === 'comma');
    const head = trimWhitespace(comma < 0 ? values : values.slice(0, comma));
    const fallback = comma < 0 ? null : trimWhitespace(values.slice(comma + 1));
    if (name === 'var') return this.variable(head[0]?.type === 'ident' ? head[0].value : '', fallback);
    if (name.startsWith('--')) return this.fail({ kind: 'unsupported', reason: 'Custom functions are not supported' });
    this.isRepeatable &&= name === 'env';
    const replacement = this.evaluate(name, name === 'if' ? values : head, fallback !== null) ?? fallback;
    return replacement
      ? this.list(replacement)
      : this.fail({ kind: 'undefined', reason: `its ${name}() has no value` });
  }

  private evaluate(
    name: string,
    values: readonly ComponentValue[],
    hasFallback: boolean,
  ): readonly ComponentValue[] | null {
    if (name === 'env') return environmentValue(values);
    if (name === 'if') return chosenBranch(values, this.custom, this.declaration?.context ?? null);
    if (name !== 'attr') return siblingNumber(name, this.custom);
    const argument = this.list(values);
    return argument && attributeValue(trimWhitespace(argument.tokens), hasFallback, this.custom);
  }

  /** https://drafts.csswg.org/css-variables-2/#replace-a-var-function */
  private variable(name: string, fallback: readonly ComponentValue[] | null): TokenList | null {
    const value = this.custom.get(name);
    this.reads.push({ name, value });
    if ('tokens' in value) return value;
    if (value.kind === 'limit') this.isRepeatable = false;
    if (fallback) return this.list(fallback);
    const reason = value.kind === 'limit' ? 'was dropped at a limit' : value.reason;
    return this.fail(value.kind === 'unsupported' ? value : { kind: 'undefined', reason: `${name} ${reason}` });
  }

  private exceed(reason: string): null {
    this.isRepeatable = false;
    return this.fail({ kind: 'limit', reason });
  }

  private fail(cause: Cause): null {
    this.cause ??= cause;
    return null;
  }
}
