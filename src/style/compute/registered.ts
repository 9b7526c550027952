import type { PropertyRule } from '../../css/descriptors/property.js';
import type { ComponentValue } from '../../css/syntax/component-value.js';
import { parseComponentValues } from '../../css/syntax/parse-values.js';
import { NO_SOURCE, ValueStream } from '../../css/values/stream.js';
import type { ComputedStyle } from '../computed-style.js';
import { ElementContext, type ContainerSizeSource, type StyleEnvironment } from './context.js';

/**
 * https://drafts.css-houdini.org/css-properties-values-api-1/#calculation-of-computed-values
 *
 * The value with its units made absolute against the font of `style`; null if it does not fit the rule's syntax.
 */
export function computeRegisteredValue(
  { syntax }: Pick<PropertyRule, 'syntax'>,
  values: readonly ComponentValue[],
  style: ComputedStyle,
  environment: StyleEnvironment,
  containerSize: ContainerSizeSource = () => null,
): readonly ComponentValue[] | null {
  if (syntax === '*') return values;
  const specified = syntax(new ValueStream(values, NO_SOURCE));
  return specified && parseComponentValues(specified(new ElementContext(style, null, environment, containerSize)));
}
