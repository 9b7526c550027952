import type { Element } from '../../dom/nodes.js';
import { asciiLowercase } from '../syntax/code-points.js';
import type { AttributeOperator, AttributeSelector } from './selector.js';

/** https://drafts.csswg.org/selectors-4/#attribute-selectors; `isHtml` is for an HTML element in an HTML document. */
export function matchesAttribute(selector: AttributeSelector, element: Element, isHtml: boolean): boolean {
  const name = isHtml ? selector.lowerName : selector.name;
  for (const attribute of element.attributes) {
    if (attribute.name !== name) continue;
    if (selector.namespace !== null && selector.namespace !== (attribute.namespace ?? '')) continue;
    const matches =
      selector.ignoresCase === 'always' || (isHtml && selector.ignoresCase === 'in-html')
        ? compare(selector.operator, asciiLowercase(attribute.value), asciiLowercase(selector.value))
        : compare(selector.operator, attribute.value, selector.value);
    if (matches) return true;
  }
  return false;
}

function compare(operator: AttributeOperator, actual: string, wanted: string): boolean {
  switch (operator) {
    case '':
      return true;
    case '=':
      return actual === wanted;
    case '|=':
      return actual === wanted || actual.startsWith(`${wanted}-`);
    case '~=':
      return wanted !== '' && actual.includes(wanted) && actual.split(/[ \t\n\f\r]+/).includes(wanted);
    case '^=':
      return wanted !== '' && actual.startsWith(wanted);
    case '$=':
      return wanted !== '' && actual.endsWith(wanted);
    case '*=':
      return wanted !== '' && actual.includes(wanted);
  }
}
