import { describe, expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';
import { layoutWork } from '../cache.js';

const STYLE = '<style>table { border-spacing: 0 } td { padding: 0 } i { display: block; height: 10px }</style>';
const filler = (width, height = 10) => `<i style="width:${width}px;height:${height}px"></i>`;
const rects = (markup) => rectsOf(STYLE + markup);

describe('columns', () => {
  test('share excess width by their max-content sizes', async () => {
    const { a, b } = await rects(`<table width=400><td id=a>${filler(10)}<td id=b>${filler(30)}</table>`);
    expect([a[2], b[2]]).toEqual([100, 300]);
  });

  test('percentages come first, then lengths, then the rest', async () => {
    const { a, b, c } = await rects(`<table width=400><td id=a width="25%"><td id=b width=50><td id=c></table>`);
    expect([a[2], b[2], c[2]]).toEqual([100, 50, 250]);
  });

  test('a percentage column widens an automatic table', async () => {
    const { a } = await rects(`<table id=a><td width="10%">${filler(30)}<td></table>`);
    expect(a[2]).toBe(300);
  });

  test('a spanning cell widens its columns in proportion', async () => {
    const { a, b } = await rects(
      `<table><tr><td colspan=2>${filler(120)}<tr><td id=a>${filler(10)}<td id=b>${filler(20)}</table>`,
    );
    expect([a[2], b[2]]).toEqual([40, 80]);
  });

  test('fixed layout heeds only the columns and the first row', async () => {
    const { a, b } = await rects(
      `<table style="table-layout:fixed;width:300px"><col width=100><tr><td id=a><td id=b><td><tr><td>${filler(500)}</table>`,
    );
    expect([a[2], b[2]]).toEqual([100, 100]);
  });

  test('a collapsed column gives up its room', async () => {
    const { a } = await rects(
      `<table id=a><col style="visibility:collapse"><td>${filler(30)}<td>${filler(20)}</table>`,
    );
    expect(a[2]).toBe(20);
  });
});

describe('rows', () => {
  test('a spanning cell grows its rows in proportion', async () => {
    const { a, b } = await rects(
      `<table><tr id=a><td rowspan=2>${filler(5, 90)}<td>${filler(5, 10)}<tr id=b><td>${filler(5, 20)}</table>`,
    );
    expect([a[3], b[3]]).toEqual([30, 60]);
  });

  test('the body takes the extra height, and header and footer go to the ends', async () => {
    const { a, b } = await rects(
      `<table height=100><tfoot id=b><td><i></i><tbody id=a><td><i></i><thead><td><i></i></table>`,
    );
    expect([a[1], a[3], b[1]]).toEqual([10, 80, 90]);
  });

  test('cells align their content', async () => {
    const { a, b } = await rects(`<table height=100><td><i id=a></i><td valign=bottom><i id=b></i></table>`);
    expect([a[1], b[1]]).toEqual([45, 90]);
  });

  test('percentages resolve in a cell with a height', async () => {
    const { a } = await rects(`<table><td height=80><i id=a style="height:50%"></i></table>`);
    expect(a[3]).toBe(40);
  });
});

test('spacing surrounds the cells, and a caption lies outside the border', async () => {
  const { a, b } = await rects(
    `<table id=a style="border:1px solid;border-spacing:4px 2px"><caption><i></i></caption><td id=b>${filler(20)}</table>`,
  );
  expect(a).toEqual([0, 0, 30, 26]);
  expect(b).toEqual([5, 13, 20, 10]);
});

test('the wider of two collapsed borders wins, and each side takes half', async () => {
  const { a, b } = await rects(
    `<table style="border-collapse:collapse"><td id=a style="border:2px solid">${filler(10)}<td id=b style="border-left:8px solid">${filler(10)}</table>`,
  );
  expect([a[0], a[2], b[2]]).toEqual([1, 15, 14]);
});

test('nested tables take linear work', async () => {
  const before = layoutWork.layouts;
  await rects('<table width="100%"><td>a<td>'.repeat(30));
  expect(layoutWork.layouts - before).toBeLessThan(30 * 8);
});
