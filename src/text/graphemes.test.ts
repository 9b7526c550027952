import { expect, test } from 'vitest';
import { isGraphemeBoundary, nextGraphemeBoundary, previousGraphemeBoundary } from './graphemes.js';

test.each(['e\u0301', '👍🏽', '👨‍👩‍👧', '🇯🇵', '\r\n', '\u1112\u1161\u11ab'])('%j is one cluster', (cluster) => {
  const text = `a${cluster}b`;
  expect(nextGraphemeBoundary(text, 1)).toBe(text.length - 1);
  expect(previousGraphemeBoundary(text, text.length - 1)).toBe(1);
  expect(isGraphemeBoundary(text, 2)).toBe(false);
});

test('flags pair up from the start of their run', () => {
  expect([2, 4, 6].map((offset) => isGraphemeBoundary('🇯🇵🇫🇷', offset))).toEqual([false, true, false]);
});
