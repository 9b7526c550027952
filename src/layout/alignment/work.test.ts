import { expect, test } from 'vitest';
import { layOut } from '../../test-support/index.js';
import { layoutWork } from '../cache.js';

async function workFor(markup: string) {
  Object.assign(layoutWork, { layouts: 0, measures: 0, intrinsicSizes: 0 });
  await layOut(markup);
  return { ...layoutWork, total: layoutWork.layouts + layoutWork.measures + layoutWork.intrinsicSizes };
}

/** Each level has a sibling of another height, so that no two levels offer the same size. */
function nest(depth: number, styles: string[]) {
  let markup = 'some words';
  for (let level = 0; level < depth; level++) {
    markup = `<div style="${styles[level % styles.length]}"><div style="height: ${30 + level}px"></div>${markup}</div>`;
  }
  return `<div style="display: grid; float: left">${markup}</div>`;
}

const ROW = 'display: flex';
const COLUMN = 'display: flex; flex-direction: column';
const GRID = 'display: grid; grid-template-columns: auto 1fr';

test.each([
  ['rows', [ROW]],
  ['columns', [COLUMN]],
  ['rows and columns', [ROW, COLUMN]],
  ['wrapping rows and columns', [`${ROW}; flex-wrap: wrap`, `${COLUMN}; flex-wrap: wrap`]],
  ['rows in blocks', [ROW, '']],
  ['rows aligned by baseline', [`${ROW}; align-items: baseline`]],
  ['grids', [GRID]],
  ['grids with flexible rows', [`${GRID}; grid-auto-rows: 1fr`]],
  ['subgrids', ['display: grid; grid-template-columns: subgrid']],
  ['grids, rows and columns', [GRID, ROW, COLUMN]],
])('30 nested %s take about twice the work of 15', async (_, styles) => {
  const shallow = await workFor(nest(15, styles));
  const deep = await workFor(nest(30, styles));
  expect(deep.total).toBeLessThan(2.3 * shallow.total);
  expect(deep.total).toBeLessThan(30 * 16);
});

test.each([ROW, COLUMN, GRID])('intrinsic sizing does not look inside a box of definite size: %s', async (style) => {
  const page = (children: number) => `<div style="${style}; float: left">
    <div style="width: 50px; height: 50px">${'<div style="display: flow-root">x</div>'.repeat(children)}</div></div>`;
  const [few, many] = [await workFor(page(1)), await workFor(page(11))];
  expect(many.intrinsicSizes).toBe(few.intrinsicSizes);
  expect(many.layouts).toBe(few.layouts + 10);
});

test.each([`${ROW}; flex-wrap: wrap`, GRID])('each further item costs the same: %s', async (style) => {
  const work = async (items: number) =>
    (await workFor(`<div style="${style}">${'<p>x</p>'.repeat(items)}</div>`)).total;
  expect(await work(1000)).toBeLessThanOrEqual(10 * (await work(100)));
});
