import type { Element } from '../../dom/nodes.js';

/** How a compound selector relates to the one on its left. */
export type Combinator = ' ' | '>' | '+' | '~';

export type AttributeOperator = '' | '=' | '~=' | '|=' | '^=' | '$=' | '*=';

/** `[name]` or `[name=value]`. A null namespace is any; the empty string is none. */
export interface AttributeSelector {
  readonly kind: 'attribute';
  readonly name: string;
  readonly lowerName: string;
  readonly namespace: string | null;
  readonly operator: AttributeOperator;
  readonly value: string;
  /** `in-html` is for the attributes whose values HTML compares without case. */
  readonly ignoresCase: 'always' | 'in-html' | 'never';
}

/** `:nth-child()` and its kin, `:first-child` among them. */
export interface NthSelector {
  readonly kind: 'nth';
  readonly step: number;
  readonly offset: number;
  readonly fromEnd: boolean;
  /** The siblings that count. */
  readonly among: 'all' | 'type' | SelectorList;
}

/** A pseudo-class that depends on the document alone. */
export type ElementTest = (element: Element) => boolean;

/** A simple selector other than a type selector. `:where()` and `&` are an `is`. */
export type SimpleSelector =
  | { readonly kind: 'id' | 'class'; readonly name: string }
  | AttributeSelector
  | NthSelector
  | { readonly kind: 'is' | 'not' | 'has'; readonly selectors: SelectorList }
  | { readonly kind: 'state'; readonly test: ElementTest }
  | { readonly kind: 'scope' | 'link' | 'visited' }
  /** Such as `:hover`, which is false in a still picture. */
  | { readonly kind: 'never' };

/** Conditions on one element. A null name or namespace is any. */
export interface CompoundSelector {
  /** In the first compound it has a meaning only within `:has()`. */
  readonly combinator: Combinator;
  readonly localName: string | null;
  readonly lowerName: string | null;
  readonly namespace: string | null;
  readonly simples: readonly SimpleSelector[];
}

/** https://drafts.csswg.org/selectors-4/#complex */
export interface ComplexSelector {
  /** From left to right, so the subject is last. */
  readonly compounds: readonly CompoundSelector[];
  readonly pseudoElement: string | null;
  /** The three components in one number that sorts as they do. */
  readonly specificity: number;
  /** How deep matching it can recurse. */
  readonly depth: number;
}

export type SelectorList = readonly ComplexSelector[];

export const TYPE_SPECIFICITY: number = 1;
export const CLASS_SPECIFICITY: number = 1 << 8;
export const ID_SPECIFICITY: number = 1 << 16;

/** Chromium: each component saturates at 255. */
export function addSpecificity(a: number, b: number): number {
  const sum = (mask: number): number => Math.min((a & mask) + (b & mask), mask);
  return sum(0xff0000) + sum(0xff00) + sum(0xff);
}

export function compoundOf(simple: SimpleSelector): CompoundSelector {
  return { combinator: ' ', localName: null, lowerName: null, namespace: null, simples: [simple] };
}

/** `:where(:scope)`, which is what `&` means outside a style rule. */
export const WHERE_SCOPE: SelectorList = [
  { compounds: [compoundOf({ kind: 'scope' })], pseudoElement: null, specificity: 0, depth: 1 },
];
