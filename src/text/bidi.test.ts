import { expect, test } from 'vitest';
import { resolveBidi, visualOrder } from './bidi.js';

test('left-to-right text needs no levels', () => {
  expect(resolveBidi('plain text', 'auto')).toBeNull();
});

test('digits after Hebrew are embedded in it', () => {
  expect([...resolveBidi('a אב 12', 'ltr')!.levels]).toEqual([0, 0, 1, 1, 1, 2, 2]);
});

test('an emoji is neutral, though it takes two code units', () => {
  expect([...resolveBidi('א😀ב', 'ltr')!.levels]).toEqual([1, 1, 1, 1]);
});

test('each paragraph finds its own direction', () => {
  expect(resolveBidi('א\na', 'auto')!.paragraphs).toEqual([
    { start: 0, end: 2, level: 1 },
    { start: 2, end: 3, level: 0 },
  ]);
});

test('runs are reversed from the highest level down', () => {
  expect(visualOrder([0, 1, 2, 2, 1, 0])).toEqual([0, 4, 2, 3, 1, 5]);
  expect(visualOrder([2, 2])).toEqual([0, 1]);
});
