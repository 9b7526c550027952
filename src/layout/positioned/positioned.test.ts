import { expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

const inContainer = (css, outer = '') =>
  `<div style="position:relative;width:200px;height:100px;border:10px solid;${outer}"><div style="height:30px"></div>
   <div id=a style="position:absolute;${css}"><div style="width:20px;height:10px"></div></div></div>`;

test.each([
  ['', [10, 40, 20, 10]],
  ['inset:10%', [30, 20, 160, 80]],
  ['right:0;bottom:0', [190, 100, 20, 10]],
  ['inset:0;width:50px;height:50px;margin:auto', [85, 35, 50, 50]],
  ['inset:0;place-self:end center', [100, 100, 20, 10]],
  ['inset:0;width:300px;margin:auto', [10, 10, 300, 100]],
  ['position:fixed;right:0;top:50%', [780, 300, 20, 10]],
])('an absolute box with "%s" lies at %j', async (css, rect) => {
  expect((await rectsOf(inContainer(css))).a).toEqual(rect);
});

test('the static position follows the direction', async () => {
  expect((await rectsOf(inContainer('', 'direction:rtl'))).a).toEqual([190, 40, 20, 10]);
});

test('a transform contains fixed boxes', async () => {
  expect((await rectsOf(inContainer('position:fixed;inset:0', 'translate:0px'))).a).toEqual([10, 10, 200, 100]);
});

test('an inline box is a containing block', async () => {
  const { a, b } = await rectsOf(
    '<p>one <span id=a style="position:relative">two<i id=b style="position:absolute;inset:0"></i></span>',
  );
  expect(b).toEqual(a);
});

test('relative offsets move a box and not its neighbours', async () => {
  const { a, b } = await rectsOf(
    '<div id=a style="position:relative;right:10%;top:5px;bottom:9px;height:10px"></div><div id=b></div>',
  );
  expect([a[0], a[1], b[1]]).toEqual([-80, 5, 10]);
});

test('a sticky box keeps in view, but within its containing block', async () => {
  const sticky = (id) =>
    `<div style="height:900px"><div style="height:700px"></div><div id=${id} style="position:sticky;bottom:0;height:50px"></div></div>`;
  const { a, b } = await rectsOf(sticky('a') + sticky('b'));
  expect([a[1], b[1]]).toEqual([550, 900]);
});
