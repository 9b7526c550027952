import { expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

const fieldset = (style: string, legendStyle: string) =>
  rectsOf(`<fieldset id=set style="margin:0;padding:10px;border:4px solid;${style}">
    <div id=content style="height:30px"></div><legend id=legend style="padding:0;width:50px;height:20px;${legendStyle}"></legend>
  </fieldset>`);

test('the legend takes the place of the top border', async () => {
  expect(await fieldset('', '')).toEqual({ set: [0, 0, 800, 74], legend: [14, 0, 50, 20], content: [14, 30, 772, 30] });
});

test('a legend thinner than the border is centred on it, and auto margins align it', async () => {
  expect((await fieldset('border-width:40px', 'margin:auto')).legend).toEqual([375, 10, 50, 20]);
});

test('the legend counts in the intrinsic width', async () => {
  expect((await fieldset('display:inline', '')).set![2]).toBe(78);
});

test('the content box fills a given height, and takes the display of the fieldset', async () => {
  expect((await fieldset('height:100px;display:flex;align-items:end', '')).content![1]).toBe(84);
});
