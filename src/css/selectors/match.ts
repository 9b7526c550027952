import type { Deadline } from '../../base/deadline.js';
import { getOrInsert } from '../../base/get-or-insert.js';
import { HTML_NAMESPACE, type Document, type Element } from '../../dom/nodes.js';
import { asciiLowercase } from '../syntax/code-points.js';
import { isLink } from './element-state.js';
import { matchesAttribute } from './match-attribute.js';
import type { ComplexSelector, CompoundSelector, NthSelector, SelectorList, SimpleSelector } from './selector.js';
import { SiblingPositions, type SiblingPosition } from './sibling-positions.js';

/**
 * A failure says how much of the search it rules out, which keeps matching from backtracking exponentially:
 * only this element, also its earlier siblings, or also its ancestors.
 */
type Outcome = 'match' | 'fails-here' | 'fails-for-siblings' | 'fails-everywhere';

const SHALLOW_DEPTH: number = 4;

type Compounds = readonly CompoundSelector[];

/** https://drafts.csswg.org/selectors-4/#match-against-element, for one document, scoping root and visited link. */
export class SelectorMatcher {
  private readonly isQuirks: boolean;
  private readonly positions: Map<NthSelector['among'], SiblingPositions> = new Map();
  /** OPTIMIZATION: searches along siblings and for `:has()` overlap, and would take quadratic time if repeated. */
  private readonly earlierSiblingSearches: Map<CompoundSelector, Map<Element, Outcome>> = new Map();
  private readonly forwardSearches: Map<CompoundSelector, Map<Element, boolean>> = new Map();
  private readonly deepMatches: Map<ComplexSelector, Map<Element, boolean>> = new Map();

  constructor(
    private readonly document: Document,
    private readonly deadline: Deadline,
    private readonly scopingRoot: Element = document.root,
    private readonly visitedLink: Element | null = null,
  ) {
    this.isQuirks = document.mode === 'quirks';
  }

  /** Whether the element is the selector's subject, or would originate its pseudo-element. */
  matches({ compounds }: ComplexSelector, element: Element): boolean {
    return this.matchFrom(compounds, compounds.length - 1, element) === 'match';
  }

  matchesAny(selectors: SelectorList, element: Element): boolean {
    this.deadline.tick();
    for (const selector of selectors) {
      if (selector.depth > SHALLOW_DEPTH ? this.matchesDeep(selector, element) : this.matches(selector, element))
        return true;
    }
    return false;
  }

  positionOf(element: Element, among: NthSelector['among']): SiblingPosition {
    const groupOf = (sibling: Element): string | boolean => {
      if (among === 'type')
        return sibling.namespace === HTML_NAMESPACE ? sibling.localName : `${sibling.localName} ${sibling.namespace}`;
      return among === 'all' || this.matchesAny(among, sibling);
    };
    return getOrInsert(this.positions, among, () => new SiblingPositions(groupOf)).of(element);
  }

  /** Combinators inside nested `:is()`, `:not()` or `&` would take exponential time if outcomes were not remembered. */
  private matchesDeep(selector: ComplexSelector, element: Element): boolean {
    const known = getOrInsert(this.deepMatches, selector, () => new Map<Element, boolean>());
    let matches = known.get(element);
    if (matches === undefined) known.set(element, (matches = this.matches(selector, element)));
    return matches;
  }

  private matchFrom(compounds: Compounds, index: number, element: Element): Outcome {
    if (!this.matchesCompound(compounds[index], element)) return 'fails-here';
    if (index === 0) return 'match';
    switch (compounds[index].combinator) {
      case ' ':
        return this.searchAncestors(compounds, index - 1, element);
      case '>': {
        const outcome = element.parent ? this.matchFrom(compounds, index - 1, element.parent) : 'fails-everywhere';
        return outcome === 'fails-here' ? 'fails-for-siblings' : outcome;
      }
      case '+':
        return element.previousElement
          ? this.matchFrom(compounds, index - 1, element.previousElement)
          : 'fails-for-siblings';
      case '~':
        return this.searchEarlierSiblings(compounds, index - 1, element);
    }
  }

  private searchAncestors(compounds: Compounds, index: number, element: Element): Outcome {
    for (let ancestor = element.parent; ancestor; ancestor = ancestor.parent) {
      const outcome = this.matchFrom(compounds, index, ancestor);
      if (outcome === 'match' || outcome === 'fails-everywhere') return outcome;
    }
    return 'fails-everywhere';
  }

