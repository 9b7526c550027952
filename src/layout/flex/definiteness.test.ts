import { describe, expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

const HALF = '<div id=half style="height: 50%; width: 10px"></div>';
const block = (width: number, height: number) => `<div style="width: ${width}px; height: ${height}px"></div>`;

async function heightOfHalf(markup: string) {
  return (await rectsOf(markup)).half![3];
}

test('a percentage flex-basis is definite only if the main size of the container is', async () => {
  const column = (style: string) => `<div style="display: flex; flex-direction: column; ${style}">
    <div id=item style="flex: 0 0 50%">${HALF}${block(10, 30)}</div></div>`;
  expect(await rectsOf(column('height: 200px'))).toMatchObject({ item: [0, 0, 800, 100], half: [0, 0, 10, 50] });
  expect(await rectsOf(column('min-height: 200px'))).toMatchObject({ item: [0, 0, 800, 30], half: [0, 0, 10, 0] });
});

describe('a size becomes definite for percentage children', () => {
  test('in a stretched item of a single-line container with a definite cross size', async () => {
    // The square's width shows that its height resolved even before the item had a main size.
    const { item } = await rectsOf(`<div style="display: flex; height: 80px">
      <div id=item><div style="height: 50%; aspect-ratio: 1"></div></div></div>`);
    expect(item).toEqual([0, 0, 40, 80]);
  });

  test('in a flexed item of a container with a definite main size', async () => {
    const column = (style: string) =>
      `<div style="display: flex; flex-direction: column; ${style}"><div style="flex-grow: 1">${HALF}</div></div>`;
    expect(await heightOfHalf(column('height: 80px'))).toBe(40);
    expect(await heightOfHalf(column('min-height: 80px'))).toBe(0);
  });

  test('in a stretched item once its line is sized', async () => {
    const row = (style: string) => `<div style="display: flex; ${style}">${block(10, 80)}<div>${HALF}</div></div>`;
    expect(await heightOfHalf(row('flex-wrap: wrap'))).toBe(40);
    expect(await heightOfHalf(row('align-items: start'))).toBe(0);
  });
});

test('percentage-sized items count as auto while the container is sized, and resolve afterwards', async () => {
  const { container, item } = await rectsOf(`<div id=container style="display: flex; float: left">
    <div id=item style="width: 25%; height: 50%">${block(60, 10)}</div>${block(20, 40)}</div>`);
  expect([container, item]).toEqual([
    [0, 0, 80, 40],
    [0, 0, 20, 10],
  ]);
});

test('a box that is definite through its containing block has its size when it is asked', async () => {
  const { item } = await rectsOf(`<div style="height: 200px"><div style="height: 50%">
    <div style="display: inline-flex; height: 50%; vertical-align: top">
      <div id=item style="aspect-ratio: 2"></div></div></div></div>`);
  expect(item).toEqual([0, 0, 100, 50]);
});

describe('intrinsic sizes of the container', () => {
  // The item's min-content size is 30 and its max-content size 60.
  const item = (style: string) =>
    `<div style="${style}">${'<div style="float: left; width: 30px; height: 10px"></div>'.repeat(2)}</div>`;

  test.each([
    ['add up in a row', 'gap: 5px', '', 65, 125],
    ['may wrap at min-content', 'gap: 5px; flex-wrap: wrap', '', 30, 125],
    ['are those of the widest item in a column', 'flex-direction: column', 'margin-left: 5px', 35, 65],
    ['hold every line of a wrapping column', 'flex-flow: column wrap; height: 15px', '', 30, 120],
    ['clamp an item by its minimum', '', 'min-width: 50px', 80, 120],
    ['clamp an item by its maximum', '', 'max-width: 40px', 60, 100],
    ['take a basis that cannot flex', '', 'flex: 0 0 100px', 130, 160],
  ])('%s', async (_, style, itemStyle, min, max) => {
    const container = (width: string) =>
      `<div id=${width} style="display: flex; width: ${width}-content; ${style}">${item(itemStyle)}${item('')}</div>`;
    const rects = await rectsOf(container('min') + container('max'));
    expect([rects.min![2], rects.max![2]]).toEqual([min, max]);
  });
});

describe('positioned children are laid out once their container has its final size', () => {
  const cover = '<div id=cover style="position: absolute; inset: 10px; height: auto"></div>';

  test('in a flex container', async () => {
    const rects = await rectsOf(`<div style="display: flex; position: relative">${cover}${block(10, 80)}</div>`);
    expect(rects.cover).toEqual([10, 10, 780, 60]);
  });

  test('in the initial containing block', async () => {
    const rects = await rectsOf(`<div style="display: flex">${cover}
      <div id=fit style="position: absolute; display: flex; bottom: 0">${block(10, 80)}</div></div>`);
    expect(rects).toEqual({ cover: [10, 10, 780, 580], fit: [0, 520, 10, 80] });
  });
});
