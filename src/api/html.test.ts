import { expect, test } from 'vitest';
import { parseHtml } from '../dom/parse.js';
import { html, inspect } from '../index.js';

const HOSTILE = `"'> x=y </style></p><b>&amp;`;

test('a value stays text in content and in every kind of attribute', () => {
  const markup = html`<!-- it's --><p a="${HOSTILE}" b='${HOSTILE}' c=${HOSTILE} d=${''} e>${HOSTILE}</p>`;
  const p = parseHtml(String(markup)).elements.at(-1)!;
  expect(p.attributes.map(({ value }) => value)).toEqual([HOSTILE, HOSTILE, HOSTILE, '', '']);
  expect(p.childText()).toBe(HOSTILE);
});

test('a value in a style sheet cannot leave its declaration', async () => {
  const markup = html`<style>p { width: ${'calc(3px + 4px)'}; color: ${'red; width: 9px } </style><i>'} }</style><p>`;
  expect((await inspect(markup)).elements.at(-1)).toMatchObject({ tag: 'p', rect: { width: 7 } });
});

test('templates nest, lists are joined, and nothing gives nothing', () => {
  const items = ['<', 0].map((item) => html`<li>${item}`);
  expect(String(html`<ul>${items}${null}${false}${html.raw('<br>')}`)).toBe('<ul><li>&lt;<li>0<br>');
});
