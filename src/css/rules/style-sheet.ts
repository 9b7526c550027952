import type { ContainerQuery } from '../conditions/container.js';
import type { MediaQueryList } from '../conditions/media.js';
import type { CounterStyleRule } from '../descriptors/counter-style.js';
import type { FontFaceRule } from '../descriptors/font-face.js';
import type { FontFeatureValuesRule } from '../descriptors/font-feature-values.js';
import type { PropertyRule } from '../descriptors/property.js';
import type { SelectorList } from '../selectors/selector.js';
import type { DeclarationBlock } from './declaration-block.js';
import type { Problem } from './problem.js';
import type { RuleIndex } from './rule-index.js';

/** A layer's name, from the outermost part in. An anonymous layer has no parts. */
export type LayerName = readonly string[];

/** https://drafts.csswg.org/css-cascade-5/#at-import */
export interface ImportRule {
  readonly kind: 'import';
  readonly url: string;
  readonly layer: LayerName | null;
  readonly media: MediaQueryList;
}

/** https://drafts.csswg.org/css-cascade-6/#scope-atrule. Without `start`, the root is the parent of the sheet's element. */
export interface ScopeRule {
  readonly kind: 'scope';
  readonly start: SelectorList | null;
  readonly end: SelectorList | null;
  readonly outer: ScopeRule | null;
}

/** https://drafts.csswg.org/css-conditional-5/#container-rule */
export interface ContainerRule {
  readonly kind: 'container';
  readonly queries: readonly ContainerQuery[];
  readonly outer: ContainerRule | null;
}

/** The at-rule that makes a group. `@starting-style` is `never`, and `@error` here is the kind that holds rules. */
export type GroupRule =
  | { readonly kind: 'sheet' | 'error' | 'never' }
  | { readonly kind: 'media'; readonly queries: MediaQueryList }
  | { readonly kind: 'supports'; readonly holds: boolean }
  | { readonly kind: 'else'; readonly previous: GroupRule }
  | { readonly kind: 'layer'; readonly name: LayerName }
  | ImportRule
  | ScopeRule
  | ContainerRule;

/** The at-rules around a rule. A sheet holds nothing that depends on a render: each render decides about its groups. */
export interface Group {
  /** The position in `StyleSheet.groups`. */
  readonly id: number;
  readonly parent: Group | null;
  readonly rule: GroupRule;
  readonly offset: number;
  /** The innermost of each among this group and those around it. */
  readonly scope: ScopeRule | null;
  readonly container: ContainerRule | null;
}

/** A style rule, or a run of declarations nested in one. */
export interface StyleRule {
  readonly selectors: SelectorList;
  readonly block: DeclarationBlock;
  readonly group: Group;
  /** The position among the sheet's rules. */
  readonly order: number;
}

/** https://drafts.csswg.org/css-animations-1/#keyframes. Offsets run from 0 to 1. */
export interface KeyframesRule {
  readonly name: string;
  readonly offset: number;
  readonly frames: readonly { readonly offsets: readonly number[]; readonly block: DeclarationBlock }[];
}

/** An at-rule that defines something for the whole page. */
export type Definition =
  | { readonly kind: 'font-face'; readonly rule: FontFaceRule }
  | { readonly kind: 'font-feature-values'; readonly rule: FontFeatureValuesRule }
  | { readonly kind: 'counter-style'; readonly rule: CounterStyleRule }
  | { readonly kind: 'property'; readonly rule: PropertyRule }
  | { readonly kind: 'keyframes'; readonly rule: KeyframesRule };

/** A definition and where it is. */
export type PlacedDefinition = Definition & { readonly group: Group; readonly offset: number };

/** A problem and where it is. One that `waitsForMatch` is reported by the cascade, if its rule ever matches. */
export interface PlacedProblem {
  readonly problem: Problem;
  readonly offset: number;
  readonly group: Group;
  readonly waitsForMatch: boolean;
}

/** A parsed style sheet, flattened. */
export interface StyleSheet {
  readonly text: string;
  /** In order of first appearance, which is the order of layers. The first is the sheet itself. */
  readonly groups: readonly Group[];
  readonly index: RuleIndex;
  readonly definitions: readonly PlacedDefinition[];
  readonly problems: readonly PlacedProblem[];
}
