import type { ComponentValue } from './component-value.js';
import { Tokenizer, type OpeningToken } from './tokenizer.js';

/** Whatever lies in more brackets than this is invalid, which lets value parsers recurse freely. */
export const MAX_BRACKET_DEPTH: number = 200;

export const CLOSING_BRACKET: Readonly<Record<OpeningToken['open'], string>> = {
  '(': ')',
  '[': ']',
  '{': '}',
};

/** https://drafts.csswg.org/css-syntax-3/#parse-list-of-component-values */
export function parseComponentValues(text: string): ComponentValue[] {
  const tokenizer = new Tokenizer(text);
  const result: ComponentValue[] = [];
  const open: { closer: string; outer: ComponentValue[] }[] = [];
  let current = result;
  for (let token = tokenizer.next(); token; token = tokenizer.next()) {
    const innermost = open.at(-1);
    if (token.type === 'open') {
      const values: ComponentValue[] = [];
      current.push(open.length < MAX_BRACKET_DEPTH ? wrap(token, values) : { type: 'bad-string' });
      open.push({ closer: CLOSING_BRACKET[token.open], outer: current });
      current = values;
    } else if (token.type === innermost?.closer) {
      current = innermost.outer;
      open.pop();
    } else {
      current.push(token);
    }
  }
  return result;
}

function wrap(token: OpeningToken, values: ComponentValue[]): ComponentValue {
  return token.name ? { type: 'function', name: token.name, values } : { type: 'block', open: token.open, values };
}

/** The values without whitespace at either end. */
export function trimWhitespace(values: readonly ComponentValue[]): readonly ComponentValue[] {
  let start = 0;
  let end = values.length;
  while (values[start]?.type === 'whitespace') start++;
  while (end > start && values[end - 1]?.type === 'whitespace') end--;
  return end - start === values.length ? values : values.slice(start, end);
}

/** The values without any whitespace between them; what is nested in them keeps its own. */
export function withoutWhitespace(values: readonly ComponentValue[]): ComponentValue[] {
  return values.filter((value) => value.type !== 'whitespace');
}

/** The parts between top-level commas, each trimmed. There is always at least one. */
export function splitAtCommas(values: readonly ComponentValue[]): (readonly ComponentValue[])[] {
  const parts: (readonly ComponentValue[])[] = [];
  let start = 0;
  for (let i = 0; i <= values.length; i++) {
    if (i < values.length && values[i]?.type !== 'comma') continue;
    parts.push(trimWhitespace(values.slice(start, i)));
    start = i + 1;
  }
  return parts;
}

/** Whether `value` is the identifier `keyword`, which is given in lowercase. */
export function isKeyword(value: ComponentValue | undefined, keyword: string): boolean {
  return value?.type === 'ident' && value.lower === keyword;
}

export function isDelim(value: ComponentValue | undefined, delim: string): boolean {
  return value?.type === 'delim' && value.value === delim;
}

/** A token that no value may hold: a bad string or URL, or a bracket that closes nothing. */
export function isParseError({ type }: ComponentValue): boolean {
  return type === 'bad-string' || type === 'bad-url' || type === ')' || type === ']' || type === '}';
}
