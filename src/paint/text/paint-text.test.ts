import { expect, test } from 'vitest';
import { differingPixels, pictureOf } from '../../test-support/index.js';

const line = (css: string, content = 'mmm') =>
  `<div style="font: 20px/40px Arial; color: transparent; text-decoration-color: red; ${css}">${content}</div>`;

/** The rows that are pure red in one column. */
async function redRows(markup: string, x = 10) {
  const picture = await pictureOf(markup, { width: 100, height: 60 });
  return Array.from({ length: 60 }, (_, y) => y).filter((y) => picture.color(x, y) === '#ff0000');
}

test.each([
  ['text-decoration-line: underline', [28, 29]],
  ['text-decoration-line: overline', [7, 8]],
  ['text-decoration-line: line-through', [20, 21]],
  ['text-decoration: underline double red', [28, 29, 31, 32]],
  ['text-decoration: underline 3px red; text-underline-offset: 5px', [32, 33, 34]],
])('%s', async (css, rows) => {
  expect(await redRows(line(css))).toEqual(rows);
});

test('a decoration reaches into blocks and inlines with its own colour and size, but not into inline blocks or floats', async () => {
  const underlined = (content: string) => redRows(line('text-decoration-line: underline', content));
  expect(await underlined('<div><small style="text-decoration-color: blue">mmm</small></div>')).toEqual([28, 29]);
  expect(await underlined('<span style="display: inline-block">mmm</span>')).toEqual([]);
  expect(await underlined('<span style="float: left">mmm</span>')).toEqual([]);
});

test('an underline leaves a gap for a descender, unless skip-ink is none', async () => {
  expect(await redRows(line('text-decoration-line: underline', 'gm'), 5)).toEqual([]);
  expect(await redRows(line('text-decoration-line: underline', 'gm'), 20)).toEqual([28, 29]);
  expect(await redRows(line('text-decoration-line: underline; text-decoration-skip-ink: none', 'gm'), 5)).toEqual([
    28, 29,
  ]);
});

test('a sharp shadow is a copy of the text and its decorations', async () => {
  const shadow = line('text-decoration: underline; text-shadow: 3px 4px blue');
  const copy = line('text-decoration: underline; color: blue; margin: 4px 3px');
  expect(await differingPixels(shadow, copy)).toBe(0);
});

test('a blurred shadow fades out around the glyphs', async () => {
  const picture = await pictureOf(line('text-shadow: 0 0 8px black', '█'));
  const reds = [7, 14, 18, 40].map((x) => picture.pixel(x, 20)[0]);
  expect(reds).toEqual(reds.toSorted((a, b) => a - b));
  expect(new Set(reds).size).toBe(4);
});

test('the stroke straddles the outline, over the fill', async () => {
  const picture = await pictureOf(line('-webkit-text-fill-color: blue; -webkit-text-stroke: 4px red', '█'));
  expect([7, 14, 20].map((x) => picture.color(x, 20))).toEqual(['#0000ff', '#ff0000', '#ffffff']);
});

test('emoji keep their own colours', async () => {
  const [red, green, blue] = (await pictureOf(line('color: black', '🟥'))).pixel(10, 20);
  expect(red - Math.max(green, blue)).toBeGreaterThan(100);
});

test('a percentage thickness is of the computed font size, whatever font-size-adjust does', async () => {
  expect(await redRows(line('text-decoration: underline 20% red; font-size-adjust: 0.25'))).toHaveLength(4);
});
