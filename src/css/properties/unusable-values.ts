/** Tells why a value cannot be used, when the reason is not that it is wrong. */
import type { ComponentValue } from '../syntax/component-value.js';
import { withoutWhitespace } from '../syntax/parse-values.js';

/** Functions that are valid in many properties, and drawn in none. */
export const UNSUPPORTED_FUNCTIONS: readonly string[] = [
  'anchor()',
  'anchor-size()',
  'calc-size()',
  'calc-mix()',
  'random()',
  'cross-fade()',
  '-webkit-cross-fade()',
  'element()',
  'image()',
  'paint()',
  'filter()',
  'device-cmyk()',
];

function namesIn(values: readonly ComponentValue[], within: string | null): string[] {
  return withoutWhitespace(values).flatMap((value, index, all) => {
    if (value.type === 'function') return [`${value.name}()`].concat(namesIn(value.values, value.name));
    if (value.type === 'block') return namesIn(value.values, '');
    if (value.type !== 'ident') return within === null && value.type === 'comma' ? [','] : [];
    if (within !== null) return [`${within}(${value.lower})`];
    const next = all.at(index + 1);
    return next?.type === 'ident' ? [value.lower, `${value.lower} ${next.lower}`] : [value.lower];
  });
}

/**
 * The first of `unsupported` in the values: a keyword, two keywords or a comma among them, or a `function()` or
 * `function(keyword)` at any depth.
 */
export function findUnsupported(values: readonly ComponentValue[], unsupported: readonly string[]): string | null {
  return unsupported.length === 0 ? null : (namesIn(values, null).find((name) => unsupported.includes(name)) ?? null);
}

/** Vendor prefixes, and Internet Explorer's filters, expressions and `\9` and `\0` hacks. */
const FOREIGN_NAME: RegExp = /^(-(webkit|moz|ms|o|khtml|apple)-|(progid|expression)$)|[\t\ufffd]/;

/** Whether a value that Chromium drops is there for the sake of another browser. */
export function isForAnotherBrowser(values: readonly ComponentValue[]): boolean {
  return values.some((value) => {
    if (value.type === 'function') {
      const isAlphaFilter = value.name === 'alpha' && value.values.some((part) => part.type === 'delim');
      return isAlphaFilter || FOREIGN_NAME.test(value.name) || isForAnotherBrowser(value.values);
    }
    if (value.type === 'dimension') return FOREIGN_NAME.test(value.unit);
    return (value.type === 'ident' || value.type === 'hash') && FOREIGN_NAME.test(value.value.toLowerCase());
  });
}
