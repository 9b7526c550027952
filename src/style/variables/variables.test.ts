import { describe, expect, it } from 'vitest';
import { diagnosticsOf, stylesOf } from '../../test-support/index.js';

const page = (css: string) => `<style>${css}</style><div><p id=a data-n=7></p><p id=b data-n=8></p></div>`;
const widthOf = async (css: string) => (await stylesOf(page(css))).a.width;

describe('var()', () => {
  it.each([
    [':root { --a: 1px } p { width: var(--a) }', 1],
    ['p { --A: 2px; width: var(--a, var(--b, 1px)) }', 1],
    ['div { --a: 1px; --b: var(--a) } p { --a: 2px; width: var(--b) }', 1],
    ['p { --a: 1px !important; --a: 2px; width: var(--a) }', 1],
    ['div { --a: 2px } p { --a: initial; width: var(--a, 1px) }', 1],
    ['p { --a: ; width: var(--a, 2px) 1px }', 1],
    ['p { --a: var(--b, 2px); --b: var(--a, 2px); width: var(--a, 1px) }', 1],
    ['p { --a: var(--a); --b: var(--a, 1px); width: var(--b) }', 1],
    ['@layer { p { --a: 1px } } p { --a: revert-layer; width: var(--a) }', 1],
    ['div { width: 1px } p { width: var(--a, inherit) }', 1],
    ['p { width: 1px; width: var(a) }', 1],
    ['p { --a: url(a b); width: var(--a, 1px) }', 1],
    ['p { width: 2px; width: var(--a) }', 'auto'],
    ['p { width: 2px; --a: 1; width: var(--a)px }', 'auto'],
    ['p { width: calc(env(safe-area-inset-top, 5px) + env(nope, 1px)) }', 1],
    ['p { --a: x; width: if(style(--a: y): 2px; media(width > 1px): 1px; else: 3px) }', 1],
  ])('%s', async (css, width) => expect(await widthOf(css)).toBe(width));

  it('expands in a shorthand, under a later longhand', async () => {
    const { a } = await stylesOf(page('p { --a: 1px 2px; margin: var(--a); margin-left: 3px }'));
    expect([a.marginTop, a.marginRight, a.marginLeft]).toEqual([1, 2, 3]);
  });

  it('does not carry a value over to the next render of the same sheet', async () => {
    const render = async (value: string) =>
      (await stylesOf(`${page('p { width: var(--a) }')}<style>* { --a: ${value} }</style>`)).a.width;
    expect([await render('1px'), await render('2px')]).toEqual([1, 2]);
  });
});

describe('@property', () => {
  const property = (inherits: boolean) =>
    `@property --a { syntax: "<length>"; inherits: ${inherits}; initial-value: 1px }`;
  it.each([
    [`${property(false)} div { --a: 2px } p { width: var(--a) }`, 1],
    [`${property(true)} div { --a: 2px } p { --a: red; width: var(--a) }`, 2],
    [`${property(true)} div { font-size: 10px; --a: 2em } p { font-size: 50px; width: var(--a) }`, 20],
    [`${property(true)} p { font-size: 10px; --a: 3em; width: var(--a) }`, 30],
  ])('case %#', async (css, width) => expect(await widthOf(css)).toBe(width));
});

it('reads attr() and sibling-index() for each element', async () => {
  const { a, b } = await stylesOf(
    page('p { width: attr(data-n px); order: sibling-index(); height: attr(data-n type(<length>), 1px) }'),
  );
  expect([a.width, b.width, a.order, b.order, a.height]).toEqual([7, 8, 1, 2, 1]);
});

describe('limits', () => {
  const chain = (length: number, link: (previous: string) => string) =>
    `p { --v0: 1px; ${Array.from({ length }, (_, i) => `--v${i + 1}: ${link(`var(--v${i})`)};`).join('')} width: var(--v${length}) }`;

  it.each([
    ['limits.varTokens', chain(40, (previous) => `${previous} ${previous}`)],
    ['limits.cssNesting', chain(150, (previous) => `calc(${previous})`)],
    ['references nest', chain(3000, (previous) => previous)],
  ])('drops a value past %s', async (name, css) => {
    expect(await widthOf(css)).toBe('auto');
    expect(await diagnosticsOf(page(css))).toContainEqual(
      expect.objectContaining({ code: 'limit', message: expect.stringContaining(name) }),
    );
  });
});
