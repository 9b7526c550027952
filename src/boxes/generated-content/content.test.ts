import { describe, expect, test } from 'vitest';
import { boxOutlineOf, boxTextOf } from '../../test-support/boxes.js';
import { pictureOf, rectsOf } from '../../test-support/index.js';

test('content joins strings and attributes, and leaves out alternative text', async () => {
  expect(await boxTextOf('<style>a::after { content: " (" attr(href) ")" / "link" }</style><a href=x>a</a>')).toBe(
    'a (x)',
  );
});

test('quotes nest, and follow the language', async () => {
  expect(await boxTextOf('<q>a<q>b</q></q><q lang=de>c</q>')).toBe('“a‘b’”„c“');
});

describe('counters', () => {
  const sheet =
    '<style>p { counter-increment: n } p::before { content: counters(n, ".") " " } div { counter-reset: n }</style>';

  test('nest', async () => {
    expect(await boxTextOf(`${sheet}<div><p></p><div><p></p><p></p></div><p></p></div>`)).toBe('1 1.1 1.2 2 ');
  });

  test('reach the later siblings of the element that resets them', async () => {
    expect(await boxTextOf(`${sheet}<h1 style="counter-reset: n 4"></h1><p></p><p style="counter-set: n 9"></p>`)).toBe(
      '5 9 ',
    );
  });

  test('are not changed by hidden elements, or from inside style containment', async () => {
    const markup = '<div><p></p><p hidden></p><main style="contain:style"><p></p></main><p></p></div>';
    expect(await boxTextOf(sheet + markup)).toBe('1 1.1 2 ');
  });
});

describe('markers', () => {
  test.each([
    ['<ol start=4><li><li value=9><li></ol>', '4. 9. 10. '],
    ['<ol reversed><li><li><ol><li></ol><li></ol>', '3. 2. 1. 1. '],
    ['<ol type=I start=14><li></ol>', 'XIV. '],
    [`<ul style="list-style-type: '- '"><li></ul>`, '- '],
    ['<style>::marker { content: "#" counter(list-item) }</style><ul><li><li></ul>', '#1#2'],
  ])('%s', async (markup, text) => {
    expect(await boxTextOf(markup)).toBe(text);
  });

  test('bullets are shapes that change with the depth', async () => {
    expect(await boxOutlineOf('<ul><li><ul><li></ul></ul>')).toBe('ul(li(::marker(disc) ul(li(::marker(circle)))))');
  });

  test('a square lies where Chromium draws it', async () => {
    const picture = await pictureOf('<ul style="margin:0;list-style:square"><li></ul>');
    expect([picture.color(24, 7), picture.color(28, 11), picture.color(23, 7), picture.color(28, 12)]).toEqual([
      '#000000',
      '#000000',
      '#ffffff',
      '#ffffff',
    ]);
  });
});

describe('::first-letter', () => {
  test.each([
    ['<p>“Hi”</p>', 'p(::first-letter("“H") "i”")'],
    ['<p><b>e\u0301t</b></p>', 'p(b(::first-letter("e\u0301") "t"))'],
    ['<p><canvas></canvas>a</p>', 'p(canvas "a")'],
  ])('%s', async (markup, outline) => {
    expect(await boxOutlineOf(`<style>p::first-letter { color: red }</style>${markup}`)).toBe(outline);
  });
});

test('::first-line is inherited by what lies on the first line only', async () => {
  const { a, b } = await rectsOf(
    '<style>div::first-line { font-size: 32px }</style><div><p><i id=a>x</i><br><i id=b>x</i></p></div>',
  );
  expect(a![2]).toBeCloseTo(2 * b![2], 1);
});
