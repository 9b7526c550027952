import type { ComponentValue, PunctuationToken } from './component-value.js';
import { CLOSING_BRACKET } from './parse-values.js';

const PUNCTUATION: Readonly<Record<PunctuationToken['type'], string>> = {
  whitespace: ' ',
  colon: ':',
  semicolon: ';',
  comma: ',',
  cdo: '<!--',
  cdc: '-->',
  'bad-string': '"',
  'bad-url': 'url(',
  ')': ')',
  ']': ']',
  '}': '}',
};

/** CSS text for the values, to show and to compare. Comments are gone, and whitespace is one space. */
export function serializeComponentValues(values: readonly ComponentValue[]): string {
  return values.map(serializeComponentValue).join('');
}

function serializeComponentValue(value: ComponentValue): string {
  switch (value.type) {
    case 'ident':
      return serializeIdentifier(value.value);
    case 'at-keyword':
      return `@${serializeIdentifier(value.value)}`;
    case 'hash':
      return `#${value.value}`;
    case 'string':
      return serializeString(value.value);
    case 'url':
      return `url(${serializeString(value.value)})`;
    case 'delim':
      return value.value;
    case 'number':
      return value.repr;
    case 'percentage':
      return `${value.repr}%`;
    case 'dimension':
      return value.repr + value.unit;
    case 'function':
      return `${value.name}(${serializeComponentValues(value.values)})`;
    case 'block':
      return value.open + serializeComponentValues(value.values) + CLOSING_BRACKET[value.open];
    default:
      return PUNCTUATION[value.type];
  }
}

/** https://drafts.csswg.org/cssom/#serialize-an-identifier */
export function serializeIdentifier(name: string): string {
  if (name === '-') return '\\-';
  return name.replace(/(?<=^-?)\d|[^-\w\u0080-\uffff]/g, escapeCharacter);
}

/** https://drafts.csswg.org/cssom/#serialize-a-string */
export function serializeString(text: string): string {
  return `"${text.replace(/["\\]|[^ -~\u0080-\uffff]/g, escapeCharacter)}"`;
}

function escapeCharacter(character: string): string {
  const needsHex = /\d|[^ -~]/.test(character);
  return needsHex ? `\\${character.charCodeAt(0).toString(16)} ` : `\\${character}`;
}
