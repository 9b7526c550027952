import { describe, expect, it } from 'vitest';
import { layOut, stylesOf } from '../../test-support/index.js';

const TREE = '<div class=outer><div class=inner><p id=a class=c></p></div></div>';

/** The `order` of #a: a plain number that is not inherited. */
async function orderOf(css: string, markup = TREE) {
  return (await stylesOf(`<style>${css}</style>${markup}`)).a.order;
}

const each = (cases: Record<string, string>) =>
  it.each(Object.entries(cases))('%s', async (_, css) => expect(await orderOf(css)).toBe(1));

describe('sorting', () => {
  each({
    'specificity before order': '#a { order: 1 } .c { order: 2 }',
    'importance before specificity': 'p { order: 1 ! IMPORTANT } #a { order: 2 }',
    'an invalid value leaves the earlier one': 'p { order: 1; order: red }',
    'one bad selector drops its rule': 'p { order: 1 } p, :nope { order: 2 }',
    'unlayered rules win': 'p { order: 1 } @layer a { #a { order: 2 } }',
    'layers go by first mention': '@layer a, b; @layer b { p { order: 1 } } @layer a { #a { order: 2 } }',
    'a layer wins over its sublayers': '@layer a { p { order: 1 } } @layer a.b { #a { order: 2 } }',
    'importance reverses layers': '@layer { p { order: 1 !important } } #a { order: 2 !important }',
    'a layer in a false condition is not declared':
      '@media print { @layer b; } @layer a { p { order: 2 } } @layer b { p { order: 1 } }',
    'revert-layer': '@layer a { p { order: 1 } } @layer b { p { order: 2 } #a { order: revert-layer } }',
    'revert-rule': 'p { order: 1 } #a { order: 2; order: revert-rule }',
    'an important revert-layer':
      '@layer a { p { order: 1 } } @layer b { p { order: revert-layer !important } } p { order: 2 }',
    namespaces: '@namespace s url(http://www.w3.org/2000/svg); *|p { order: 1 } s|p { order: 2 }',
  });

  it('puts the style attribute above layers, normal or important', async () => {
    expect(await orderOf('#a { order: 2 }', '<p id=a style="order: 1">')).toBe(1);
    expect(await orderOf('@layer { #a { order: 2 !important } }', '<p id=a style="order: 1 !important">')).toBe(1);
  });

  it('puts presentational hints below layers, where revert passes them and revert-layer does not', async () => {
    const css = '@layer { #a { width: 1px } #b { width: revert } #c { width: revert-layer } }';
    const { a, b, c } = await stylesOf(`<style>${css}</style><hr id=a width=5><hr id=b width=5><hr id=c width=5>`);
    expect([a.width, b.width, c.width]).toEqual([1, 'auto', 5]);
  });

  it("reverts across logical and physical longhands, in the element's own writing mode", async () => {
    const { a } = await stylesOf(
      '<style>p { margin: 3px }</style><p id=a style="writing-mode: vertical-rl; margin: revert">',
    );
    expect([a.marginTop, a.marginRight]).toEqual([0, 16]);
  });

  it('lets the later of a logical and a physical longhand win', async () => {
    const { a } = await stylesOf('<p id=a style="margin-left: 1px; margin-inline: 2px; margin-right: 3px">');
    expect([a.marginLeft, a.marginRight]).toEqual([2, 3]);
  });
});

describe('nesting', () => {
  each({
    'a relative selector': '.inner { > p { order: 1 } } .outer { > p { order: 2 } }',
    '& anywhere': 'p { .outer & { order: 1 } }',
    '& weighs as its heaviest parent': '#none, .inner { p { order: 1 } } p.c.c { order: 2 }',
    'declarations after a nested rule': 'p { & { order: 2 } order: 1 }',
    'nested conditions': 'p { @media (width > 1px) { @supports (order: 1) { order: 1 } } @media print { order: 2 } }',
  });
});

describe('@supports', () => {
  each({
    declarations:
      '@supports (display: grid) and (not (display: nope)) and (--x: y) and (order: var(--x)) { p { order: 1 } }',
    selectors: '@supports selector(:has(a)) and (not selector(:is(:nope))) { p { order: 1 } }',
    'valid CSS that is not drawn': '@supports not (offset-path: circle()) { p { order: 1 } }',
  });
});