  private searchEarlierSiblings(compounds: Compounds, index: number, element: Element): Outcome {
    const known = getOrInsert(this.earlierSiblingSearches, compounds[index], () => new Map<Element, Outcome>());
    let outcome = known.get(element) ?? 'fails-here';
    for (let sibling = element.previousElement; outcome === 'fails-here'; sibling = sibling.previousElement) {
      if (!sibling) {
        outcome = 'fails-for-siblings';
        break;
      }
      this.deadline.tick();
      outcome = this.matchFrom(compounds, index, sibling);
      if (outcome === 'fails-here') outcome = known.get(sibling) ?? outcome;
    }
    known.set(element, outcome);
    return outcome;
  }

  private matchesCompound(compound: CompoundSelector, element: Element): boolean {
    if (compound.localName !== null) {
      if (element.localName !== (this.isHtml(element) ? compound.lowerName : compound.localName)) return false;
    }
    if (compound.namespace !== null && compound.namespace !== element.namespace) return false;
    for (const simple of compound.simples) if (!this.matchesSimple(simple, element)) return false;
    return true;
  }

  private matchesSimple(simple: SimpleSelector, element: Element): boolean {
    switch (simple.kind) {
      case 'class':
        if (element.classNames.includes(simple.name)) return true;
        return this.isQuirks && element.classNames.some((name) => equalsIgnoringCase(name, simple.name));
      case 'id':
        return element.id === simple.name || (this.isQuirks && equalsIgnoringCase(element.id, simple.name));
      case 'attribute':
        return matchesAttribute(simple, element, this.isHtml(element));
      case 'state':
        return simple.test(element);
      case 'is':
        return this.matchesAny(simple.selectors, element);
      case 'not':
        return !this.matchesAny(simple.selectors, element);
      case 'has':
        return simple.selectors.some(({ compounds }) => this.searchForward(compounds, 0, element));
      case 'nth':
        return this.matchesNth(simple, element);
      case 'scope':
        return element === this.scopingRoot;
      case 'link':
        return element !== this.visitedLink && isLink(element);
      case 'visited':
        return element === this.visitedLink;
      case 'never':
        return false;
    }
  }

  /** Whether it is an HTML element in an HTML document, whose names have no case. */
  isHtml(element: Element): boolean {
    return !this.document.isXml && element.namespace === HTML_NAMESPACE;
  }

  private matchesNth({ step, offset, fromEnd, among }: NthSelector, element: Element): boolean {
    if (typeof among !== 'string' && !this.matchesAny(among, element)) return false;
    const { index, group } = this.positionOf(element, among);
    const distance = (fromEnd ? group.count + 1 - index : index) - offset;
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  }

  /** https://drafts.csswg.org/selectors-4/#relational: whether the compounds from `index` on match after `anchor`. */
  private searchForward(compounds: Compounds, index: number, anchor: Element): boolean {
    if (index === compounds.length) return true;
    const compound = compounds[index];
    const known = getOrInsert(this.forwardSearches, compound, () => new Map<Element, boolean>());
    let found = known.get(anchor);
    if (found !== undefined) return found;
    this.deadline.tick();
    const fits = (element: Element): boolean =>
      this.matchesCompound(compound, element) && this.searchForward(compounds, index + 1, element);
    if (compound.combinator === '~') return searchLaterSiblings(anchor, fits, known);
    if (compound.combinator === '+') {
      found = anchor.nextElement !== null && fits(anchor.nextElement);
    } else {
      const descends = compound.combinator === ' ';
      found = anchor.children.some(
        (child) =>
          child.kind === 'element' && (fits(child) || (descends && this.searchForward(compounds, index, child))),
      );
    }
    known.set(anchor, found);
    return found;
  }
}

/** The answer holds for every sibling that the search passes, so it is noted for each of them. */
function searchLaterSiblings(
  anchor: Element,
  fits: (element: Element) => boolean,
  known: Map<Element, boolean>,
): boolean {
  const passed = [anchor];
  let found: boolean | undefined;
  for (let sibling = anchor.nextElement; sibling; sibling = sibling.nextElement) {
    found = fits(sibling) || known.get(sibling);
    if (found !== undefined) break;
    passed.push(sibling);
  }
  for (const element of passed) known.set(element, found ?? false);
  return found ?? false;
}

function equalsIgnoringCase(a: string, b: string): boolean {
  return a.length === b.length && asciiLowercase(a) === asciiLowercase(b);
}
