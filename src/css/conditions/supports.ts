import { isSupportedDeclaration } from '../properties/parse-declaration.js';
import { splitDeclaration, substitutionIn } from '../rules/declaration-syntax.js';
import { parseSelectorList } from '../selectors/parse.js';
import { isSupportedPseudoElement } from '../selectors/pseudo-elements.js';
import type { Namespaces } from '../selectors/qualified-name.js';
import type { ComponentValue, FunctionValue, SimpleBlock } from '../syntax/component-value.js';
import { withoutWhitespace } from '../syntax/parse-values.js';
import type { ParseContext } from '../values/stream.js';
import { evaluateCondition, parseCondition } from './condition.js';

const FONT_FORMATS: readonly string[] = ['collection', 'opentype', 'truetype', 'woff', 'woff2'];
const FONT_TECHNOLOGIES: readonly string[] = [
  'features-opentype',
  'variations',
  'color-colrv0',
  'color-colrv1',
  'color-cbdt',
  'color-sbix',
];
const AT_RULES: readonly string[] = [
  'container',
  'counter-style',
  'font-face',
  'import',
  'keyframes',
  'layer',
  'media',
  'namespace',
  'property',
  'scope',
  'supports',
];

/** https://drafts.csswg.org/css-conditional-3/#at-supports; null if the condition is invalid. */
export function evaluateSupports(
  values: readonly ComponentValue[],
  context: ParseContext,
  namespaces: Namespaces,
): boolean | null {
  const condition = parseCondition(values, (test) => isSupported(test, context, namespaces));
  return condition && evaluateCondition(condition, (truth) => truth);
}

/** The argument of `supports()` in `@import` and `if()`, which may also be a bare declaration. */
export function evaluateSupportsArgument(
  values: readonly ComponentValue[],
  context: ParseContext,
  namespaces: Namespaces,
): boolean {
  return evaluateSupports([{ type: 'block', open: '(', values }], context, namespaces) ?? false;
}

function isSupported(test: FunctionValue | SimpleBlock, context: ParseContext, namespaces: Namespaces): boolean {
  if (test.type === 'block') return supportsDeclaration(test.values, context);
  if (test.name === 'selector') {
    const selectors = parseSelectorList(test.values, { namespaces, parent: null, isUnforgiving: true });
    return selectors?.length === 1 && isSupportedPseudoElement(selectors[0].pseudoElement);
  }
  const [argument, extra] = withoutWhitespace(test.values);
  if (extra) return false;
  if (argument?.type === 'at-keyword') return test.name === 'at-rule' && AT_RULES.includes(argument.lower);
  if (argument?.type !== 'ident') return false;
  if (test.name === 'font-format') return FONT_FORMATS.includes(argument.lower);
  return test.name === 'font-tech' && FONT_TECHNOLOGIES.includes(argument.lower);
}

function supportsDeclaration(values: readonly ComponentValue[], context: ParseContext): boolean {
  const declaration = splitDeclaration(values);
  if (!declaration) return false;
  const { name, value, isCustom } = declaration;
  const substitution = substitutionIn(value, isCustom);
  if (substitution === 'invalid') return false;
  if (isCustom) return true;
  if (substitution === 'none') return isSupportedDeclaration(name, value, context);
  return isSupportedDeclaration(name, [{ type: 'ident', value: 'initial', lower: 'initial' }], context);
}
