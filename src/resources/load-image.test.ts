import { expect, test } from 'vitest';
import { createJob } from '../base/job.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { solidPng } from '../test-support/png.js';
import { loadImages } from './load-image.js';
import { Loader, NO_ACCESS } from './loader.js';
import { hasDamagedChunk } from './png-chunks.js';

const dataUrl = (content) => `data:text/plain;base64,${Buffer.from(content).toString('base64')}`;
const svg = (attributes, content = '') => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

async function load(content, limits = {}) {
  const job = createJob({ ...DEFAULT_LIMITS, ...limits });
  const images = await loadImages([dataUrl(content)], new Loader(NO_ACCESS, job), job);
  return { image: images.get(dataUrl(content)), problem: job.diagnostics.list()[0]?.message };
}

test('the bytes decide the format', async () => {
  const { image } = await load(solidPng(4, 2, '#000000'));
  expect(image).toMatchObject({ format: 'png', natural: { width: 4, height: 2, ratio: 2 } });
});

test('damage to the pixels of a PNG shows in their checksum', () => {
  const png = solidPng(4, 2, '#000000');
  expect(hasDamagedChunk(png, 'IDAT')).toBe(false);
  png[png.indexOf('IDAT') + 8] ^= 1;
  expect(hasDamagedChunk(png, 'IDAT')).toBe(true);
});

test.each([
  ['width="1in" height="36pt"', { width: 96, height: 48, ratio: 2 }],
  ['viewBox="0,0 30 10"', { width: null, height: null, ratio: 3 }],
  ['width="50%" height="10"', { width: null, height: 10, ratio: null }],
])('the natural size of <svg %s>', async (attributes, natural) => {
  expect((await load(svg(attributes))).image!.natural).toEqual(natural);
});

test('an SVG loses its references to other files, and keeps its entities', async () => {
  const content =
    '<style>@import "a.css"; a { fill: url(b.svg#c); stroke: url(#d) }</style><image href="e.png"/><text>&t;</text>';
  const { image } = await load(`<!DOCTYPE svg [<!ENTITY t "a &amp; b">]>${svg('', content)}`);
  expect(Buffer.from(image!.bytes).toString()).toContain(
    '<style> a { fill: none; stroke: url(#d) }</style><image></image><text>a &amp; b</text>',
  );
});

const doubling = Array.from(
  { length: 40 },
  (_, i) => `<g id="g${i}"><use href="#g${i + 1}"/><use href="#g${i + 1}"/></g>`,
);

test.each([
  ['', {}, 'it is empty'],
  ['%PDF-1.7', {}, 'a PDF document'],
  ['Not found', {}, 'not a PNG, JPEG'],
  ['<html><body>404</body></html>', {}, 'markup, not an image'],
  [solidPng(4, 2, '#000000').subarray(0, 14), {}, 'truncated or corrupt'],
  [solidPng(4, 2, '#000000').fill(9, 19, 20), {}, 'its header is corrupt'],
  [svg('', '\n<g>'), {}, 'not well-formed at line 2'],
  [solidPng(4, 2, '#000000'), { imagePixels: 7 }, 'limits.imagePixels'],
  [svg('', `<image href="${dataUrl(solidPng(4, 2, '#000000'))}"/>`), { imagePixels: 7 }, 'limits.imagePixels'],
  [svg('', doubling.join('')), {}, 'limits.elements'],
  [svg('', '<g>'.repeat(1000) + '</g>'.repeat(1000)), {}, 'nest more than'],
])('an unusable image is dropped with its cause (%#)', async (content, limits, cause) => {
  expect(await load(content, limits)).toEqual({ image: undefined, problem: expect.stringContaining(cause) });
});
