import { expect, test } from 'vitest';
import { pictureOf, rectsOf } from '../../test-support/index.js';

const block = (height, id = '', css = '') => `<div id="${id}" style="height:${height}px;${css}"></div>`;
const columns = (css, content) => `<div id=m style="width:320px;columns:3;gap:10px;${css}">${content}</div>`;

test('columns are balanced', async () => {
  const { m, a } = await rectsOf(columns('', block(60) + block(30, 'a')));
  expect(m[3]).toBe(30);
  expect(a).toEqual([220, 0, 100, 30]);
});

test('a column grows to hold what may not break', async () => {
  const { m, a } = await rectsOf(columns('', block(60, '', 'break-inside:avoid') + block(30, 'a')));
  expect([m[3], a[0]]).toEqual([60, 110]);
});

test('column-fill: auto fills one column after the other', async () => {
  const { a } = await rectsOf(columns('height:50px;column-fill:auto', block(60) + block(10, 'a')));
  expect(a).toEqual([110, 10, 100, 10]);
});

test('a forced break starts a column', async () => {
  const { m, a } = await rectsOf(columns('', block(5) + block(40, 'a', 'break-before:column;break-inside:avoid')));
  expect([m[3], a[0]]).toEqual([40, 110]);
});

test('a spanner lies across the columns, between two balanced rows', async () => {
  const { m, a } = await rectsOf(columns('', block(30) + block(5, 'a', 'column-span:all') + block(60)));
  expect(a).toEqual([0, 10, 320, 5]);
  expect(m[3]).toBe(35);
});

test('lines keep their orphans and widows together', async () => {
  const { m } = await rectsOf(columns('line-height:20px', 'a<br>b<br>c<br>d'));
  expect(m[3]).toBe(40);
});

test('rules stand only between columns with content', async () => {
  const { color } = await pictureOf(columns('height:50px;column-fill:auto;column-rule:4px solid red', block(60)));
  expect([color(105, 25), color(215, 25)]).toEqual(['#ff0000', '#ffffff']);
});

test('the normal gap is a whole number of pixels', async () => {
  const { a } = await rectsOf(
    `<div style="columns:2;width:213px;font-size:13.4px">${block(10) + block(10, 'a')}</div>`,
  );
  expect(a).toEqual([113, 0, 100, 10]);
});

test('no column grows for the margin after the last child', async () => {
  const whole = 'break-inside:avoid';
  const { m } = await rectsOf(
    columns('', block(30, '', whole).repeat(2) + block(30, '', `${whole};margin-bottom:15px`)),
  );
  expect(m[3]).toBe(35);
});
