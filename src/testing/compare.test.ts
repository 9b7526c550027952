import { expect, test } from 'vitest';
import { compare, render } from '../index.js';
import { describePng, solidPng } from '../test-support/png.js';
import { scratchFolder } from '../test-support/scratch.js';

const solid = (color) => solidPng(10, 10, color);

test('equal pictures pass, with no difference picture', async () => {
  expect(await compare(solid('#3b82f6'), solid('#3b82f6'))).toMatchObject({
    pass: true,
    diffPixels: 0,
    diffRatio: 0,
    diff: null,
  });
});

test('the default catches a slight change of colour', async () => {
  const { pass, diffPixels, diffRatio, diff } = await compare(solid('#3b82f6'), solid('#3f86fa'));
  expect([pass, diffPixels, diffRatio, describePng(diff!)]).toEqual([false, 100, 1, '10×10 #ff0000']);
});

test.each([
  ['#000000', '#010101'],
  ['#3b82f6', '#3c81f7'],
])('the default forgives one level of rounding from %s, and threshold 0 does not', async (a, b) => {
  expect((await compare(solid(a), solid(b))).pass).toBe(true);
  expect((await compare(solid(a), solid(b), { threshold: 0 })).pass).toBe(false);
});

test('the default catches a shift of one pixel, in any format', async () => {
  const dot = (left, format) =>
    render(`<p style="margin: ${left}px; width: 9px; height: 9px; border-radius: 50%; background: gray">`, {
      width: 20,
      height: 20,
      format,
    });
  expect((await compare(await dot(2, 'png'), await dot(2, 'raw'))).pass).toBe(true);
  expect((await compare(await dot(2, 'png'), await dot(3, 'raw'))).pass).toBe(false);
});

test.each([
  [{ threshold: 0.1 }, true],
  [{ maxDiffPixels: 100 }, true],
  [{ maxDiffPixels: 99 }, false],
  [{ maxDiffPixelRatio: 1 }, true],
  [{ maxDiffPixels: 100, maxDiffPixelRatio: 0.5 }, false],
])('with %j, pass is %s', async (options, pass) => {
  expect((await compare(solid('#3b82f6'), solid('#3f86fa'), options)).pass).toBe(pass);
});

test('different sizes fail whatever the allowance, and both are named', async () => {
  const result = await compare(solid('#ffffff'), solidPng(10, 12, '#ffffff'), { maxDiffPixelRatio: 1 });
  expect(result).toMatchObject({ pass: false, diffPixels: 20, message: 'The sizes differ: 10×10 against 10×12.' });
});

test('files are read, and what is no PNG is refused', async () => {
  const folder = scratchFolder({
    'a.png': solid('#000000'),
    'cut.png': solid('#000000').subarray(0, 40),
    'b.png': '%PDF-1.4',
  });
  expect((await compare(folder.path('a.png'), folder.url('a.png'))).pass).toBe(true);
  await expect(compare(folder.path('a.png'), folder.path('b.png'))).rejects.toThrow('a PDF document, not a PNG');
  await expect(compare(folder.path('a.png'), folder.path('cut.png'))).rejects.toMatchObject({
    code: 'invalid-picture',
  });
  await expect(compare(folder.path('none.png'), folder.path('a.png'))).rejects.toMatchObject({
    code: 'input-unreadable',
  });
});
