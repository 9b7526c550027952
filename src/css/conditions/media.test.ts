import { expect, it } from 'vitest';
import { parseComponentValues } from '../syntax/parse-values.js';
import { matchesMedia, parseMediaQueryList } from './media.js';

const matches = (query: string) =>
  matchesMedia(parseMediaQueryList(parseComponentValues(query)), {
    width: 800,
    height: 600,
    scale: 2,
    colorScheme: 'dark',
    media: 'screen',
  });

it.each([
  '',
  'only screen',
  'not print',
  'nonsense here, all',
  '(min-width: 50em)',
  '(400px < width <= 800px)',
  '(900px > width)',
  '(aspect-ratio: 4 / 3)',
  '(orientation: landscape)',
  '(min-resolution: 192dpi)',
  '(-webkit-min-device-pixel-ratio: 1.5)',
  '(prefers-color-scheme: dark)',
  '(hover) and (pointer: fine)',
  'not (prefers-reduced-motion)',
  '(unknown) or (color)',
  '(width: calc(400px * 2))',
  '(scripting: none)',
])('matches "%s"', (query) => expect(matches(query)).toBe(true));

it.each([
  'print',
  'tv',
  'not and',
  '(max-width: 799.98px)',
  '(width > 800px)',
  '(400px < width > 500px)',
  '(width < = 900px)',
  '(min-width: 1)',
  '(unknown)',
  'not (unknown)',
  'not (orientation: round)',
  '(min-width)',
  'screen and (color) or (color)',
  '(color) and (color) or (color)',
])('does not match "%s"', (query) => expect(matches(query)).toBe(false));

it('takes not(…) without a space for an unknown function, which spoils only its own branch', () => {
  expect(['(not(hover))', 'not (not(hover))', '(not(hover)) or (hover)'].map(matches)).toEqual([false, false, true]);
});
