import { appended } from '../../base/appended.js';
import type { ComponentValue, FunctionValue, IdentToken } from '../syntax/component-value.js';
import { isDelim, isKeyword, splitAtCommas, trimWhitespace } from '../syntax/parse-values.js';
import { parseAnPlusB } from './an-plus-b.js';
import { directionOf, matchesLanguage } from './element-state.js';
import { parseAttributeSelector } from './parse-attribute.js';
import { pseudoClassNamed } from './pseudo-classes.js';
import {
  LEGACY_PSEUDO_ELEMENTS,
  allowsPseudoClassAfter,
  allowsPseudoElementAfter,
  canonicalPseudoElement,
  pseudoElementName,
} from './pseudo-elements.js';
import { readQualifiedName, type Namespaces } from './qualified-name.js';
import {
  CLASS_SPECIFICITY,
  ID_SPECIFICITY,
  TYPE_SPECIFICITY,
  WHERE_SCOPE,
  addSpecificity,
  compoundOf,
  type Combinator,
  type ComplexSelector,
  type CompoundSelector,
  type SelectorList,
  type SimpleSelector,
} from './selector.js';

/** Where a selector list stands. */
export interface SelectorContext {
  readonly namespaces: Namespaces;
  /** What `&` stands for: the enclosing style rule's selectors, `WHERE_SCOPE` in `@scope`, or null at the top. */
  readonly parent: SelectorList | null;
  /** For `@supports selector()`, where `:is()` forgives nothing. */
  readonly isUnforgiving?: boolean;
}

/** What is special about the place of one complex selector. */
interface Place {
  readonly isArgument: boolean;
  readonly isRelative: boolean;
  readonly isInHas: boolean;
}

/** Matching recurses once for each compound, so a longer selector could overflow the stack. */
const MAX_SELECTOR_DEPTH: number = 500;
const COMBINATORS: readonly Combinator[] = ['>', '+', '~'];
const NTH_FUNCTION: RegExp = /^nth-(last-)?(child|of-type)$/;

/** https://drafts.csswg.org/selectors-4/#parse-selector; null if any selector of the list is invalid. */
export function parseSelectorList(values: readonly ComponentValue[], context: SelectorContext): SelectorList | null {
  const place = { isArgument: false, isRelative: context.parent !== null, isInHas: false };
  let selectors: ComplexSelector[] = [];
  for (const part of splitAtCommas(values)) {
    const selector = new ComplexSelectorParser(part, context, place).parse();
    if (!selector) return null;
    selectors = appended(selectors, selector);
  }
  return selectors;
}

/** Parses one complex selector after https://drafts.csswg.org/selectors-4/#grammar. */
class ComplexSelectorParser {
  private index: number = 0;
  private specificity: number = 0;
  private innerDepth: number = 0;
  private pseudoElement: string | null = null;
  private mentionsParent: boolean = false;
  private simples: SimpleSelector[] = [];

  constructor(
    private readonly values: readonly ComponentValue[],
    private readonly context: SelectorContext,
    private readonly place: Place,
  ) {}

  parse(): ComplexSelector | null {
    const leading = this.place.isRelative ? this.combinator() : null;
    let compounds: CompoundSelector[] = [];
    for (let combinator: Combinator | null = leading ?? ' '; ;) {
      const compound = this.compound(combinator);
      if (!compound) return null;
      compounds = appended(compounds, compound);
      if (this.index === this.values.length) break;
      combinator = this.pseudoElement === null ? this.combinator() : null;
      if (!combinator) return null;
    }
    // https://drafts.csswg.org/css-nesting-1/#syntax: a nested selector is relative unless it places its parent itself.
    if (this.place.isRelative && !this.place.isArgument && (leading || !this.mentionsParent)) {
      compounds.unshift(compoundOf(this.parentSelector()));
    }
    const depth = compounds.length + this.innerDepth;
    const pseudoElement = this.pseudoElement && canonicalPseudoElement(this.pseudoElement);
    return depth > MAX_SELECTOR_DEPTH ? null : { compounds, pseudoElement, specificity: this.specificity, depth };
  }

  private combinator(): Combinator | null {
    const hasSpace = this.skipWhitespace();
    const value = this.values[this.index];
    const explicit = value?.type === 'delim' && COMBINATORS.find((combinator) => combinator === value.value);
    if (!explicit) return hasSpace ? ' ' : null;
    this.index++;
    this.skipWhitespace();
    return explicit;
  }

