import { isCustomPropertyName, splitDeclaration } from '../rules/declaration-syntax.js';
import type { ComponentValue, FunctionValue, SimpleBlock } from '../syntax/component-value.js';
import { splitAtCommas, withoutWhitespace } from '../syntax/parse-values.js';
import { parseCondition, testsOf, type Condition } from './condition.js';
import { parseFeature, splitAtOperators, type FeatureTest, type Operator } from './feature.js';

/** `style(--name: value)`; `style(--name)`, whose value is null; or a range such as `style(1 < --name < 5)`. */
export type StyleTest = { readonly name: string; readonly value: readonly ComponentValue[] | null } | StyleRange;

/** Each operator compares the operands on either side of it. */
export interface StyleRange {
  readonly operands: readonly (readonly ComponentValue[])[];
  readonly operators: readonly Operator[];
}

/** One test of a container. */
export type ContainerTest =
  | { readonly kind: 'size'; readonly feature: FeatureTest }
  | { readonly kind: 'style'; readonly condition: Condition<StyleTest> };

/** https://drafts.csswg.org/css-conditional-5/#typedef-container-condition */
export interface ContainerQuery {
  readonly name: string | null;
  readonly condition: Condition<ContainerTest> | null;
  /** The size features that it asks for, which decide the containers that can answer. */
  readonly sizeFeatures: readonly string[];
  /** It holds a test that Platen cannot answer, so that it never matches. */
  readonly hasUnknownTest: boolean;
}

const RESERVED_NAMES: RegExp = /^(?:none|and|or|default|initial|inherit|unset|revert(?:-layer|-rule)?)$/;

/** The prelude of `@container`, or null if it is invalid. */
export function parseContainerQueries(values: readonly ComponentValue[]): ContainerQuery[] | null {
  const queries = splitAtCommas(values).map(parseContainerQuery);
  return queries.every((query) => query !== null) ? queries : null;
}

function parseContainerQuery(values: readonly ComponentValue[]): ContainerQuery | null {
  const [first] = values;
  const isNamed = first?.type === 'ident' && first.lower !== 'not';
  if (isNamed && RESERVED_NAMES.test(first.lower)) return null;
  const name = isNamed ? first.value : null;
  if (isNamed && values.length === 1) return { name, condition: null, sizeFeatures: [], hasUnknownTest: false };
  const condition = parseCondition(isNamed ? values.slice(1) : values, parseContainerTest);
  if (!condition) return null;
  const tests = testsOf(condition);
  const sizeFeatures = tests.flatMap((test) => (test?.kind === 'size' ? [test.feature.name] : []));
  return { name, condition, sizeFeatures, hasUnknownTest: tests.includes(null) };
}

function parseContainerTest(value: FunctionValue | SimpleBlock): ContainerTest | null {
  if (value.type === 'block') {
    const feature = parseFeature(value.values);
    return feature && { kind: 'size', feature };
  }
  const condition = value.name === 'style' ? parseStyleQuery(value.values) : null;
  return condition && { kind: 'style', condition };
}

/** https://drafts.csswg.org/css-conditional-5/#typedef-style-query. Chromium: only custom properties can be tested. */
export function parseStyleQuery(values: readonly ComponentValue[]): Condition<StyleTest> | null {
  const condition = parseCondition([{ type: 'block', open: '(', values }], parseStyleTest);
  return condition && !testsOf(condition).includes(null) ? condition : null;
}

function parseStyleTest({ type, values }: FunctionValue | SimpleBlock): StyleTest | null {
  if (type !== 'block') return null;
  const range = splitAtOperators(values);
  if (range.operators.length > 0 && !range.operators.includes(':')) return range.operators.length <= 2 ? range : null;
  const [first, second] = withoutWhitespace(values);
  if (first?.type !== 'ident' || !isCustomPropertyName(first.value)) return null;
  return second ? splitDeclaration(values) : { name: first.value, value: null };
}
