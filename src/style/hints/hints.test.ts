import { expect, test } from 'vitest';
import { rgb } from '../../base/color.js';
import { pictureOf, stylesOf } from '../../test-support/index.js';
import { parseLegacyColor } from './microsyntax.js';

test.each([
  ['#abc', '#abc'],
  ['abc', '#0a0b0c'],
  ['Red', 'red'],
  ['ff8800', '#ff8800'],
  ['chucknorris', '#c00000'],
  ['transparent', null],
])('the legacy colour %s is %s', (text, color) => {
  expect(parseLegacyColor(text)).toBe(color);
});

test.each([
  ['<table cellpadding=4 border><td id=a>', { paddingTop: 4, borderTopWidth: 1, borderTopStyle: 'inset' }],
  [
    '<table id=a width=50% cellspacing=0 align=right>',
    { width: { percent: 50 }, borderSpacing: { x: 0 }, float: 'right' },
  ],
  [
    '<table><td id=a valign=top align=center bgcolor=ff0000>',
    { verticalAlign: 'top', textAlign: '-webkit-center', backgroundColor: rgb(255, 0, 0) },
  ],
  ['<font id=a size=+2>', { fontSize: 24 }],
  ['<img id=a width="10px" hspace=3>', { width: 10, marginLeft: 3 }],
  ['<hr id=a size=6 noshade>', { height: 4, borderTopStyle: 'solid' }],
  ['<body link=green><a id=a href=x>', { color: rgb(0, 128, 0) }],
  ['<svg><text id=a font-size=12 fill=red>', { fontSize: 12, fill: rgb(255, 0, 0) }],
])('%s', async (markup, style) => {
  expect((await stylesOf(markup)).a).toMatchObject(style);
});

test('any author rule wins over a hint', async () => {
  expect((await stylesOf('<style>* { width: 5px }</style><img id=a width=10>')).a.width).toBe(5);
});

test('an attribute cannot set another property', async () => {
  const { a } = await stylesOf('<font id=a face="x; display: block" color=red>');
  expect(a).toMatchObject({ display: 'inline', color: rgb(255, 0, 0) });
});

test('the first usable <meta name=color-scheme> sets the scheme of the page', async () => {
  const meta = (content: string) => `<meta name=Color-Scheme content="${content}">`;
  const picture = await pictureOf(meta('light, dark') + meta('dark') + meta('light'));
  expect(picture.color(0, 0)).toBe('#121212');
});
