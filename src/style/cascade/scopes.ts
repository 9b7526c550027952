import type { Deadline } from '../../base/deadline.js';
import { getOrInsert } from '../../base/get-or-insert.js';
import type { ScopeRule } from '../../css/rules/style-sheet.js';
import { SelectorMatcher } from '../../css/selectors/match.js';
import type { ComplexSelector } from '../../css/selectors/selector.js';
import type { Document, Element } from '../../dom/nodes.js';

/** One scope that an `@scope` rule makes, within a scope of the rule around it. */
interface Scope {
  readonly root: Element;
  readonly outer: Scope | null;
}

/** https://drafts.csswg.org/css-cascade-6/#scoped-styles, for the rules of one sheet. */
export class ScopeMatcher {
  private readonly matchers: Map<Element, SelectorMatcher> = new Map();
  private readonly scopes: Map<ScopeRule, Map<Element, readonly Scope[]>> = new Map();

  constructor(
    private readonly document: Document,
    private readonly deadline: Deadline,
    /** The root of an `@scope` that names none. */
    private readonly implicitRoot: Element,
  ) {}

  /** https://drafts.csswg.org/css-cascade-6/#cascade-proximity: generations up to the nearest root under which it matches. */
  proximity(rule: ScopeRule, selector: ComplexSelector, element: Element): number | null {
    const scope = this.scopesAround(rule, element).findLast(({ root }) =>
      this.matcherFor(root).matches(selector, element),
    );
    if (!scope) return null;
    let generations = 0;
    for (let inner = element; inner !== scope.root && inner.parent; inner = inner.parent) generations++;
    return generations;
  }

  /** From the farthest root to the nearest. */
  private scopesAround(rule: ScopeRule, element: Element): readonly Scope[] {
    const known = getOrInsert(this.scopes, rule, () => new Map<Element, readonly Scope[]>());
    const unknown: Element[] = [];
    let ancestor: Element | null = element;
    for (; ancestor && !known.has(ancestor); ancestor = ancestor.parent) unknown.push(ancestor);
    let scopes = (ancestor && known.get(ancestor)) ?? [];
    for (const next of unknown.reverse()) known.set(next, (scopes = this.advance(rule, scopes, next)));
    return scopes;
  }

  /** The scopes that an element is in, given those of its parent. */
  private advance(rule: ScopeRule, inherited: readonly Scope[], element: Element): readonly Scope[] {
    this.deadline.tick();
    const { start, end } = rule;
    const outers = rule.outer ? this.scopesAround(rule.outer, element) : [null];
    const outer = outers.findLast((candidate) =>
      start
        ? this.matcherFor(candidate?.root ?? this.document.root).matchesAny(start, element)
        : element === this.implicitRoot,
    );
    const scopes = outer === undefined ? inherited : [...inherited, { root: element, outer }];
    if (!end && !rule.outer) return scopes;
    return scopes.filter(
      (scope) =>
        outers.some((open) => open === scope.outer) && !(end && this.matcherFor(scope.root).matchesAny(end, element)),
    );
  }

  private matcherFor(root: Element): SelectorMatcher {
    return getOrInsert(this.matchers, root, () => new SelectorMatcher(this.document, this.deadline, root));
  }
}
