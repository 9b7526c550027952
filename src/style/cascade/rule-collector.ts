import type { Deadline } from '../../base/deadline.js';
import { getOrInsert } from '../../base/get-or-insert.js';
import type { Group, StyleRule } from '../../css/rules/style-sheet.js';
import { UNIVERSAL_KEY, valueKey } from '../../css/selectors/keys.js';
import { SelectorMatcher } from '../../css/selectors/match.js';
import type { ComplexSelector } from '../../css/selectors/selector.js';
import { asciiLowercase } from '../../css/syntax/code-points.js';
import type { Document, Element } from '../../dom/nodes.js';
import type { AppliedSheet } from '../sheets/apply.js';
import { USER_AGENT_LEVEL } from './levels.js';
import type { CascadeEntry } from './matched-blocks.js';
import { canOriginate } from './pseudo-elements.js';
import { ScopeMatcher } from './scopes.js';
import { mergeLinkStates } from './visited.js';

/** A rule of one render. */
export interface RuleEntry extends CascadeEntry {
  /** It has matched, and its unsupported declarations have been reported. */
  isReported: boolean;
}

/** One selector of a rule whose media and `@supports` conditions hold. */
export interface Candidate {
  readonly selector: ComplexSelector;
  readonly entry: RuleEntry;
  readonly group: Group;
  readonly order: number;
  readonly proximity: number;
  readonly ancestors: readonly Bucket[];
  readonly source: Source;
}

/** What is known about one key (see css/selectors/keys.ts). */
export interface Bucket {
  readonly key: string;
  /** Gathered from all the sheets when an element first carries the key. */
  candidates: readonly Candidate[] | null;
  /** How many ancestors of the current element carry it. */
  openCount: number;
  /** It is the key of an attribute whose values are keys too. */
  hasValueKeys: boolean;
}

interface Source {
  readonly applied: AppliedSheet;
  readonly position: number;
  readonly entries: Map<StyleRule, RuleEntry>;
  readonly scopes: ScopeMatcher;
}

const ORDERS_PER_SHEET: number = 2 ** 32;
const FEW_KEYS: number = 64;
const UNSCOPED: number = 2 ** 20;

/** Finds the rules that match each element, as the tree is walked in order. */
export class RuleCollector {
  /** OPTIMIZATION: a large sheet is asked about each key; small ones, of which a page may have thousands, are listed by key. */
  private readonly largeSources: Source[] = [];
  private readonly smallSources: Map<string, Source[]> = new Map();
  private readonly buckets: Map<string, Bucket> = new Map();
  /** OPTIMIZATION: from a name as written to its bucket, without building the key each time. */
  private readonly byClass: Map<string, Bucket> = new Map();
  private readonly byAttribute: Map<string, Bucket> = new Map();
  private readonly byTag: Map<string, Bucket> = new Map();
  private readonly universal: Bucket = this.bucket(UNIVERSAL_KEY);

  constructor(
    private readonly document: Document,
    sheets: readonly AppliedSheet[],
    private readonly matcher: SelectorMatcher,
    private readonly deadline: Deadline,
  ) {
    sheets.forEach((applied, position) => {
      const scopes = new ScopeMatcher(document, deadline, applied.owner?.parent ?? document.root);
      const source = { applied, position, entries: new Map<StyleRule, RuleEntry>(), scopes };
      const { index } = applied.sheet;
      for (const key of index.valuedAttributes) this.bucket(key).hasValueKeys = true;
      if (index.keyCount > FEW_KEYS) this.largeSources.push(source);
      else for (const key of index.keys()) getOrInsert(this.smallSources, key, () => []).push(source);
    });
  }

