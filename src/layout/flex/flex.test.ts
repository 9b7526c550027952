import { describe, expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

const ITEMS = '<div id=a></div><div id=b></div><div id=c></div>';

/** `#flex` around the given children, which are 20 px squares unless `css` says otherwise. */
function flex(style: string, css = '', children = ITEMS) {
  return rectsOf(`<style>:where(#flex > *) { width: 20px; height: 20px } ${css}</style>
    <div id=flex style="display: flex; ${style}">${children}</div>`);
}

async function xs(...args: Parameters<typeof flex>) {
  const { a, b, c } = await flex(...args);
  return [a![0], b![0], c![0]];
}

async function ys(...args: Parameters<typeof flex>) {
  const { a, b, c } = await flex(...args);
  return [a![1], b![1], c![1]];
}

async function widths(...args: Parameters<typeof flex>) {
  const { a, b, c } = await flex(...args);
  return [a![2], b![2], c![2]];
}

describe('directions, order and lines', () => {
  test.each([
    ['flex-direction: row', [0, 20, 40], [0, 0, 0]],
    ['flex-direction: row-reverse', [80, 60, 40], [0, 0, 0]],
    ['flex-direction: column', [0, 0, 0], [0, 20, 40]],
    ['flex-direction: column-reverse', [0, 0, 0], [80, 60, 40]],
    ['direction: rtl', [80, 60, 40], [0, 0, 0]],
    ['writing-mode: vertical-rl', [80, 80, 80], [0, 20, 40]],
    ['flex-wrap: wrap; gap: 4px 30px; align-content: start', [0, 50, 0], [0, 0, 24]],
    ['flex-wrap: wrap-reverse; column-gap: 30%', [0, 50, 0], [80, 80, 30]],
    ['flex-flow: column wrap; row-gap: 30px', [0, 0, 50], [0, 50, 0]],
  ])('%s', async (style, x, y) => {
    expect(await xs(`width: 100px; height: 100px; ${style}`)).toEqual(x);
    expect(await ys(`width: 100px; height: 100px; ${style}`)).toEqual(y);
  });

  test('order', async () => {
    expect(await xs('', '#a { order: 1 } #c { order: -1 }')).toEqual([40, 20, 0]);
  });

  test('a column without a height wraps at its maximum', async () => {
    const { flex: container, c } = await flex('flex-flow: column wrap; max-height: 50px; width: 100px');
    expect([container![3], c![0]]).toEqual([40, 50]);
  });

  test('balance evens the lines out, and gives a tie to the earlier one', async () => {
    const four = `${ITEMS}<div></div>`;
    expect(await ys('width: 70px; flex-wrap: wrap', '', four)).toEqual([0, 0, 0]);
    expect(await ys('width: 70px; flex-wrap: balance', '', four)).toEqual([0, 0, 20]);
    expect(await ys('width: 50px; flex-wrap: balance')).toEqual([0, 0, 20]);
  });

  test('flex-line-count asks for more lines than are needed', async () => {
    const nine = ITEMS + '<div></div>'.repeat(6);
    const { flex: container } = await flex('width: max-content; flex-wrap: balance; flex-line-count: 4', '', nine);
    expect(container).toEqual([0, 0, 60, 80]);
    expect(await ys('flex-wrap: balance; flex-line-count: 9')).toEqual([0, 20, 40]);
  });

  test('-webkit-box', async () => {
    const style = 'display: -webkit-box; width: 100px; -webkit-box-direction: reverse';
    expect(await xs(style, '#b { -webkit-box-flex: 1 }')).toEqual([80, 20, 0]);
  });
});

describe('flexible lengths', () => {
  test.each([
    ['grows by factor', '#a { flex: 1 } #b { flex: 3 }', [20, 60, 20]],
    ['fills the line to the last 64th', '#flex > * { flex: 1 }', [33.328125, 33.34375, 33.328125]],
    ['factors under 1 leave space', '#a { flex-grow: 0.5 }', [40, 20, 20]],
    ['shrinks by factor times size', '#a { width: 120px } #b { width: 40px } #c { flex: none }', [60, 20, 20]],
    ['freezes at a maximum', '#flex > * { flex: 1 } #a { max-width: 10px }', [10, 45, 45]],
    ['freezes minimums first', '#flex > * { flex: 1 } #a { min-width: 80px } #b { max-width: 30px }', [80, 10, 10]],
  ])('%s', async (_, css, expected) => {
    expect(await widths('width: 100px', css)).toEqual(expected);
  });

  test.each([
    ['is the content size', 'width: auto', 80],
    ['is at most the specified size', 'width: 50px', 50],
    ['is at most the maximum', 'width: auto; max-width: 60px', 60],
    ['is 0 for a scroll container', 'width: auto; overflow: hidden', 10],
    ['gives way to min-width', 'width: auto; min-width: 30px', 30],
    ['comes through an aspect ratio', 'width: auto; aspect-ratio: 5', 100],
  ])('the automatic minimum size %s', async (_, style, width) => {
    const { a } = await flex('width: 10px', '', `<div id=a style="${style}"><div style="width: 80px"></div></div>`);
    expect(a![2]).toBe(width);
  });

  test('a scrolling fieldset has no automatic minimum size', async () => {
    const fieldset = '<fieldset id=a style="height: auto; overflow: auto"><div style="height: 200px"></div></fieldset>';
    expect((await flex('flex-direction: column; height: 100px', '', fieldset)).a![3]).toBe(100);
  });

  test('a stretched cross size gives the main size through an aspect ratio, and a flexed one the reverse', async () => {
    const item = '#a { width: auto; height: auto; aspect-ratio: 2 }';
    expect((await flex('height: 50px', item)).a).toEqual([0, 0, 100, 50]);
    expect((await flex('width: 200px', `${item} #a { flex: 1 }`)).a).toEqual([0, 0, 160, 80]);
  });
});

describe('alignment', () => {
  test.each([
    ['center', [30, 50, 70]],
    ['flex-end', [60, 80, 100]],
    ['space-between', [0, 50, 100]],
    ['space-around', [10, 50, 90]],
    ['space-evenly', [15, 50, 85]],
    ['left; direction: rtl', [40, 20, 0]],
    ['start; flex-direction: row-reverse', [40, 20, 0]],
  ])('justify-content: %s', async (value, expected) => {
    expect(await xs(`width: 120px; justify-content: ${value}`)).toEqual(expected);
  });

  test('safe alignment keeps overflow off the start edge', async () => {
    const rigid = '#flex > * { flex: none } #a { align-self: safe end } #b { align-self: end }';
    expect(await xs('width: 20px; justify-content: center', rigid)).toEqual([-20, 0, 20]);
    expect(await xs('width: 20px; justify-content: safe center', rigid)).toEqual([0, 20, 40]);
    expect(await ys('height: 10px', rigid)).toEqual([0, -10, 0]);
  });

  test('auto margins come before alignment', async () => {
    const { a, b } = await flex(
      'width: 100px; height: 100px; place-content: end; align-items: end',
      '#b { margin: auto }',
    );
    expect([a, b]).toEqual([
      [0, 80, 20, 20],
      [40, 40, 20, 20],
    ]);
  });

  test('first and last baselines form a group each', async () => {
    const css = '#b { height: 50px } #c { align-self: last baseline }';
    expect(await ys('align-items: baseline; height: 100px', css)).toEqual([30, 0, 80]);
  });

  test('an inline container shrinks to fit, and stands on the baseline of its first item', async () => {
    const { a, b } = await rectsOf(`<div style="font-size: 0">
      <div id=a style="display: inline-flex"><div style="width: 10px; height: 10px"></div>
        <div style="width: 15px; height: 40px"></div></div>
      <div id=b style="display: inline-block; width: 10px; height: 30px"></div></div>`);
    expect([a, b]).toEqual([
      [0, 20, 25, 40],
      [25, 0, 10, 30],
    ]);
  });

  test('a positioned child stands where the only item would', async () => {
    const style = 'width: 100px; height: 100px; justify-content: center; align-items: end';
    expect((await flex(style, '#b { position: absolute }')).b).toEqual([40, 80, 20, 20]);
  });
});
