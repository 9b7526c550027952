import { expect, test } from 'vitest';
import { decodeHtml, decodeStyleSheet, decodeXml } from './encoding.js';

const latin1 = (text) => ({ bytes: Buffer.from(text, 'latin1'), charset: null });
const as = (bytes) => ({ bytes, charset: null });

test.each([
  ['UTF-8', Buffer.from('<p>é€')],
  ['UTF-8 with a BOM', Buffer.from('\uFEFF<p>é€')],
  ['UTF-16LE', Buffer.from('\uFEFF<p>é€', 'utf16le')],
  ['UTF-16BE', Buffer.from('\uFEFF<p>é€', 'utf16le').swap16()],
  ['UTF-16 without a BOM', Buffer.from('<p>é€', 'utf16le')],
  ['windows-1252', Buffer.from('<p>\xe9\x80', 'latin1')],
])('undeclared %s is read right, in HTML and CSS', (_, bytes) => {
  expect(decodeHtml(as(bytes)).text).toBe('<p>é€');
  expect(decodeStyleSheet(as(bytes), decodeHtml(as(bytes)).encoding).text).toBe('<p>é€');
});

test.each([
  '<meta charset="Shift_JIS">',
  '<META HTTP-EQUIV=Content-Type CONTENT="text/html; charset=x-sjis">',
  '<!-- <meta charset=utf-8> --><meta name=a content="charset=koi8-r"><meta charset=nonsense><meta charset=sjis>',
  `<style>${' '.repeat(2000)}</style><meta charset=shift_jis>`,
])('a declared charset is found (%#)', (head) => {
  expect(decodeHtml(latin1(`${head}\x93\xfa`))).toEqual({ text: `${head}日`, encoding: 'shift_jis' });
});

test('a BOM wins over a declaration, and a declaration of UTF-16 in ASCII is wrong', () => {
  expect(decodeHtml(as(Buffer.from('\uFEFF<meta charset=latin1>é'))).text).toMatch(/>é$/);
  expect(decodeHtml(as(Buffer.from('<meta charset=unicode>é'))).text).toMatch(/>é$/);
});

test('a style sheet follows @charset, and else the page unless it is valid UTF-8', () => {
  expect(decodeStyleSheet(latin1('@charset "Shift_JIS";\x93\xfa'), 'utf-8').text).toMatch(/日$/);
  expect(decodeStyleSheet(latin1('\x93\xfa'), 'shift_jis').text).toBe('日');
  expect(decodeStyleSheet(as(Buffer.from('日')), 'shift_jis').text).toBe('日');
});

test('XML follows its declaration', () => {
  expect(decodeXml(latin1('<?xml version="1.0" encoding="KOI8-R"?>\xc4')).text).toMatch(/д$/);
});
