import type { ComponentValue } from '../syntax/component-value.js';
import { isDelim, isKeyword, trimWhitespace, withoutWhitespace } from '../syntax/parse-values.js';
import { readQualifiedName, type Namespaces } from './qualified-name.js';
import type { AttributeOperator, AttributeSelector } from './selector.js';

const OPERATORS: readonly AttributeOperator[] = ['~=', '|=', '^=', '$=', '*='];

/** https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors */
const CASELESS_IN_HTML: ReadonlySet<string> = new Set(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
  direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref noresize
  noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink`.split(
    /\s+/,
  ),
);

/** https://drafts.csswg.org/selectors-4/#typedef-attribute-selector, from what stands between the brackets. */
export function parseAttributeSelector(
  input: readonly ComponentValue[],
  namespaces: Namespaces,
): AttributeSelector | null {
  const values = trimWhitespace(input);
  const qualified = readQualifiedName(values, 0, namespaces);
  if (!qualified?.name) return null;
  const { value: name, lower: lowerName } = qualified.name;
  const namespace = qualified.namespace === undefined ? '' : qualified.namespace;
  const rest = trimWhitespace(values.slice(qualified.end));
  if (rest.length === 0)
    return { kind: 'attribute', name, lowerName, namespace, operator: '', value: '', ignoresCase: 'never' };

  const operator = isDelim(rest[0], '=')
    ? '='
    : OPERATORS.find((candidate) => isDelim(rest[0], candidate[0]) && isDelim(rest[1], '='));
  if (!operator) return null;
  const [operand, flag, extra] = withoutWhitespace(rest.slice(operator.length));
  if (extra || (operand?.type !== 'ident' && operand?.type !== 'string')) return null;
  if (flag && !isKeyword(flag, 'i') && !isKeyword(flag, 's')) return null;
  const unflagged = namespace === '' && CASELESS_IN_HTML.has(lowerName) ? 'in-html' : 'never';
  const flagged = isKeyword(flag, 'i') ? 'always' : 'never';
  return {
    kind: 'attribute',
    name,
    lowerName,
    namespace,
    operator,
    value: operand.value,
    ignoresCase: flag ? flagged : unflagged,
  };
}
