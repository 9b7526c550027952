import { expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

const CONTENT =
  '<div style="float:left;width:40px;height:10px"></div><div style="float:left;width:60px;height:10px"></div>';
const sizeOf = async (markup) => (await rectsOf(markup)).a.slice(2);

test.each([
  ['width:min-content', 60, 20],
  ['width:max-content', 100, 10],
  ['width:fit-content;margin-right:720px', 80, 20],
  ['width:stretch;float:left;margin:0 50px', 700, 10],
  ['width:50%;padding:10px;box-sizing:border-box', 400, 30],
  ['width:10px;min-width:min-content;max-width:20px', 60, 20],
  ['width:200px;height:50%', 200, 10],
  ['width:200px;aspect-ratio:4', 200, 50],
  ['height:50px;aspect-ratio:4', 200, 50],
  ['width:200px;aspect-ratio:100', 200, 10],
  ['max-height:50px;aspect-ratio:4', 200, 50],
  ['width:max-content;contain:size;contain-intrinsic-size:7px 9px', 7, 9],
  ['width:calc(100% / 3)', 266.65625, 10],
])('"%s" gives %d by %d', async (css, width, height) => {
  expect(await sizeOf(`<div id=a style="display:flow-root;${css}">${CONTENT}</div>`)).toEqual([width, height]);
});

test.each([
  ['', 200, 100],
  ['width:50px', 50, 25],
  ['height:50px', 100, 50],
  ['max-width:100px;max-height:20px', 40, 20],
  ['min-width:400px;max-height:150px', 400, 150],
  ['width:60px;aspect-ratio:1', 60, 60],
])('a replaced box with "%s" is %d by %d', async (css, width, height) => {
  expect(await sizeOf(`<canvas id=a width=200 height=100 style="${css}"></canvas>`)).toEqual([width, height]);
});

test('a percentage height sets the intrinsic width of a replaced box, and so that of its float', async () => {
  expect(
    await sizeOf(
      '<div id=a style="float:left;height:50px"><canvas width=20 height=10 style="height:100%"></canvas></div>',
    ),
  ).toEqual([100, 50]);
});

test('in quirks mode a percentage height looks through automatic heights', async () => {
  expect(await sizeOf('<html><body style="margin:0"><div><div id=a style="height:50%"></div></div>')).toEqual([
    800, 300,
  ]);
});

test('an image that max-width shrinks takes its width from its rounded height, as in Chromium', async () => {
  const image = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='650' height='350'/>`;
  expect(await sizeOf(`<img id=a src="${image}" style="max-width:480px">`)).toEqual([479.984375, 258.453125]);
});
