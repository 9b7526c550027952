import { describe, expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

/** Its min-content size is 30 and its max-content size 60. */
const CONTENT = '<div style="float: left; width: 30px; height: 10px"></div>'.repeat(2);

const grid = (style: string, children: string) =>
  rectsOf(`<div id=grid style="display: grid; ${style}">${children}</div>`);

/** The sizes of the first two columns, with one item that has content. */
async function columns(style: string, itemStyle = 'grid-column: 1') {
  const { a, b } = await grid(
    `width: 200px; ${style}`,
    `<div style="${itemStyle}">${CONTENT}</div>
     <div id=a style="grid-area: 2 / 1"></div><div id=b style="grid-area: 2 / 2"></div>`,
  );
  return [a![2], b![2]];
}

describe('track sizing', () => {
  test.each([
    ['50px 25%', [50, 50]],
    ['min-content auto', [30, 170]],
    ['max-content 10px', [60, 10]],
    ['auto auto', [130, 70]],
    ['auto auto; justify-content: start', [60, 0]],
    ['fit-content(40px) 10px', [40, 10]],
    ['fit-content(10px) 10px', [30, 10]],
    ['minmax(10px, 50px) minmax(10px, 300px)', [50, 150]],
    ['1fr 3fr; gap: 40px', [40, 120]],
    ['1fr 9fr', [30, 170]],
    ['minmax(0, 1fr) 9fr', [20, 180]],
    ['0.25fr 0.25fr', [50, 50]],
    ['repeat(auto-fill, minmax(45px, 1fr))', [50, 50]],
    ['repeat(auto-fit, minmax(40px, 1fr)); gap: 10px', [95, 95]],
  ])('%s', async (template, expected) => {
    expect(await columns(`grid-template-columns: ${template}`)).toEqual(expected);
  });

  test.each([
    ['min-content min-content', [15, 15]],
    ['10px max-content; gap: 5px', [10, 45]],
    ['min-content max-content', [15, 45]],
    ['fit-content(20px) max-content', [15, 45]],
    ['minmax(min-content, 1fr) minmax(min-content, 2fr); width: 0', [10, 20]],
    ['1fr 1fr; width: 0', [0, 0]],
  ])('a spanning item in %s', async (template, expected) => {
    expect(await columns(`grid-template-columns: ${template}`, 'grid-column: span 2')).toEqual(expected);
  });

  test.each([
    ['grid-template-columns: 1fr 2fr; width: max-content', 180, 10],
    ['grid-template-columns: 1fr 2fr; width: min-content', 30, 20],
    ['display: inline-grid; grid-template-rows: 1fr 2fr', 60, 30],
    ['display: inline-grid; grid-template-rows: repeat(auto-fill, 20px); min-height: 50px', 60, 60],
    [
      'display: inline-grid; grid-template-columns: repeat(auto-fill, 50px); aspect-ratio: 1; min-height: 60px',
      100,
      100,
    ],
    ['display: inline-grid; grid-template: 5px auto / auto 7px; contain: size', 7, 5],
  ])('the container with %s', async (style, width, height) => {
    expect((await grid(style, `<div>${CONTENT}</div>`)).grid!.slice(2)).toEqual([width, height]);
  });

  test('repeated tracks under one item are rounded together', async () => {
    const { a } = await grid(
      'width: 700px; grid-template-columns: repeat(6, 1fr)',
      '<div id=a style="grid-column: span 3">',
    );
    expect(a![2]).toBe(350);
  });

  test('percentage rows resolve against the height that they gave as auto', async () => {
    const rects = await grid('grid-template-rows: 50%', '<div id=a><div style="height: 80px"></div></div>');
    expect([rects.grid![3], rects.a![3]]).toEqual([80, 40]);
  });

  test('columns are sized again for an item whose width follows from its row', async () => {
    const children = '<div id=a style="height: 100%; aspect-ratio: 2"></div><div id=b style="height: 40px"></div>';
    expect((await grid('grid-template-columns: auto 1fr', children)).b).toEqual([80, 0, 720, 40]);
  });

  test('an orthogonal item sizes its row by its lines and its column by their number', async () => {
    const children = `<div id=a style="writing-mode: vertical-rl">${CONTENT}</div>`;
    expect((await grid('justify-content: start', children)).a).toEqual([0, 0, 30, 20]);
  });
});

describe('alignment', () => {
  test.each([
    ['', '', [0, 0]],
    ['place-items: end center', '', [15, 30]],
    ['place-items: end', 'margin: auto', [15, 15]],
    ['place-content: center end', '', [50, 25]],
    ['place-content: space-evenly', '', [25, 25]],
    ['direction: rtl', '', [80, 0]],
    ['', 'direction: rtl; justify-self: self-start', [30, 0]],
    ['', 'width: 70px; height: 70px; place-self: safe end end', [-20, 0]],
    ['', 'position: relative; left: 10%; top: 20%', [5, 10]],
  ])('%s with %s', async (style, itemStyle, expected) => {
    const item = `<div id=a style="width: 20px; height: 20px; ${itemStyle}"></div>`;
    const { a } = await grid(`width: 100px; height: 100px; grid-template: 50px / 50px; ${style}`, item);
    expect(a!.slice(0, 2)).toEqual(expected);
  });

  test('items that share a baseline grow their row, and give the grid its own', async () => {
    const rects = await rectsOf(`<div style="display: flex; align-items: baseline">
      <div id=grid style="display: grid; grid-auto-flow: column; align-items: baseline">
        <div id=a style="height: 10px; margin-bottom: 25px"></div><div style="height: 30px"></div></div>
      <div id=b style="height: 5px"></div></div>`);
    expect([rects.grid![3], rects.a![1], rects.b![1]]).toEqual([55, 20, 25]);
  });
});

describe('positioned boxes', () => {
  const style = 'position: relative; width: 100px; padding: 5px; gap: 10px; grid-template: 20px 20px / 30px 30px';

  test.each([
    ['inset: 0; grid-area: 2 / 2 / 3 / 3', [45, 35, 30, 20]],
    ['inset: 0; grid-area: 2 / 2', [45, 35, 65, 25]],
    ['inset: 0; grid-area: auto / 1 / 2 / 9', [5, 0, 105, 25]],
    ['width: 10px; height: 10px; grid-area: 1 / 2 / 2 / 3; place-self: end center', [55, 15, 10, 10]],
  ])('%s', async (childStyle, expected) => {
    expect((await grid(style, `<div id=a style="position: absolute; ${childStyle}"></div>`)).a).toEqual(expected);
  });

  test('a deeper descendant has a grid area too', async () => {
    const { a } = await grid(style, '<div><div id=a style="position: absolute; inset: 0; grid-area: 2 / 2 / 3 / 3">');
    expect(a).toEqual([45, 35, 30, 20]);
  });
});

describe('subgrid', () => {
  const subgrid = (style: string, children: string) =>
    `<div style="display: grid; grid-template-columns: subgrid; grid-column: 1 / -1; ${style}">${children}</div>`;
  const CELLS = '<div id=a style="height: 10px"></div><div id=b></div>';

  test.each([
    ['', [0, 40], [50, 60]],
    ['padding: 0 5px; margin: 0 2px', [7, 33], [50, 53]],
    ['gap: 0', [0, 45], [45, 65]],
    ['direction: rtl', [50, 60], [0, 40]],
    ['contain: layout', [0, 110], [0, 110]],
  ])('takes the tracks of its parent: %s', async (style, first, second) => {
    const { a, b } = await grid('grid-template-columns: 40px 60px; gap: 10px', subgrid(style, CELLS));
    expect([a![0], a![2], b![0], b![2]]).toEqual([...first, ...second]);
  });

  test('its items size the tracks of the outermost grid, with the edges in between', async () => {
    const nested = subgrid('padding-left: 3px', subgrid('padding-left: 4px', `<div>${CONTENT}</div>`));
    expect((await grid('grid-template-columns: max-content auto', nested + CELLS)).b![0]).toBe(67);
  });

  test('it inherits line names and areas, and has no implicit tracks', async () => {
    const children = '<div id=a style="grid-column: x / main"></div><div id=b style="grid-column: 9"></div>';
    const style = `grid-template-columns: 10px 20px [x] 30px 40px; grid-template-areas: 'main main main .'`;
    const { a, b } = await grid(style, subgrid('grid-column: 2 / 5', children));
    expect([a![0], a![2], b![0], b![2]]).toEqual([30, 30, 60, 40]);
  });

  test('cards line up their rows, and share baselines', async () => {
    const card = (
      id: string,
      height: number,
    ) => `<div style="display: grid; grid-row: span 2; grid-template-rows: subgrid">
      <div id=${id}-head style="height: ${height}px; align-self: baseline"></div><div id=${id}></div></div>`;
    const rects = await grid('grid-auto-flow: column', card('a', 10) + card('b', 30));
    expect([rects['a-head']![1], rects.a![1], rects.b![1]]).toEqual([20, 30, 30]);
  });
});
