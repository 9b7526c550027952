import { describe, expect, test } from 'vitest';
import { boxOutlineOf } from '../test-support/boxes.js';
import { diagnosticsOf, layOut, rectsOf } from '../test-support/index.js';

describe('anonymous boxes', () => {
  test.each([
    [
      'inline content beside blocks',
      '<div>a<p>b</p> <p>c</p><i>d</i></div>',
      'div(block("a") p("b") p("c") block(i("d")))',
    ],
    ['a run of blocks inside an inline', '<span>a<p>b</p> <p>c</p>d</span>', 'span("a" block(p("b") p("c")) "d")'],
    ['text in a flex container', '<div style="display:flex"> <b>a</b> b </div>', 'div(b("a") block(" b "))'],
    [
      'cells without a table',
      '<div><p style="display:table-cell">a</p> <p style="display:table-cell">b</p></div>',
      'div(table(table-section(table-row(p("a") p("b")))))',
    ],
    ['text in a table', '<div style="display:table">a</div>', 'div(table-section(table-row(table-cell("a"))))'],
    [
      'text of an element with no box',
      '<div><b style="display:contents">a<i>b</i></b></div>',
      'div(inline("a") i("b"))',
    ],
    ['the content of a fieldset', '<fieldset>a<legend>b</legend></fieldset>', 'fieldset(legend("b") block("a"))'],
  ])('%s', async (_name, markup, outline) => {
    expect(await boxOutlineOf(markup)).toBe(outline);
  });
});

test('flex items stand in order-modified document order', async () => {
  expect(await boxOutlineOf('<p style="display:flex"><a style="order:1"></a><b></b><i style="order:-1"></i></p>')).toBe(
    'p(i b a)',
  );
});

test('display: contents hides a replaced element', async () => {
  expect(await boxOutlineOf('<p><canvas style="display:contents">a</canvas></p>')).toBe('p');
});

test('-webkit-box shares out space by -webkit-box-flex', async () => {
  const { b } = await rectsOf(
    '<div style="display:-webkit-box;height:10px"><div style="width:100px"></div><div id=b style="-webkit-box-flex:1"></div></div>',
  );
  expect(b).toEqual([100, 0, 700, 10]);
});

test('the body hands its overflow, direction and background to the viewport', async () => {
  const { tree } = await layOut('<body style="overflow:hidden;direction:rtl;background:red">');
  expect(tree.viewport.style).toMatchObject({ overflowX: 'hidden', direction: 'rtl' });
  expect(tree.canvasBackgroundSource!.element!.localName).toBe('body');
  expect(tree.canvasBackgroundSource!.style.overflowX).toBe('visible');
});

test('a contained body hands on nothing', async () => {
  const { tree } = await layOut('<body style="contain:paint;overflow:hidden;background:red">');
  expect(tree.viewport.style.overflowX).toBe('auto');
  expect(tree.canvasBackgroundSource).toBe(tree.root);
});

test.each(['<div style="display:table-cell">', '<details open>', '<svg><g opacity=.9>'])(
  '%s may nest without end',
  async (tag) => {
    expect(await diagnosticsOf(`${tag.repeat(600)}x`)).toContainEqual(expect.objectContaining({ code: 'limit' }));
  },
);

test('combined upright text takes one em of its line', async () => {
  const { a } = await rectsOf(
    '<p style="writing-mode:vertical-rl"><span id=a style="text-combine-upright:all">2024</span></p>',
  );
  expect(a![3]).toBe(16);
});

test('a span above the limit is cut, with a diagnostic', async () => {
  const [diagnostic] = await diagnosticsOf('<table><td rowspan=5000>');
  expect(diagnostic.message).toContain('limits.tableSpan');
});
