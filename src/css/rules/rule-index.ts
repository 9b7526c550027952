import { appended } from '../../base/appended.js';
import { ancestorKeys, attributeKeyIn, subjectKeys } from '../selectors/keys.js';
import type { ComplexSelector } from '../selectors/selector.js';
import type { StyleRule } from './style-sheet.js';

/** One selector of a rule. */
export class IndexedSelector {
  private required: readonly string[] | null = null;

  constructor(
    readonly selector: ComplexSelector,
    readonly rule: StyleRule,
  ) {}

  get ancestorKeys(): readonly string[] {
    return (this.required ??= ancestorKeys(this.selector));
  }
}

/** A sheet's selectors by the key of their subject, so that an element is tried against few of them. */
export class RuleIndex {
  private readonly buckets: Map<string, IndexedSelector[]> = new Map();
  /** The keys of the attributes by whose values some selectors are filed. */
  readonly valuedAttributes: Set<string> = new Set();

  add(rule: StyleRule): void {
    for (const selector of rule.selectors) {
      const entry = new IndexedSelector(selector, rule);
      for (const key of subjectKeys(selector)) {
        const attribute = attributeKeyIn(key);
        if (attribute !== null) this.valuedAttributes.add(attribute);
        this.buckets.set(key, appended(this.buckets.get(key) ?? [], entry));
      }
    }
  }

  get keyCount(): number {
    return this.buckets.size;
  }

  keys(): Iterable<string> {
    return this.buckets.keys();
  }

  selectorsFor(key: string): readonly IndexedSelector[] | undefined {
    return this.buckets.get(key);
  }
}
