import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { configure, inspect, PlatenError, render } from '../index.js';
import { dumpOf, pictureOf, scratchFolder } from '../test-support/index.js';
import { describePng, solidPng } from '../test-support/png.js';

const TALL =
  '<body style="margin: 0"><div style="height: 900px"></div><p id=a style="margin: 0 10.5px; width: 30px; height: 20px; background: red">';

describe('the area', () => {
  test.each([
    [{}, '1280×920 #ffffff'],
    [{ width: 100, height: 50 }, '100×50 #ffffff'],
    [{ width: 100, height: 50, fullPage: true, scale: 2 }, '200×1840 #ffffff'],
    [{ fullPage: false }, '1280×720 #ffffff'],
    [{ selector: '#a' }, '31×20 #ff0000'],
    [{ clip: { x: 20, y: 905, width: 8, height: 6 } }, '8×6 #ff0000'],
  ])('%j', async (options, picture) => {
    expect(describePng((await render(TALL, options)).data, 5, 5)).toBe(picture);
  });

  test.each([
    ['#b', 'matches nothing'],
    ['head', 'is not displayed'],
    ['p >', 'valid CSS selector'],
  ])('the selector %s is an error', async (selector, message) => {
    await expect(render(TALL, { selector })).rejects.toThrow(message);
  });
});

test('each format has its signature', async () => {
  const head = async (format) => (await render('', { width: 2, height: 1, format })).data.toString('latin1');
  expect(await head('png')).toMatch(/^.PNG/);
  expect(await head('jpeg')).toMatch(/^\xff\xd8/);
  expect(await head('webp')).toMatch(/^RIFF.{4}WEBP/s);
  expect(await head('raw')).toBe('\xff'.repeat(8));
});

test('omitBackground leaves the page transparent', async () => {
  expect((await pictureOf('', { omitBackground: true })).pixel(0, 0)).toEqual([0, 0, 0, 0]);
});

test('extra sheets apply last, under the colour scheme and medium', async () => {
  const css = [
    'html { background: blue }',
    '@media print and (prefers-color-scheme: dark) { html { background: lime } }',
  ];
  const markup = '<style>html { background: red }</style>';
  expect((await pictureOf(markup, { css })).color(0, 0)).toBe('#0000ff');
  expect((await pictureOf(markup, { css, media: 'print', colorScheme: 'dark' })).color(0, 0)).toBe('#00ff00');
});

test('inspect lists every element in order', async () => {
  const { elements } = await inspect(TALL);
  expect(elements.map(({ tag }) => tag)).toEqual(['html', 'head', 'body', 'div', 'p']);
  expect(elements[1].rect).toBeNull();
  expect(elements[4]).toEqual({ tag: 'p', id: 'a', rect: { x: 10.5, y: 900, width: 30, height: 20 } });
});

test('an image or font that cannot be loaded is reported where it is named', async () => {
  const folder = scratchFolder({
    'a.html':
      '<link rel=stylesheet href=css/a.css>\n<img src="my logo.png">\n<p style="background: url(//cdn.test/b.png)">a<img src=a.html>',
    'css/a.css': 'p { font-family: f }\n@font-face { font-family: f; src: url("../f.woff2?v=1") }',
  });
  const { diagnostics } = await inspect(folder.url('a.html'));
  const places = diagnostics.map(
    ({ code, file, line, column }) => `${file!.replace(folder.path(), '')}:${line}:${column} ${code}`,
  );
  expect(places.sort()).toEqual([
    '/a.html:2:1 resource-missing',
    '/a.html:3:11 resource-blocked',
    '/a.html:3:47 resource-invalid',
    '/css/a.css:2:1 resource-missing',
  ]);
});

test('scripts get one note, which strict lets pass; a warning it does not', async () => {
  const { diagnostics } = await inspect('<script></script><script></script>', { strict: true });
  expect(diagnostics).toMatchObject([{ severity: 'info', code: 'script', line: 1 }]);
  await expect(inspect('<p style="width: orange">', { strict: true })).rejects.toMatchObject({
    code: 'strict',
    message: expect.stringContaining('orange'),
  });
});

