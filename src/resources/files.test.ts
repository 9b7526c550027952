import { symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { inspect, render } from '../index.js';
import { scratchFolder } from '../test-support/index.js';
import { describePng, solidPng } from '../test-support/png.js';

const RED = 'html { background: red }';
const SIZE = { width: 20, height: 20 };
const link = (href) => `<link rel=stylesheet href="${href}">`;

async function draw(source, options?) {
  const { data, diagnostics } = await render(source, { ...SIZE, ...options });
  return { color: describePng(data, 10, 10).slice(-7), messages: diagnostics.map(({ message }) => message).join('\n') };
}

test.each([
  ['..', () => link('../secret.css')],
  ['an escaped ..', () => link('%2e%2e/secret.css')],
  ['a symbolic link', () => link('link.css')],
  ['a linked folder', () => link('up/secret.css')],
  ['a folder whose name begins like the root', () => link('../site2/a.css')],
  ['file:', (folder) => link(folder.url('secret.css'))],
  ['<base>', () => `<base href="../">${link('secret.css')}`],
  ['@import', () => '<style>@import "../secret.css";</style>'],
  ['a font', () => '<style>@font-face { font-family: f; src: url(../secret.css) } p { font-family: f }</style><p>.'],
  ['an image', () => '<body background="../secret.png">'],
  ['inline SVG', () => '<svg><image href="../secret.png" width=20 height=20 /></svg>'],
  ['an SVG image', () => '<body background="a.svg">'],
])('nothing outside the root is read through %s', async (_, markup) => {
  const folder = scratchFolder({ 'secret.css': RED, 'site2/a.css': RED, 'secret.png': solidPng(20, 20, '#ff0000') });
  folder.write('site/page.html', markup(folder));
  const image = `<image href="${folder.path('secret.png')}" width="20" height="20"/>`;
  folder.write('site/a.svg', `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20">${image}</svg>`);
  symlinkSync(folder.path('secret.css'), folder.path('site/link.css'));
  symlinkSync(folder.path(), folder.path('site/up'));
  const { color, messages } = await draw(folder.url('site/page.html'));
  expect(color).not.toBe('#ff0000');
  expect(messages).toContain('--root');
});

test('a wider root allows it, and / is the root', async () => {
  const folder = scratchFolder({ 'a.css': RED, 'site/up.html': link('../a.css'), 'site/top.html': link('/../a.css') });
  for (const page of ['site/up.html', 'site/top.html']) {
    expect(await draw(folder.url(page), { root: folder.path() })).toEqual({ color: '#ff0000', messages: '' });
  }
});

test('as on a web server, .. stops at the root if the file is there', async () => {
  const folder = scratchFolder({
    'a.css': RED,
    'site/a.css': 'html { background: lime }',
    'site/a.html': link('../a.css'),
  });
  expect(await draw(folder.url('site/a.html'))).toEqual({
    color: '#00ff00',
    messages: expect.stringContaining('--root'),
  });
});

test('a string reads no file without root or a file baseUrl', async () => {
  const folder = scratchFolder({ 'a.css': RED });
  expect((await draw(link('a.css'))).messages).toContain('--root');
  expect((await draw(link(folder.url('a.css')))).color).toBe('#ffffff');
  for (const options of [{ root: folder.path() }, { baseUrl: folder.url('page.html') }, { baseUrl: folder.path() }]) {
    expect((await draw(link('a.css'), options)).color).toBe('#ff0000');
  }
});

test('a sheet that the caller names may lie anywhere', async () => {
  expect((await draw('', { css: scratchFolder({ 'a.css': RED }).url('a.css') })).color).toBe('#ff0000');
});

test('XML entities load nothing, and cannot multiply without bound', async () => {
  const folder = scratchFolder({ 'secret.css': RED });
  const xhtml = (subset) =>
    `<!DOCTYPE html [${subset}]><html xmlns="http://www.w3.org/1999/xhtml"><style>&e9;</style></html>`;
  folder.write('external.xhtml', xhtml('<!ENTITY e9 SYSTEM "secret.css">'));
  expect(await draw(folder.url('external.xhtml'))).toEqual({
    color: '#ffffff',
    messages: expect.stringContaining('load nothing'),
  });
  const levels = Array.from({ length: 9 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
  folder.write('many.xhtml', xhtml(`<!ENTITY e0 "ha">${levels.join('')}`));
  await expect(inspect(folder.url('many.xhtml'))).rejects.toThrow('limits.inputBytes');
});

test.each([
  ['a b.css', 'a b.css'],
  ['a b.css', 'a%20b.css'],
  ['a#1.css', 'a%231.css'],
  ['100%.css', '100%.css'],
  ['été.CSS', 'été.CSS'],
  ['été.css'.normalize('NFD'), 'été.css'],
  ['a.css', 'a.css?v=3#top'],
  ['css/a.css', 'css\\a.css'],
])('the file %s is found as %s', async (name, href) => {
  const folder = scratchFolder({ [`my #1 50% café/${name}`]: RED, 'my #1 50% café/PAGE.HTM': link(href) });
  expect(await draw(folder.url('my #1 50% café/PAGE.HTM'))).toEqual({ color: '#ff0000', messages: '' });
});

test('whatever is refused is reported with its place', async () => {
  const folder = scratchFolder({
    'a.css': '',
    'a.svg': '<svg xmlns="http://www.w3.org/2000/svg">\n<image href="b.png"/></svg>',
    'a.xhtml': `<?xml version="1.0"?>
<!DOCTYPE html [<!ENTITY x SYSTEM "a.css">]>
<html xmlns="http://www.w3.org/1999/xhtml">
<link rel="stylesheet" href="../a.css"/><img src="a.svg"/></html>`,
  });
  const { diagnostics } = await inspect(folder.url('a.xhtml'));
  expect(diagnostics.map(({ code, file, line, column }) => `${code} ${basename(file)}:${line}:${column}`)).toEqual([
    'resource-blocked a.xhtml:2:1',
    'resource-blocked a.xhtml:4:1',
    'resource-blocked a.svg:2:14',
  ]);
});

test('the resources past limits.resourceCount give one diagnostic', async () => {
  const root = scratchFolder({ 'a.css': '' }).path();
  const markup = [1, 2, 3, 4, 5].map((version) => link(`a.css?${version}`)).join('\n');
  const { diagnostics } = await inspect(markup, { root, limits: { resourceCount: 2 } });
  expect(diagnostics).toMatchObject([{ code: 'limit', line: 3 }]);
});
