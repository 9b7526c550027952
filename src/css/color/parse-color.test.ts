import { expect, test } from 'vitest';
import { rgb } from '../../base/color.js';
import { computed, statusOf } from '../../test-support/values.js';
import { resolveColor } from '../values/computed/color.js';
import { interpolateColors } from './interpolation.js';

const bytes = ({ r, g, b, alpha }) => [r, g, b, alpha].map((channel) => Math.round(channel * 255) + 0).join(' ');
const colorOf = (value) => computed('color: blue', `color: ${value}`).color;

test.each(
  Object.entries({
    RebeccaPurple: '102 51 153 255',
    transparent: '0 0 0 0',
    '#1a2': '17 170 34 255',
    '#11223344': '17 34 51 68',
    'rgb(300 -5 50% / 20%)': '255 0 128 51',
    'rgba(1, 2, 3, 0.2)': '1 2 3 51',
    'rgb(none 2 3)': '0 2 3 255',
    'hsl(10 33% 41%)': '139 82 70 255',
    'hsl(0.5turn, 100%, 50%)': '0 255 255 255',
    'hwb(0 60% 60%)': '128 128 128 255',
    currentcolor: '0 0 255 255',
    ButtonFace: '239 239 239 255',
    'light-dark(red, lime)': '255 0 0 255',
    'color-mix(in srgb, red 20%, currentcolor)': '51 0 204 255',
    'color-mix(in srgb, red 10%, blue 10%)': '128 0 128 51',
    'color-mix(in oklab, red 20%, transparent)': '255 0 0 51',
    'color-mix(in hsl longer hue, red, lime)': '0 0 255 255',
    'color-mix(in hsl, white, blue)': '159 159 223 255',
    'rgb(from red b calc(r / 5) g / 0.2)': '0 51 0 51',
    'hsl(from lime calc(h + 120) s l)': '0 0 255 255',
    'oklch(from #369 l c h)': '51 102 153 255',
    'alpha(from red / calc(alpha / 5))': '255 0 0 51',
    'contrast-color(navy)': '255 255 255 255',
  }),
)('%s is %s', (value, expected) => expect(bytes(colorOf(value))).toBe(expected));

// What Chromium computes for `color-mix(in srgb, VALUE, red 0%)`.
test.each([
  ['lab(50 20 30)', 0.630054, 0.412583, 0.268905],
  ['oklch(.7 .3 30)', 1.17248, -0.139363, -0.128247],
  ['color(display-p3 .5 .2 .1)', 0.54172, 0.173732, 0.0529418],
  ['color(rec2020 .5 .2 .1)', 0.662894, 0.190995, 0.127686],
  ['color(a98-rgb .5 .2 .1)', 0.577363, 0.186309, 0.0642011],
  ['color(prophoto-rgb .5 .2 .1)', 0.760561, 0.0288841, 0.0823975],
  ['color(xyz .5 .2 .1)', 1.10781, -0.357914, 0.336704],
])('%s converts as in Chromium', (value, ...expected) => {
  const { r, g, b } = colorOf(value);
  expect([r, g, b]).toEqual(expected.map((channel) => expect.closeTo(channel, 4)));
});

test.each([
  '#12345',
  'constructor',
  'rgb(1, 2 3)',
  'rgb(1, 2%, 3)',
  'rgb(none, 2, 3)',
  'hsl(1, 2, 3)',
  'hwb(1, 2%, 3%)',
  'rgb(1px 2 3)',
  'rgb(r g b)',
  'rgb(from red r, g, b)',
  'color(cmyk 1 2 3)',
  'color-mix(in srgb longer hue, red, blue)',
])('%s is not a colour', (value) => expect(statusOf(`color: ${value}`)).toBe('invalid'));

test('a function of currentcolor inherits unresolved', () => {
  const style = computed('color: red; fill: color-mix(in srgb, currentcolor 20%, black)', 'color: lime');
  expect(bytes(resolveColor(style.fill, style.color))).toBe('0 51 0 255');
});

test('system colours and light-dark() follow color-scheme', () => {
  const style = computed('color-scheme: only dark', 'color: light-dark(red, lime); background: canvas');
  expect([style.color, style.backgroundColor].map(bytes)).toEqual(['0 255 0 255', '18 18 18 255']);
});

test('interpolation is premultiplied', () => {
  const mixed = interpolateColors(rgb(255, 0, 0), rgb(0, 0, 255, 0), 0.8, { space: 'srgb', hue: 'shorter' });
  expect(bytes(mixed)).toBe('255 0 0 51');
});