test.each([
  [{ widht: 1 }, 'The option widht does not exist. Did you mean width?'],
  [{ width: '100' }, "The option width must be a whole number from 1 to 1000000, not '100'."],
  [{ scale: NaN }, 'scale must be a number'],
  [{ format: 'gif' }, 'png, jpeg, jpg, webp or raw'],
  [{ css: ['p {}', 'site/a.css'] }, 'To load site/a.css, pass pathToFileURL(path)'],
  [{ limits: { element: 1 } }, 'limits.element does not exist. Did you mean elements?'],
  [{ allowNet: ['https://a.test/'] }, 'host or host:port'],
  [{ root: '/no/such/folder' }, 'must name a folder'],
  [null, 'must be an object'],
])('the options %j are refused', async (options, message) => {
  const error = await render('', options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PlatenError);
  expect(error).toMatchObject({ code: 'invalid-option', message: expect.stringContaining(message) });
});

test('bytes from another realm, as under jsdom, are a source', async () => {
  expect((await inspect(runInNewContext('new Uint8Array([60, 112, 62])'))).elements.at(-1)!.tag).toBe('p');
});

test('a wrong source or configuration is refused', async () => {
  await expect(render(undefined)).rejects.toMatchObject({ code: 'invalid-source' });
  expect(() => configure({ textRenderer: 'fast' })).toThrow('system or portable');
});

describe('files as people save them', () => {
  const page = '<!doctype html>\n<link rel="stylesheet" href="a.css">\n<pre>café\n€</pre><img src="a.jpg">';
  const css = 'pre::after { content: "é€"; color: teal }';
  const draw = async (encode) => {
    const folder = scratchFolder({ 'a.html': encode(page), 'a.css': encode(css), 'a.jpg': solidPng(9, 9, '#ff0000') });
    return render(folder.url('a.html'), { width: 100, height: 100, strict: true });
  };

  test.each([
    ['a BOM and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
    ['upper-case tags', (text) => text.replace(/doctype|link|rel|pre|img|color/g, (word) => word.toUpperCase())],
  ])('%s', async (_, encode) => {
    expect((await draw(encode)).data.equals((await draw(String)).data)).toBe(true);
  });

  test('the markup of Word draws as the clean page does, and makes no noise', async () => {
    const word = `<html xmlns:o="urn:schemas-microsoft-com:office:office"><!--[if gte mso 9]><xml><o:a>1</o:a></xml><![endif]-->
      <style><!-- p.MsoNormal { mso-style-parent: ""; margin: 0cm } --></style>
      <p class=MsoNormal style='mso-list:l0 level1'><![if !supportLists]>1. <![endif]>Text<o:p></o:p></p>`;
    const [saved, clean] = [await pictureOf(word), await pictureOf('<html><p style="margin: 0">1. Text')];
    expect([saved.data.equals(clean.data), saved.diagnostics]).toEqual([true, []]);
  });

  test('an empty file is a blank page', async () => {
    const folder = scratchFolder({ 'a.html': '', 'a.xhtml': '' });
    for (const name of folder.list())
      expect(describePng((await render(folder.url(name))).data)).toBe('1280×720 #ffffff');
  });

  test('a PDF or an image is called what it is', async () => {
    await expect(render(Buffer.from('%PDF-1.7\n'))).rejects.toThrow('The input is a PDF document, not an HTML page.');
    await expect(render(scratchFolder({ 'a.html': solidPng(1, 1, '#000000') }).url('a.html'))).rejects.toThrow(
      'a PNG image',
    );
  });
});

test('each stage dumps as a tree', async () => {
  const dump = (stage) => dumpOf(stage, '<p class=a style="margin: 0; width: 90px; color: red">Hi');
  expect(await dump('dom')).toMatch(/\n {4}<p class="a" .*>\n {6}"Hi"\n/);
  expect(await dump('style')).toMatch(/p\.a\n(?: +\|.*\n)* +\| color: rgb\(255 0 0\)/);
  expect(await dump('boxes')).toContain('      block p.a\n        text "Hi"');
  expect(await dump('layout')).toContain('block p.a 90×18 at 0,0');
  expect(await dump('paint')).toContain('Hi');
});
