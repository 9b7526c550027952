import { expect, test } from 'vitest';
import { diagnosticsOf, pictureOf, rectsOf } from '../../test-support/index.js';

const image = (width: number) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20"/>`)}`;

async function sizeOf(markup: string, scale = 1) {
  return (await rectsOf(markup, { scale })).a!.slice(2);
}

test.each([
  ['<canvas id=a></canvas>', 300, 150],
  ['<canvas id=a width=40 height=20 style="width:80px"></canvas>', 80, 40],
  ['<canvas id=a>x</canvas>', 8, 17],
  ['<iframe id=a></iframe>', 304, 154],
  ['<video id=a></video>', 300, 150],
  [`<video id=a poster="${image(40)}"></video>`, 40, 20],
  [`<object id=a data="${image(40)}">text</object>`, 40, 20],
  ['<svg id=a viewBox="0 0 4 1"></svg>', 800, 200],
  ['<svg id=a viewBox="0 0 4 1" height=1em></svg>', 64, 16],
  ['<img id=a>', 0, 0],
  ['<img id=a src=missing.png>', 16, 16],
  ['<img id=a src=missing.png width=80 height=40>', 80, 40],
  ['<img id=a src=missing.png alt="Alt text" width=80 height=40>', 64.4375, 18],
])('%s', async (markup, width, height) => {
  expect(await sizeOf(markup)).toEqual([width, height]);
});

test('srcset chooses by the scale', async () => {
  const markup = `<img id=a src="${image(40)}" srcset="${image(100)} 2x">`;
  expect(await sizeOf(markup)).toEqual([40, 20]);
  expect(await sizeOf(markup, 2)).toEqual([50, 10]);
});

test('sizes gives the width of a candidate', async () => {
  const markup = `<img id=a srcset="${image(40)} 40w, ${image(400)} 400w" sizes="(max-width: 500px) 40px, calc(50vw - 200px)">`;
  expect(await sizeOf(markup)).toEqual([200, 10]);
});

test('a picture takes its first source that matches', async () => {
  const sources = `<source media=print srcset="${image(1)}"><source type=image/jxl srcset="${image(2)}"><source srcset="${image(3)}">`;
  expect(await sizeOf(`<picture>${sources}<img id=a src="${image(4)}"></picture>`)).toEqual([3, 20]);
});

test('a frame says that its page is not drawn', async () => {
  expect(await diagnosticsOf('<iframe src=a.html></iframe>')).toMatchObject([{ code: 'unsupported-html', line: 1 }]);
});

test('a video without a poster shows an empty player', async () => {
  const picture = await pictureOf('<video src=film.mp4></video>');
  expect(picture.color(150, 10)).toBe('#333333');
  expect(picture.diagnostics[0].message).toContain('poster');
});
