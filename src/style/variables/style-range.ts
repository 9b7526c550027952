import type { StyleRange } from '../../css/conditions/container.js';
import { compare } from '../../css/conditions/feature.js';
import { isCustomPropertyName } from '../../css/rules/declaration-syntax.js';
import type { ComponentValue } from '../../css/syntax/component-value.js';
import { evaluateQuantity } from '../../css/values/quantity.js';
import type { CustomProperties } from './custom-properties.js';
import { substituteValues } from './substitute.js';

interface Quantity {
  readonly type: 'number' | 'percentage' | 'length';
  readonly value: number;
}

/** https://drafts.csswg.org/css-conditional-5/#typedef-style-range: false unless the operands are of one type. */
export function isInRange({ operands, operators }: StyleRange, custom: CustomProperties): boolean {
  const quantities = operands.map((operand) => quantityOf(operand, custom));
  return operators.every((operator, index) => {
    const left = quantities[index];
    const right = quantities[index + 1];
    return (
      left !== null && right !== null && areComparable(left, right) && compare(left.value, operator, right.value, 0)
    );
  });
}

function areComparable(a: Quantity, b: Quantity): boolean {
  const isLength = ({ type, value }: Quantity): boolean => type === 'length' || (type === 'number' && value === 0);
  return a.type === b.type || (isLength(a) && isLength(b));
}

function quantityOf(operand: readonly ComponentValue[], custom: CustomProperties): Quantity | null {
  const [first] = operand;
  const isName = operand.length === 1 && first.type === 'ident' && isCustomPropertyName(first.value);
  const tokens = substituteValues(
    isName ? [{ type: 'function', name: 'var', values: operand }] : operand,
    custom,
  )?.tokens;
  if (tokens?.length !== 1) return null;
  const [token] = tokens;
  if (token.type === 'percentage') return token;
  const { root, viewport } = custom.context.environment();
  const bases = { fontSize: custom.style.fontSize, rootFontSize: (root ?? custom.style).fontSize, viewport };
  for (const type of ['number', 'length'] as const) {
    const value = evaluateQuantity(token, type, bases);
    if (value !== null) return { type, value };
  }
  return null;
}
