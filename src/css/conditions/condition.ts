import type { ComponentValue, FunctionValue, SimpleBlock } from '../syntax/component-value.js';
import { isKeyword, isParseError, withoutWhitespace } from '../syntax/parse-values.js';

/** https://drafts.csswg.org/css-values-5/#boolean. A null test is a `<general-enclosed>`, whose truth is unknown. */
export type Condition<Test> =
  | { readonly kind: 'test'; readonly test: Test | null }
  | { readonly kind: 'not' | 'and' | 'or'; readonly operands: readonly Condition<Test>[] };

/** True, false, or null for unknown. */
export type Truth = boolean | null;

/** Reads what is in parentheses or a function, where that is not itself a condition. */
export type TestParser<Test> = (value: FunctionValue | SimpleBlock) => Test | null;

/** Parses `not A`, `A and B…` or `A or B…`; null if the values are none of these. */
export function parseCondition<Test>(
  input: readonly ComponentValue[],
  parseTest: TestParser<Test>,
): Condition<Test> | null {
  const values = withoutWhitespace(input);
  if (isKeyword(values[0], 'not')) {
    const operand = values.length === 2 ? parseOperand(values[1], parseTest) : null;
    return operand && { kind: 'not', operands: [operand] };
  }
  const kind = isKeyword(values[1], 'or') ? 'or' : 'and';
  const operands: Condition<Test>[] = [];
  for (let i = 0; i <= values.length; i += 2) {
    const operand = parseOperand(values[i], parseTest);
    if (!operand || (i + 1 < values.length && !isKeyword(values[i + 1], kind))) return null;
    operands.push(operand);
  }
  return operands.length === 1 ? operands[0] : { kind, operands };
}

function parseOperand<Test>(value: ComponentValue | undefined, parseTest: TestParser<Test>): Condition<Test> | null {
  if (value?.type !== 'function' && (value?.type !== 'block' || value.open !== '(')) return null;
  const nested = value.type === 'block' ? parseCondition(value.values, parseTest) : null;
  return nested ?? (isAnyValue(value.values) ? { kind: 'test', test: parseTest(value) } : null);
}

/** https://drafts.csswg.org/css-syntax-3/#typedef-any-value */
export function isAnyValue(values: readonly ComponentValue[]): boolean {
  return values.every((value) => {
    if (value.type === 'function' || value.type === 'block') return isAnyValue(value.values);
    return !isParseError(value);
  });
}

/** https://drafts.csswg.org/mediaqueries-4/#evaluating */
export function evaluateCondition<Test>(condition: Condition<Test>, evaluate: (test: Test) => Truth): Truth {
  if (condition.kind === 'test') return condition.test === null ? null : evaluate(condition.test);
  const truths = condition.operands.map((operand) => evaluateCondition(operand, evaluate));
  if (condition.kind === 'not') return truths[0] === null ? null : !truths[0];
  const decisive = condition.kind === 'or';
  if (truths.includes(decisive)) return decisive;
  return truths.includes(null) ? null : !decisive;
}

/** All the tests in a condition. */
export function testsOf<Test>(condition: Condition<Test>): (Test | null)[] {
  return condition.kind === 'test' ? [condition.test] : condition.operands.flatMap(testsOf);
}