  bucketsOf(element: Element): Bucket[] {
    const buckets = [this.universal, this.named(this.byTag, '', element.localName)];
    for (const name of element.classNames) buckets.push(this.named(this.byClass, '.', name));
    for (const { name, value } of element.attributes) {
      const bucket = this.named(this.byAttribute, '[', name);
      buckets.push(bucket);
      if (bucket.hasValueKeys) buckets.push(this.bucket(valueKey(name, value)));
    }
    if (element.id !== '') buckets.push(this.bucket(`#${asciiLowercase(element.id)}`));
    return buckets;
  }

  /** Call with 1 before the children of the element that has these buckets, and with -1 after them. */
  countAsAncestor(buckets: readonly Bucket[], change: 1 | -1): void {
    for (const bucket of buckets) bucket.openCount += change;
  }

  /** The matches of an element and its pseudo-elements, in ascending order. Container queries are left to the caller. */
  collect(element: Element, buckets: readonly Bucket[], visitedLink: Element | null): Candidate[] {
    const matches = this.match(element, buckets, this.matcher);
    if (!visitedLink) return matches.sort(byPrecedence);
    const matcher = new SelectorMatcher(this.document, this.deadline, this.document.root, visitedLink);
    return mergeLinkStates(matches, this.match(element, buckets, matcher)).sort(byPrecedence);
  }

  private match(element: Element, buckets: readonly Bucket[], matcher: SelectorMatcher): Candidate[] {
    const matches: Candidate[] = [];
    for (const bucket of buckets) {
      const candidates = (bucket.candidates ??= this.gather(bucket.key));
      this.deadline.tick();
      for (const candidate of candidates) {
        const { selector, group } = candidate;
        if (!allAreOpen(candidate.ancestors)) continue;
        if (selector.pseudoElement !== null && !canOriginate(element, selector.pseudoElement)) continue;
        if (group.scope) {
          const proximity = candidate.source.scopes.proximity(group.scope, selector, element);
          if (proximity !== null) matches.push({ ...candidate, proximity });
        } else if (matcher.matches(selector, element)) {
          matches.push(candidate);
        }
      }
    }
    return matches;
  }

  private gather(key: string): Candidate[] {
    const candidates: Candidate[] = [];
    for (const source of this.largeSources.concat(this.smallSources.get(key) ?? [])) {
      const { sheet, layers, locate } = source.applied;
      for (const indexed of sheet.index.selectorsFor(key) ?? []) {
        const { rule, selector } = indexed;
        const { block, group } = rule;
        const level = layers[group.id]?.level;
        if (level === undefined) continue;
        const entry = getOrInsert(source.entries, rule, () => ({
          block,
          level,
          locate: level === USER_AGENT_LEVEL ? null : locate,
          isReported: false,
        }));
        const ancestors = indexed.ancestorKeys.map((ancestor) => this.bucket(ancestor));
        candidates.push({
          selector,
          entry,
          group,
          order: source.position * ORDERS_PER_SHEET + rule.order,
          proximity: UNSCOPED,
          ancestors,
          source,
        });
      }
    }
    return candidates;
  }

  private named(byName: Map<string, Bucket>, prefix: string, name: string): Bucket {
    let bucket = byName.get(name);
    if (!bucket) byName.set(name, (bucket = this.bucket(prefix + asciiLowercase(name))));
    return bucket;
  }

  private bucket(key: string): Bucket {
    return getOrInsert(this.buckets, key, emptyBucket);
  }
}

function emptyBucket(key: string): Bucket {
  return { key, candidates: null, openCount: 0, hasValueKeys: false };
}

/** OPTIMIZATION: most selectors with a combinator fail for want of an ancestor, which is known without a walk. */
function allAreOpen(buckets: readonly Bucket[]): boolean {
  for (const bucket of buckets) if (bucket.openCount === 0) return false;
  return true;
}

/** https://drafts.csswg.org/css-cascade-6/#cascade-sort */
function byPrecedence(a: Candidate, b: Candidate): number {
  return (
    a.entry.level - b.entry.level ||
    a.selector.specificity - b.selector.specificity ||
    b.proximity - a.proximity ||
    a.order - b.order
  );
}
