import { expect, test } from 'vitest';
import { blame } from './blame.js';
import { capture } from './capture.js';
import { differenceOf } from './difference.js';

const draw = (css) =>
  capture({
    source: `<style>div { width: 40px; height: 20px; margin: 4px } #a { box-shadow: 0 0 0 8px #00f8 } ${css}</style>
      <main style="padding: 20px"><div id=a></div><div id=b></div></main>`,
    options: { width: 200, height: 120 },
  });

test.each([
  ['#a { box-shadow: 0 0 0 8px red } #b { background: white; position: relative }', ['div#a', 'div#b']],
  ['#a { outline: 2px solid }', ['div#a']],
  ['#b { background: red }', ['div#b']],
])('%s is blamed on %j', async (css, selectors) => {
  const [before, after] = [await draw(''), await draw(css)];
  const { picture } = differenceOf(before.pixels, after.pixels, {});
  expect(blame(picture, after.elements()).map(({ selector }) => selector)).toEqual(selectors);
});