  private skipWhitespace(): boolean {
    const start = this.index;
    while (this.values[this.index]?.type === 'whitespace') this.index++;
    return this.index > start;
  }

  private compound(combinator: Combinator): CompoundSelector | null {
    const start = this.index;
    const type = readQualifiedName(this.values, start, this.context.namespaces);
    if (type) this.index = type.end;
    if (type?.name) this.weigh(TYPE_SPECIFICITY);
    this.simples = [];
    while (!this.isAtCompoundEnd()) if (!this.simple()) return null;
    if (this.index === start) return null;

    let namespace = type?.namespace;
    if (namespace === undefined) {
      const isBareArgumentSubject = !type && this.place.isArgument && this.index === this.values.length;
      namespace = isBareArgumentSubject ? null : (this.context.namespaces.get('') ?? null);
    }
    return {
      combinator,
      localName: type?.name?.value ?? null,
      lowerName: type?.name?.lower ?? null,
      namespace,
      simples: this.simples,
    };
  }

  private isAtCompoundEnd(): boolean {
    const value = this.values[this.index];
    if (value?.type === 'delim') return value.value !== '.' && value.value !== '&';
    return value === undefined || value.type === 'whitespace';
  }

  private simple(): boolean {
    const value = this.values[this.index++];
    if (value.type === 'colon') return this.pseudo();
    if (this.pseudoElement !== null) return false;
    if (value.type === 'hash') return value.isId && this.add({ kind: 'id', name: value.value }, ID_SPECIFICITY);
    if (isDelim(value, '&')) return this.add(this.parentSelector(), 0);
    if (isDelim(value, '.')) {
      const name = this.values[this.index++];
      return name?.type === 'ident' && this.add({ kind: 'class', name: name.value }, CLASS_SPECIFICITY);
    }
    if (value.type !== 'block' || value.open !== '[') return false;
    return this.add(parseAttributeSelector(value.values, this.context.namespaces), CLASS_SPECIFICITY);
  }

  private pseudo(): boolean {
    const hasTwoColons = this.values[this.index]?.type === 'colon';
    if (hasTwoColons) this.index++;
    const value = this.values[this.index++];
    if (value?.type !== 'ident' && value?.type !== 'function') return false;
    const name = value.type === 'ident' ? value.lower : value.name;
    if (hasTwoColons || LEGACY_PSEUDO_ELEMENTS.has(name)) return this.addPseudoElement(value);
    if (this.pseudoElement !== null) {
      // A pseudo-element is in no state.
      this.simples = appended(this.simples, { kind: 'never' });
      if (!allowsPseudoClassAfter(this.pseudoElement, name === 'not' ? negatedPseudoClass(value) : name)) return false;
    }
    if (value.type === 'function') return this.functionalPseudoClass(value);
    const simples = pseudoClassNamed(name);
    if (name === 'scope' && this.context.parent === WHERE_SCOPE) this.mentionsParent = true;
    this.weigh(CLASS_SPECIFICITY);
    return simples !== null && simples.every((simple) => this.add(simple, 0));
  }

  private addPseudoElement(value: IdentToken | FunctionValue): boolean {
    const name = this.place.isArgument ? null : pseudoElementName(value);
    if (name === null) return false;
    if (value.type === 'function' && name === 'slotted' && this.compoundList(value.values)?.length !== 1) return false;
    if (this.pseudoElement !== null) {
      if (!allowsPseudoElementAfter(this.pseudoElement, name)) return false;
      this.simples = appended(this.simples, { kind: 'never' });
    }
    this.pseudoElement = name;
    this.weigh(TYPE_SPECIFICITY);
    return true;
  }

  private functionalPseudoClass({ name, values }: FunctionValue): boolean {
    switch (name) {
      case 'is':
        return this.addList('is', this.argumentList(values, true), highestSpecificity);
      case 'where':
        return this.addList('is', this.argumentList(values, true), () => 0);
      case '-webkit-any':
        return this.addList('is', this.compoundList(values), () => CLASS_SPECIFICITY);
      case 'not':
        return this.addList('not', this.argumentList(values, false), highestSpecificity);
      case 'has':
        return !this.place.isInHas && this.addList('has', this.argumentList(values, false, true), highestSpecificity);
      case 'host':
      case 'host-context':
        return this.compoundList(values)?.length === 1 && this.add({ kind: 'never' }, CLASS_SPECIFICITY);
      default:
        return this.add(
          NTH_FUNCTION.test(name) ? this.nth(name, values) : parseKeywordPseudoClass(name, values),
          CLASS_SPECIFICITY,
        );
    }
  }

