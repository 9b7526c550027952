import type { ComponentValue } from '../syntax/component-value.js';
import { isDelim, trimWhitespace, withoutWhitespace } from '../syntax/parse-values.js';

/** The positions `step * n + offset`. */
export interface AnPlusB {
  readonly step: number;
  readonly offset: number;
}

/** https://drafts.csswg.org/css-syntax-3/#the-anb-type */
export function parseAnPlusB(input: readonly ComponentValue[]): AnPlusB | null {
  const values = trimWhitespace(input);
  const hasPlus = isDelim(values[0], '+') && values[1]?.type === 'ident';
  const [first, ...rest] = withoutWhitespace(hasPlus ? values.slice(1) : values);
  if (first?.type === 'number') return first.isInteger && rest.length === 0 ? { step: 0, offset: first.value } : null;
  if (first?.type === 'dimension') return first.isInteger ? withOffset(first.value, first.unit, rest) : null;
  if (first?.type !== 'ident') return null;
  if (hasPlus) return withOffset(1, first.lower, rest);
  if (first.lower === 'odd' || first.lower === 'even') {
    return rest.length === 0 ? { step: 2, offset: first.lower === 'odd' ? 1 : 0 } : null;
  }
  return first.lower.startsWith('-') ? withOffset(-1, first.lower.slice(1), rest) : withOffset(1, first.lower, rest);
}

/** `unit` is the name that begins at the `n`, which may have swallowed the sign and digits of the offset. */
function withOffset(step: number, unit: string, rest: readonly ComponentValue[]): AnPlusB | null {
  const pieces = rest.map((value) => {
    if (value.type === 'number') return value.repr;
    return value.type === 'delim' ? value.value : '?';
  });
  const match = /^n(?: ?([-+]) ?(\d+))?$/.exec([unit, ...pieces].join(' '));
  return match && { step, offset: match[1] ? Number(match[1] + match[2]) : 0 };
}
