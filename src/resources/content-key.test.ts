import { expect, test } from 'vitest';
import { contentKeyOf } from './content-key.js';

test('equal bytes share a key', () => {
  expect(contentKeyOf(Buffer.alloc(5000, 1))).toBe(contentKeyOf(new Uint8Array(5000).fill(1)));
});

test('a change to any one byte gives another key, also in the same buffer', () => {
  const bytes = Buffer.alloc(2000);
  const keys = Array.from(bytes, (_, index) => contentKeyOf(bytes.fill(7, index, index + 1)));
  expect(new Set(keys).size).toBe(2000);
});
