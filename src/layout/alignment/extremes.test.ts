import { expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

test.each([
  ['display: flex', 'flex: 1e39 1e39 1e39px'],
  ['display: flex', 'flex: 1e39 0 0px; margin: -1e39px'],
  ['display: flex; flex-flow: column balance; flex-line-count: 2000000000; gap: 1e39px', 'height: 1e39px'],
  ['display: flex; flex-wrap: balance; flex-line-count: 2', 'width: 0; margin: -5px'],
  ['display: grid; grid-template: 1e39fr 1e-39fr / repeat(3, 1e39fr); float: left', 'grid-column: span 2'],
  ['display: grid; grid-template-columns: repeat(auto-fill, 0); gap: 1e39%', 'min-width: 1e39px'],
  ['display: grid; align-items: baseline', 'display: grid; grid: subgrid / subgrid; padding: 1e39px; gap: 1e39px'],
])('%s with %s gives finite boxes', async (container, item) => {
  const items = ['a', 'b', 'c'].map((id) => `<div id=${id} style="${item}">x</div>`).join('');
  const lengths = Object.values(await rectsOf(`<div id=container style="${container}">${items}</div>`)).flat();
  expect(lengths.filter(Number.isFinite)).toHaveLength(16);
});
