import type { Job } from '../../base/job.js';
import { evaluateCondition, type Condition, type Truth } from '../../css/conditions/condition.js';
import type { StyleTest } from '../../css/conditions/container.js';
import type { MediaEnvironment } from '../../css/conditions/media.js';
import type { PropertyRule } from '../../css/descriptors/property.js';
import { wideKeywordOf } from '../../css/rules/declaration-syntax.js';
import type { Declaration } from '../../css/rules/declaration.js';
import type { SelectorMatcher } from '../../css/selectors/match.js';
import { serializeComponentValues } from '../../css/syntax/serialize.js';
import type { Element } from '../../dom/nodes.js';
import { ceilingAfter } from '../cascade/levels.js';
import type { CascadeStep } from '../cascade/matched-blocks.js';
import type { FailureReporter } from '../cascade/report.js';
import type { StyleEnvironment } from '../compute/compute-style.js';
import { computeRegisteredValue } from '../compute/registered.js';
import type { ComputedStyle } from '../computed-style.js';
import { isInRange } from './style-range.js';
import { substituteDeclaration, substituteValues } from './substitute.js';
import { failureFor, type Cause, type Substitution } from './substitution.js';
import { measure, type TokenList } from './token-list.js';

/** What the custom properties of all elements share during one pass. */
export interface VariableContext {
  readonly job: Job;
  readonly media: MediaEnvironment;
  readonly matcher: SelectorMatcher;
  readonly registrations: ReadonlyMap<string, PropertyRule>;
  readonly failures: FailureReporter;
  environment(): StyleEnvironment;
  /** How many substitutions and brackets are open. */
  depth: number;
  /** The tokens of all the unusually long values so far. */
  bulkTokens: number;
}

/** A custom property's computed value; a cause stands for the guaranteed-invalid value. */
export type CustomValue = TokenList | Cause;

const initialValues: WeakMap<PropertyRule, TokenList> = new WeakMap();
const UNDEFINED: Cause = { kind: 'undefined', reason: 'is not defined' };
const CYCLIC: Cause = { kind: 'undefined', reason: 'depends on itself' };

/**
 * The custom properties of one style: https://drafts.csswg.org/css-variables-2/.
 * OPTIMIZATION: each is cascaded and computed when first read, so hundreds on `:root` or `*` cost an element nothing.
 */
export class CustomProperties {
  /** A registered property has been computed against `style`. */
  usesStyle: boolean = false;
  private computed: Map<string, CustomValue> | null = null;
  private resolving: { readonly name: string; isCyclic: boolean }[] | null = null;

  constructor(
    readonly context: VariableContext,
    private readonly parent: CustomProperties | null,
    private readonly steps: readonly CascadeStep[],
    /** The first element with this style; the only one, if a value reads anything from it. */
    readonly element: Element,
    /** What relative lengths in registered properties refer to. */
    public style: ComputedStyle,
  ) {}

  get(name: string): CustomValue {
    let value = this.computed?.get(name);
    if (value) return value;
    const resolving = (this.resolving ??= []);
    const start = resolving.findIndex((open) => open.name === name);
    if (start >= 0) {
      // https://drafts.csswg.org/css-values-5/#cyclic-substitution-contexts
      for (const open of resolving.slice(start)) open.isCyclic = true;
      return CYCLIC;
    }
    const open = { name, isCyclic: false };
    resolving.push(open);
    value = this.cascade(name);
    resolving.pop();
    if (open.isCyclic) value = this.invalidValue(name, CYCLIC);
    (this.computed ??= new Map()).set(name, value);
    return value;
  }

  substitute(declaration: Declaration): Substitution {
    return substituteDeclaration(declaration, this);
  }

  /** Whether a value fits the syntax that the property is registered with, if any. */
  accepts(name: string, value: TokenList): boolean {
    return wideKeywordOf(value.tokens) !== null || this.compute(name, value) !== null;
  }

  /** https://drafts.csswg.org/css-conditional-5/#style-container */
  satisfies(condition: Condition<StyleTest>): Truth {
    return evaluateCondition(condition, (test) => {
      if ('operators' in test) return isInRange(test, this);
      const { name, value } = test;
      const actual = textOf(this.get(name));
      if (!value) return actual !== textOf(this.initial(name));
      const keyword = wideKeywordOf(value);
      if (keyword) return !keyword.startsWith('revert') && actual === textOf(this.defaulted(name, keyword));
      const substituted = substituteValues(value, this);
      const wanted = substituted && this.compute(name, substituted);
      return wanted !== null && actual === textOf(wanted);
    });
  }

  private cascade(name: string): CustomValue {
    let ceiling = Infinity;
    for (const { entry, group } of this.steps) {
      const declaration = entry.level < ceiling ? group.custom?.get(name) : undefined;
      if (!declaration) continue;
      const { value, cause } = this.substitute(declaration);
      if (cause?.kind === 'limit')
        this.context.failures.report(failureFor(declaration.text, cause), declaration, entry);
      if (!value) return this.invalidValue(name, cause?.kind === 'undefined' ? UNDEFINED : (cause ?? UNDEFINED));
      const keyword = wideKeywordOf(value.tokens);
      if (keyword === 'revert-rule') continue;
      if (keyword === 'revert' || keyword === 'revert-layer') ceiling = ceilingAfter(keyword, entry.level);
      else if (keyword) return this.defaulted(name, keyword);
      else return this.compute(name, value) ?? this.defaulted(name, 'unset');
    }
    return this.defaulted(name, 'unset');
  }

  /** https://drafts.css-houdini.org/css-properties-values-api-1/#calculation-of-computed-values */
  private compute(name: string, value: TokenList): TokenList | null {
    const rule = this.context.registrations.get(name);
    if (!rule || isUniversal(rule)) return value;
    this.usesStyle = true;
    const tokens = computeRegisteredValue(rule, value.tokens, this.style, this.context.environment());
    return tokens && measure(tokens);
  }

  /** https://drafts.csswg.org/css-values-5/#invalid-at-computed-value-time */
  private invalidValue(name: string, cause: Cause): CustomValue {
    const rule = this.context.registrations.get(name);
    return !rule || isUniversal(rule) ? cause : this.defaulted(name, 'unset');
  }

  private defaulted(name: string, keyword: string): CustomValue {
    const inherits = this.context.registrations.get(name)?.inherits ?? true;
    if (keyword === 'initial' || (keyword === 'unset' && !inherits)) return this.initial(name);
    // A loop passes the ancestors that have nothing to say, since the stack is needed for substitution.
    let source = this.parent;
    while (inherits && source && !source.knows(name)) source = source.parent;
    if (!source) return this.initial(name);
    this.context.depth++;
    const value = source.get(name);
    this.context.depth--;
    return value;
  }

  private knows(name: string): boolean {
    if (this.computed?.has(name)) return true;
    for (const { group } of this.steps) if (group.custom?.has(name)) return true;
    return false;
  }

  private initial(name: string): CustomValue {
    const rule = this.context.registrations.get(name);
    if (!rule?.initialValue) return UNDEFINED;
    let value = initialValues.get(rule);
    if (!value) initialValues.set(rule, (value = measure(rule.initialValue)));
    return value;
  }
}

function isUniversal(rule: PropertyRule): boolean {
  return rule.syntax === '*';
}

function textOf(value: CustomValue): string | null {
  return 'tokens' in value ? serializeComponentValues(value.tokens) : null;
}
