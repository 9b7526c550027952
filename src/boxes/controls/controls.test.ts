import { expect, test } from 'vitest';
import { boxTextOf } from '../../test-support/boxes.js';
import { pictureOf, rectsOf } from '../../test-support/index.js';

// Width, height, and the distance from the top to the baseline, all measured in Chromium.
test.each([
  ['<input id=a>', 204, 21, 15],
  ['<input id=a size=8 placeholder=x>', 108, 21, 15],
  ['<button id=a>Button</button>', 54.55, 21, 15],
  ['<button id=a></button>', 16, 6, 3],
  ['<input id=a type=submit>', 57.48, 21, 15],
  ['<input id=a type=checkbox>', 13, 13, 13],
  ['<input id=a type=radio>', 13, 13, 13],
  ['<input id=a type=range>', 129, 16, 16],
  ['<input id=a type=color>', 50, 27, 21],
  ['<input id=a type=file>', 253, 21, 15],
  ['<select id=a><option>Option one</select>', 88, 19, 14],
  ['<select id=a style="appearance:none"><option>ab</select>', 17, 17, 13],
  ['<select id=a size=3><option>ab</select>', 20.83, 53, 50],
  ['<textarea id=a></textarea>', 181, 36, 36],
  ['<progress id=a></progress>', 160, 16, 12.81],
  ['<meter id=a></meter>', 80, 16, 12.81],
])('%s', async (markup, width, height, baseline) => {
  const { a, mark } = await rectsOf(`<i id=mark style="display:inline-block"></i>${markup}`);
  expect([a![2], a![3], mark![1] - a![1]]).toEqual([width, height, baseline].map((value) => expect.closeTo(value, 1)));
});

test.each([
  ['<input value=a placeholder=b>', 'a'],
  ['<input placeholder=b>', 'b'],
  ['<select><option disabled>a<option label=b>c</select>', 'b'],
  ['<input type=date value=2020-03-04>', '03/04/2020'],
  ['<input type=time value=13:05>', '01:05\u202fPM'],
])('%s shows %s', async (markup, text) => {
  expect(await boxTextOf(markup)).toBe(text);
});

test('a checked box takes the accent colour, and has no look of its own under appearance: none', async () => {
  const checkbox = (style: string) =>
    pictureOf(`<input type=checkbox checked style="margin:0;display:block;width:40px;height:40px;${style}">`);
  expect((await checkbox('')).color(5, 5)).toBe('#0075ff');
  expect((await checkbox('accent-color:green')).color(5, 5)).toBe('#008000');
  expect((await checkbox('appearance:none')).color(5, 5)).toBe('#ffffff');
});

test('a progress bar is filled up to its value', async () => {
  const picture = await pictureOf('<progress value=1 max=4 style="display:block"></progress>');
  expect([picture.color(38, 8), picture.color(42, 8)]).toEqual(['#0075ff', '#efefef']);
});

test('closed details show only their summary', async () => {
  const details = (open: string) =>
    rectsOf(`<details id=a ${open}><div style="height:50px"></div><summary>s</summary></details>`);
  expect((await details('')).a![3]).toBe(18);
  expect((await details('open')).a![3]).toBe(68);
});

test('an open dialog is centred across the page', async () => {
  const { a, b } = await rectsOf('<dialog id=a open style="width:62px"></dialog><dialog id=b></dialog>');
  expect([a, b]).toEqual([[350, 0, 100, 38], null]);
});
