import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { compare, inspect, render } from '../index.js';
import { scratchFolder } from '../test-support/index.js';
import { solidPng } from '../test-support/png.js';

const INTER = createRequire(import.meta.url).resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
const arrayBufferOf = (bytes) => Uint8Array.from(bytes).buffer;

test('a font may be a path, a file: URL in either form, or bytes in either form', async () => {
  const widthWith = async (fonts) =>
    (await inspect('<b style="font-family: Inter">Hello', { fonts })).elements.at(-1).rect.width;
  const expected = await widthWith(INTER);
  expect(await widthWith([])).not.toBe(expected);
  for (const font of [
    pathToFileURL(INTER),
    pathToFileURL(INTER).href,
    readFileSync(INTER),
    arrayBufferOf(readFileSync(INTER)),
  ])
    expect(await widthWith([font])).toBe(expected);
});

test('a page may be an ArrayBuffer', async () => {
  expect((await inspect(arrayBufferOf(Buffer.from('<p id=é>')))).elements.at(-1).id).toBe('é');
});

test('jpg stands for jpeg', async () => {
  const { format, data } = await render('', { width: 1, height: 1, format: 'jpg' });
  expect([format, data.toString('hex', 0, 2)]).toEqual(['jpeg', 'ffd8']);
});

test('compare takes a file: URL as a string, and says that a PNG is truncated', async () => {
  const png = solidPng(4, 4, '#ff0000');
  const { href } = scratchFolder({ 'a.png': png }).url('a.png');
  expect((await compare(href, png)).pass).toBe(true);
  await expect(compare(href, png.subarray(0, 50))).rejects.toThrow('the PNG is truncated or corrupt');
});
