import { expect, test } from 'vitest';
import { computed, statusOf } from '../../test-support/values.js';
import { parseComponentValues } from '../syntax/parse-values.js';
import { resolveLength } from './computed/length.js';
import { evaluateQuantity, hasNonFiniteMath } from './quantity.js';

/** In a containing block of 200px. */
const left = (value) => resolveLength(computed(`font-size: 20px; line-height: 30px; left: ${value}`).left, 200);

test.each(
  Object.entries({
    '1in': 96,
    '2.54cm': 96,
    '40Q': 37.795,
    '12pt': 16,
    '1pc': 16,
    '2em': 40,
    '2rem': 32,
    '1ex': 10,
    '1rch': 4,
    '1cap': 15,
    '1ic': 20,
    '1lh': 30,
    '1rlh': 20,
    '10vw': 80,
    '10dvh': 60,
    '10vmin': 60,
    '10svmax': 80,
    '10vi': 80,
    '10cqb': 60,
    'calc(100% / 2)': 100,
    'calc(50% - 1em)': 80,
    'calc((1px + 2px) * 3 - 4px / 2)': 7,
    'calc(100vw / 8px * 1px)': 100,
    'min(10%, 30px)': 20,
    'max(10%, 30px)': 30,
    'clamp(5px, 50%, 1px)': 5,
    'clamp(none, 50%, 70px)': 70,
    'round(14px, 5px)': 15,
    'round(down, 14px, 5px)': 10,
    'round(to-zero, -14px, 5px)': -10,
    'round(up, 1px, -5px)': 5,
    'mod(-7px, 5px)': 3,
    'rem(-7px, 5px)': -2,
    'abs(-10%)': 20,
    'calc(sign(-3em) * 1px)': -1,
    'hypot(3px, 4px)': 5,
    'calc(sin(30deg) * 10px)': 5,
    'calc(cos(pi) * 1px)': -1,
    'calc(atan2(1px, 1px) / 1deg * 1px)': 45,
    'calc(pow(2, 3) * sqrt(4) * log(e) * exp(0) * 1px)': 16,
    'calc(progress(5, 0, 10) * 8px)': 4,
    'calc(1px / 0)': 33554428,
    'calc(-infinity * 1px)': -33554428,
    'calc(NaN * 1px)': 0,
    '1e30px': 33554428,
  }),
)('%s is %dpx', (value, pixels) => expect(left(value)).toBeCloseTo(pixels, 2));

test.each([
  'width: 5',
  'width: -1px',
  'width: 1deg',
  'width: calc(0)',
  'width: calc(1px + 1)',
  'width: calc(1px+ 1px)',
  'width: calc(1px * 1px)',
  'width: calc()',
  'width: min(1px, 1s)',
  'width: round(1px)',
  'width: calc(1px 2px)',
  'border-top-width: calc(1px + 1%)',
  'z-index: 1.5',
  'opacity: calc(1 + 1%)',
  'rotate: 0',
  'column-count: 0',
])('%s is invalid', (declaration) => expect(statusOf(declaration)).toBe('invalid'));

test('a calculation is clamped to the range, and rounded where an integer is wanted', () => {
  const style = computed('width: calc(-5px); padding-top: calc(10% - 50px); z-index: calc(3 / 2); opacity: 150%');
  expect([style.width, resolveLength(style.paddingTop, 100), style.zIndex, style.opacity]).toEqual([0, 0, 2, 1]);
});

test('a calculation of percentages alone is a percentage', () => {
  expect(computed('width: calc(100% / 4)').width).toEqual({ kind: 'percentage', percent: 25 });
});

test('a sum of very many terms does not overflow the stack', () => {
  expect(left(`calc(${Array(50_000).fill('1px').join(' + ')})`)).toBe(50_000);
});

test('quantities outside properties', () => {
  const bases = { fontSize: 10, rootFontSize: 16, viewport: { width: 800, height: 600 } };
  const evaluate = (text, type) => evaluateQuantity(parseComponentValues(text)[0], type, bases);
  expect([evaluate('calc(2em + 1rem)', 'length'), evaluate('192dpi', 'resolution')]).toEqual([36, 2]);
  expect(evaluate('2em', 'number')).toBeNull();
});

test('math that is not finite is found at any depth', () => {
  const texts = ['translate(calc(1px / 0))', 'sqrt(-1)', 'min(1px / 0, 2px)', 'calc(100% - 1px)'];
  expect(texts.map((text) => hasNonFiniteMath(parseComponentValues(text)))).toEqual([true, true, false, false]);
});