  private nth(name: string, values: readonly ComponentValue[]): SimpleSelector | null {
    const isOfType = name.endsWith('type');
    const of = isOfType ? -1 : values.findIndex((value) => isKeyword(value, 'of'));
    const positions = parseAnPlusB(of < 0 ? values : values.slice(0, of));
    const filter = of < 0 ? undefined : this.argumentList(values.slice(of + 1), false);
    if (!positions || filter === null) return null;
    if (filter) this.weigh(highestSpecificity(filter));
    return { kind: 'nth', ...positions, fromEnd: name.includes('last'), among: filter ?? (isOfType ? 'type' : 'all') };
  }

  private argumentList(
    values: readonly ComponentValue[],
    isForgiving: boolean,
    isRelative: boolean = false,
  ): SelectorList | null {
    const place = { isArgument: true, isRelative, isInHas: isRelative || this.place.isInHas };
    let selectors: ComplexSelector[] = [];
    for (const part of splitAtCommas(values)) {
      const parser = new ComplexSelectorParser(part, this.context, place);
      const selector = parser.parse();
      this.mentionsParent ||= parser.mentionsParent;
      if (selector) selectors = appended(selectors, selector);
      else if (!isForgiving || this.context.isUnforgiving) return null;
    }
    this.nest(selectors);
    return selectors;
  }

  private compoundList(values: readonly ComponentValue[]): SelectorList | null {
    const selectors = this.argumentList(values, false);
    return selectors?.every(({ compounds }) => compounds.length === 1) ? selectors : null;
  }

  /** https://drafts.csswg.org/css-nesting-1/#nest-selector: like `:is()`, it cannot stand for a pseudo-element. */
  private parentSelector(): SimpleSelector {
    const selectors = (this.context.parent ?? WHERE_SCOPE).filter(({ pseudoElement }) => pseudoElement === null);
    this.mentionsParent = true;
    this.weigh(highestSpecificity(selectors));
    this.nest(selectors);
    return { kind: 'is', selectors };
  }

  private addList(
    kind: 'is' | 'not' | 'has',
    selectors: SelectorList | null,
    weigh: (list: SelectorList) => number,
  ): boolean {
    return selectors !== null && this.add({ kind, selectors }, weigh(selectors));
  }

  private add(simple: SimpleSelector | null, specificity: number): boolean {
    if (simple) this.simples = appended(this.simples, simple);
    this.weigh(specificity);
    return simple !== null;
  }

  private weigh(specificity: number): void {
    this.specificity = addSpecificity(this.specificity, specificity);
  }

  private nest(selectors: SelectorList): void {
    for (const { depth } of selectors) this.innerDepth = Math.max(this.innerDepth, depth + 1);
  }
}

function highestSpecificity(selectors: SelectorList): number {
  return selectors.reduce((highest, { specificity }) => Math.max(highest, specificity), 0);
}

/** The `x` of `:not(:x)`. */
function negatedPseudoClass(not: IdentToken | FunctionValue): string {
  const [colon, name] = not.type === 'function' ? trimWhitespace(not.values) : [];
  return colon?.type === 'colon' && name?.type === 'ident' ? name.lower : 'not';
}

function parseKeywordPseudoClass(name: string, values: readonly ComponentValue[]): SimpleSelector | null {
  const parts = splitAtCommas(values);
  const [keyword] = parts[0];
  if (keyword?.type !== 'ident' || parts.some((part) => part.length !== 1)) return null;
  if (name === 'active-view-transition-type') return { kind: 'never' };
  if (parts.length > 1) return null;
  if (name === 'lang') return { kind: 'state', test: (element) => matchesLanguage(element, keyword.lower) };
  if (name === 'dir') return { kind: 'state', test: (element) => directionOf(element) === keyword.lower };
  return name === 'state' ? { kind: 'never' } : null;
}
