import { expect, test } from 'vitest';
import { parseComponentValues } from '../syntax/parse-values.js';
import { parseSelectorText } from './parse-text.js';
import { parseSelectorList } from './parse.js';

test.each(['p', 'h1, h2 ', 'td,\nth', 'a,', 'a b', '.a', '.a-b '])('%j parses as it does from tokens', (text) => {
  for (const namespaces of [new Map(), new Map([['', 'urn:x']])]) {
    const context = { namespaces, parent: null };
    expect(parseSelectorText(text, context)).toEqual(parseSelectorList(parseComponentValues(text), context));
  }
});
