import { describe, expect, it } from 'vitest';
import { diagnosticsOf, stylesOf } from '../../test-support/index.js';

const page = (css: string) => `<style>${css}</style><p id=a></p><p id=b style="--zero: 2; --w: 5px"></p>`;
const orderOf = async (css: string, options = {}) => (await stylesOf(page(css), options)).a.order;

describe('@error in a style rule', () => {
  it.each([
    'width: orange',
    'colr: red',
    'offset-path: circle()',
    'width: var(--missing)',
    '--w: red; width: var(--w)',
    '--zero: 0; --w: calc(100px / var(--zero))',
    'width: calc(1px / 0)',
  ])('applies after the rule when "%s" fails', async (declarations) => {
    expect(await orderOf(`p { @error { order: 1 } ${declarations}; order: 2 }`)).toBe(1);
  });

  it.each(['width: 1px', 'cursor: pointer', 'width: var(--missing, 1px)', 'b { width: orange }'])(
    'does not apply for "%s"',
    async (declarations) => {
      expect(await orderOf(`p { order: 2; ${declarations}; @error { order: 1; colr: red } }`)).toBe(2);
    },
  );

  it('is decided for each element, and can repair a custom property', async () => {
    const { a, b } = await stylesOf(
      page('p { --zero: 0; --x: calc(100px / var(--zero)); width: var(--x); @error { --x: 1px } }'),
    );
    expect([a.width, b.width]).toEqual([1, 50]);
  });

  it('keeps the specificity of its rule', async () => {
    expect(await orderOf('#a { order: 2 } p { colr: red; @error { order: 1 } }')).toBe(2);
  });

  it('works in and around @supports', async () => {
    expect(await orderOf('@supports (order: 1) { p { colr: red; @error { order: 1 } } }')).toBe(1);
    expect(await orderOf('p { colr: red; @supports (order: 1) { @error { order: 1 } } }')).toBe(1);
    expect(await orderOf('p { colr: red; @supports (nope: 1) { @error { order: 1 } } }')).toBe(0);
    expect(await orderOf('p { @supports (nope: 1) { nope: 1 } @error { order: 1 } }')).toBe(0);
  });
});

describe('@error in a sheet', () => {
  it.each([
    ['i { colr: red }', 1],
    [':nope {}', 1],
    ['@nope;', 1],
    ['i { order: 1 }', 0],
    ['@supports (nope: 1) { i { nope: 1 } }', 0],
    ['</style><style>i { colr: red }', 0],
  ])('with "%s"', async (css, order) => expect(await orderOf(`@error { p { order: 1 } } ${css}`)).toBe(order));
});

it.each([
  ['@media print { } @else { p { order: 1 } }', 1],
  ['@media screen { } @else { p { order: 1 } }', 0],
  ['p { @supports (nope: 1) { } @else { order: 1 } }', 1],
  ['@media print { } i { } @else { p { order: 1 } }', 0],
])('@else in "%s"', async (css, order) => expect(await orderOf(css)).toBe(order));

const BOTH = 'p { width: var(--w); @error { order: 1 } } @media print { } @else { p { order: 2 } }';

it('notes each fallback that fires', async () => {
  const notes = (await diagnosticsOf(page(BOTH))).filter(({ code }) => code.endsWith('fallback'));
  expect(notes.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'info else-fallback',
    'info error-fallback',
  ]);
});

it('drops both without cssExtensions', async () => {
  expect(await orderOf(BOTH, { cssExtensions: false })).toBe(0);
});
