import type { ComputeContext } from '../specified.js';
import { toCanonicalUnit, type Unit } from '../units.js';

/**
 * https://drafts.csswg.org/css-values-4/#calculation-tree
 *
 * A variable is known only after the value is computed: the base of a percentage, or a channel of an origin colour.
 */
export type CalculationNode =
  | number
  | { readonly kind: 'dimension'; readonly value: number; readonly unit: Unit }
  | { readonly kind: 'variable'; readonly factor: number; readonly index: number }
  | { readonly kind: 'operation'; readonly apply: Operator; readonly operands: readonly CalculationNode[] };

export type Operator = (operands: readonly number[]) => number;

/** A tree whose units are worked out. */
export type Formula = (variables: readonly number[]) => number;

export function bindUnits(node: CalculationNode, context: ComputeContext): Formula {
  if (typeof node === 'number') return () => node;
  if (node.kind === 'variable') return (variables) => node.factor * variables[node.index];
  if (node.kind === 'dimension') {
    const value = toCanonicalUnit(node.value, node.unit, context);
    return () => value;
  }
  const operands = node.operands.map((operand) => bindUnits(operand, context));
  return (variables) => node.apply(operands.map((operand) => operand(variables)));
}

export function containsLeaf(node: CalculationNode, kind: 'dimension' | 'variable'): boolean {
  if (typeof node === 'number') return false;
  return node.kind === 'operation' ? node.operands.some((operand) => containsLeaf(operand, kind)) : node.kind === kind;
}
