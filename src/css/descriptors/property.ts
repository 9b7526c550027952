import { PROPERTY_DESCRIPTORS as DESCRIPTORS } from '../generated/descriptors.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { trimWhitespace } from '../syntax/parse-values.js';
import { ValueStream, type ParseContext } from '../values/stream.js';
import { DEFAULT_CONTEXT } from '../values/units.js';
import { DescriptorBlock, type DescriptorDeclaration, type Report } from './descriptor.js';
import type { PropertySyntax } from './syntax-string.js';

/** A registered custom property. */
export interface PropertyRule {
  readonly name: string;
  readonly syntax: PropertySyntax;
  readonly inherits: boolean;
  /** Null for the guaranteed-invalid value. */
  readonly initialValue: readonly ComponentValue[] | null;
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#initial-value-descriptor */
function isValidInitialValue(
  syntax: PropertySyntax,
  value: readonly ComponentValue[] | null,
  context: ParseContext,
): boolean {
  if (syntax === '*') return true;
  const specified = value && syntax(new ValueStream(value, context));
  let isIndependent = true;
  specified?.({
    ...DEFAULT_CONTEXT,
    unitSize(unit) {
      isIndependent &&= unit.basis === 'viewport';
      return 1;
    },
  });
  return specified !== null && isIndependent;
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#at-property-rule */
export function parsePropertyRule<D extends DescriptorDeclaration>(
  prelude: readonly ComponentValue[],
  declarations: readonly D[],
  context: ParseContext,
  report: Report<D>,
): PropertyRule | null {
  const name = new ValueStream(prelude, context).entirely((stream) => stream.customIdent()) ?? '';
  const block = new DescriptorBlock(declarations, context);
  block.validate('@property', DESCRIPTORS, report);
  const syntax = block.declared(DESCRIPTORS.syntax);
  const inherits = block.declared(DESCRIPTORS.inherits);
  const written = block.declared(DESCRIPTORS.initialValue);
  const initialValue = written && trimWhitespace(written);
  if (!name.startsWith('--') || !syntax || !inherits) {
    report(null, 'invalid', 'It needs the name of a custom property, a syntax and inherits');
    return null;
  }
  if (isValidInitialValue(syntax, initialValue, context)) {
    return { name, syntax, inherits: inherits === 'true', initialValue };
  }
  report(null, 'invalid', 'It needs an initial-value that fits its syntax, without relative units');
  return null;
}