describe('@scope', () => {
  each({
    'the nearer root wins': '@scope (.inner) { p { order: 1 } } @scope (.outer) { p { order: 2 } }',
    'a limit ends it': 'p { order: 1 } @scope (.outer) to (.inner) { p { order: 2 } }',
    'the root is matched only as :scope': '@scope (p) { :scope { order: 1 } #a { order: 2 } }',
    'its own declarations': '@scope (p) { order: 1 }',
    'nested scopes':
      '@scope (.outer) { @scope (.inner) { p { order: 1 } } } @scope (.inner) { @scope (.outer) { p { order: 2 } } }',
  });

  it('is rooted at the parent of its <style> by default', async () => {
    const { a, b } = await stylesOf('<div><style>@scope { p { order: 1 } }</style><p id=a></p></div><p id=b>');
    expect([a.order, b.order]).toEqual([1, 0]);
  });
});

describe('@container', () => {
  const containers =
    '.outer { container: o / inline-size; width: 400px } .inner { container-type: inline-size; width: 50% }';
  each({
    'the nearest container': `${containers} @container (width = 200px) { p { order: 1 } }`,
    'a named container': `${containers} @container o (min-width: 400px) { p { order: 1 } }`,
    'an axis that is not contained': `${containers} p { order: 1 } @container (height >= 0) { p { order: 2 } }`,
    'style ranges':
      '.outer { --x: 2em } @container style(31px < --x <= 32px) and (not style(--x > 1)) { p { order: 1 } }',
    'style queries': '.outer { --x: a b } @container style(--x: a b) and (not style(--y)) { p { order: 1 } }',
  });

  it('tells like containers apart', async () => {
    const css =
      'section { display: grid; grid-template-columns: 100px 300px } div { container-type: inline-size } p { width: 10cqi }';
    const { a, b } = await stylesOf(`<style>${css}</style><section><div><p id=a></div><div><p id=b></div></section>`);
    expect([a.width, b.width]).toEqual([10, 30]);
  });
});

describe('animations', () => {
  const keyframes = '@keyframes k { from { order: 3 } to { order: 2 } }';
  it.each([
    ['k 1s forwards', 2],
    ['k 1s', 1],
    ['k 1s infinite both', 1],
    ['k 1s reverse both', 3],
    ['k 1s 2 alternate both', 3],
  ])('stand at their end: %s', async (animation, order) => {
    expect(await orderOf(`${keyframes} p { order: 1; animation: ${animation} }`)).toBe(order);
  });

  each({ 'lose to important declarations': `${keyframes} p { order: 1 !important; animation: k 1s both }` });
});

describe('pseudo-elements', () => {
  it('take only the properties that apply to them, and exist only with content', async () => {
    const css = '*::after { order: 1 } p::before { content: "x" } p::first-line { font-size: 9px; margin-left: 1px }';
    const { document, styled } = await layOut(`<style>${css}</style><p>x`);
    const p = document.elements.at(-1)!;
    expect(styled.pseudoStyleOf(p, 'before')?.content).toEqual([{ kind: 'string', text: 'x' }]);
    expect(styled.pseudoStyleOf(p, 'after')).toBeNull();
    expect(styled.pseudoStyleOf(p, 'first-line')).toMatchObject({ fontSize: 9, marginLeft: 0 });
  });
});

it('treats a link with an empty href as visited, for its colours alone', async () => {
  const css =
    ':link b { color: red; order: 1 } :visited b { color: blue; order: 2 } #blue { color: blue } #red { color: red }';
  const { a, b, blue, red } = await stylesOf(
    `<style>${css}</style><a href=""><b id=a></b></a><a href="#"><b id=b></b></a><i id=blue></i><i id=red></i>`,
  );
  expect([a.color, a.order, b.color]).toEqual([blue.color, 1, red.color]);
});

describe('sharing', () => {
  it('gives like elements under like parents one style object', async () => {
    const row = (id: string, lang = '') => `<div><b id=${id} ${lang} style="order: 1"></b></div>`;
    const { a, b, c } = await stylesOf(row('a') + row('b') + row('c', 'lang=fr'));
    expect(a).toBe(b);
    expect(c.lang).toBe('fr');
  });
});
