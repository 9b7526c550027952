import { evaluateCondition, parseCondition, type Truth } from '../../css/conditions/condition.js';
import { parseStyleQuery } from '../../css/conditions/container.js';
import { matchesMedia, parseMediaQueryList } from '../../css/conditions/media.js';
import { evaluateSupportsArgument } from '../../css/conditions/supports.js';
import { parseSyntax } from '../../css/descriptors/syntax-string.js';
import { substitutionIn } from '../../css/rules/declaration-syntax.js';
import type { ComponentValue, FunctionValue, SimpleBlock } from '../../css/syntax/component-value.js';
import {
  isDelim,
  isKeyword,
  parseComponentValues,
  trimWhitespace,
  withoutWhitespace,
} from '../../css/syntax/parse-values.js';
import { serializeComponentValues } from '../../css/syntax/serialize.js';
import type { ParseContext } from '../../css/values/stream.js';
import { UNITS } from '../../css/values/units.js';
import { computeRegisteredValue } from '../compute/registered.js';
import type { CustomProperties } from './custom-properties.js';

/** The substitution functions other than `var()`. Each gives null where its fallback applies. */

type Values = readonly ComponentValue[];

const NO_CONTEXT: ParseContext = { baseUrl: 'about:blank', mode: 'standards' };

/** https://drafts.csswg.org/css-env-1/#environment, on a desktop without a notch or a virtual keyboard. */
export function environmentValue(values: Values): Values | null {
  const [name] = values;
  if (values.length !== 1 || name.type !== 'ident') return null;
  if (name.value === 'preferred-text-scale') return parseComponentValues('1');
  const isInset =
    /^(?:(?:safe-area(?:-max)?|keyboard)-inset-(?:top|right|bottom|left)|keyboard-inset-(?:width|height))$/.test(
      name.value,
    );
  return isInset ? parseComponentValues('0px') : null;
}

/** https://drafts.csswg.org/css-values-5/#tree-counting */
export function siblingNumber(name: string, { context, element }: CustomProperties): Values {
  const { index, group } = context.matcher.positionOf(element, 'all');
  return parseComponentValues(`calc(${name === 'sibling-index' ? index : group.count})`);
}

/** https://drafts.csswg.org/css-values-5/#replace-an-attr-function */
export function attributeValue(values: Values, hasFallback: boolean, custom: CustomProperties): Values | null {
  const { element } = custom;
  const [name, type, extra] = withoutWhitespace(values);
  if (name?.type !== 'ident' || extra) return null;
  const text = element.attribute(custom.context.matcher.isHtml(element) ? name.lower : name.value);
  if (text === null) return type || hasFallback ? null : [{ type: 'string', value: '' }];
  if (!type || isKeyword(type, 'raw-string')) return [{ type: 'string', value: text }];
  const tokens = trimWhitespace(parseComponentValues(text));
  if (type.type === 'function') return type.name === 'type' && fitsSyntax(tokens, type.values, custom) ? tokens : null;

  const [number] = tokens;
  if (tokens.length !== 1 || number.type !== 'number') return null;
  if (isKeyword(type, 'number')) return tokens;
  if (isDelim(type, '%')) return [{ type: 'percentage', value: number.value, repr: number.repr }];
  return type.type === 'ident' && UNITS.has(type.lower) ? [{ ...number, type: 'dimension', unit: type.lower }] : null;
}

/** An attribute may not name a resource, so a page's data cannot cause a load. */
function fitsSyntax(tokens: Values, written: Values, custom: CustomProperties): boolean {
  const substitution = substitutionIn(tokens, true);
  if (substitution === 'invalid' || /(?:url|image-set|src)\(/.test(serializeComponentValues(tokens))) return false;
  const syntax = parseSyntax(serializeComponentValues(written));
  if (!syntax) return false;
  return (
    substitution === 'some' ||
    computeRegisteredValue({ syntax }, tokens, custom.style, custom.context.environment()) !== null
  );
}

/** https://drafts.csswg.org/css-values-5/#replace-an-if-function */
export function chosenBranch(values: Values, custom: CustomProperties, context: ParseContext | null): Values {
  const branches: ComponentValue[][] = [[]];
  for (const value of values) {
    if (value.type === 'semicolon') branches.push([]);
    else branches[branches.length - 1].push(value);
  }
  for (const branch of branches) {
    const colon = branch.findIndex(({ type }) => type === 'colon');
    const head = colon < 0 ? [] : trimWhitespace(branch.slice(0, colon));
    const condition = parseCondition(head, (test) => test);
    const holds = condition
      ? evaluateCondition(condition, (test) => evaluateTest(test, custom, context))
      : isKeyword(head[0], 'else');
    if (holds) return trimWhitespace(branch.slice(colon + 1));
  }
  return [];
}

function evaluateTest(
  test: FunctionValue | SimpleBlock,
  custom: CustomProperties,
  context: ParseContext | null,
): Truth {
  const { values } = test;
  switch (test.type === 'function' && test.name) {
    case 'media':
      return matchesMedia(parseMediaQueryList([{ type: 'block', open: '(', values }]), custom.context.media);
    case 'supports':
      return evaluateSupportsArgument(values, context ?? NO_CONTEXT, new Map());
    case 'style': {
      const query = parseStyleQuery(values);
      return query && custom.satisfies(query);
    }
    default:
      return null;
  }
}
