import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

test('a field is sized from its web font, which arrives after its box is first built', async () => {
  const font = readFileSync(new URL('../../../fonts/Cousine-Regular.ttf', import.meta.url)).toString('base64');
  const { web, named } = await rectsOf(
    `<style>@font-face { font-family: Web; src: url(data:font/ttf;base64,${font}) }</style>
    <input id=web style="font: 20px Web"><input id=named style="font: 20px Cousine">`,
  );
  expect(web[2]).toBe(named[2]);
});
