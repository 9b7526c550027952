import { describe, expect, test } from 'vitest';
import { layOut, rectsOf } from '../../test-support/index.js';
import type { Fragment } from '../fragment.js';

/** Every character is 10 px wide. */
const MONO = '<style>div { font: 16.6667px/20px Cousine; letter-spacing: 0.008px; }</style>';

function textOf(fragment: Fragment): string {
  if (fragment.kind === 'text') return fragment.shaped.text.slice(fragment.shaped.start, fragment.shaped.end);
  return fragment.children.map((child) => textOf(child.fragment)).join('');
}

function linesIn(fragment: Fragment): string[] {
  if (fragment.kind === 'text') return [];
  return fragment.kind === 'line' ? [textOf(fragment)] : fragment.children.flatMap((child) => linesIn(child.fragment));
}

/** The text of each line, from left to right, in a block that is `columns` characters wide. */
async function lines(content: string, columns: number, style = ''): Promise<string[]> {
  const { fragment } = await layOut(`${MONO}<div style="width: ${columns * 10 + 1}px; ${style}">${content}</div>`);
  return linesIn(fragment);
}

async function widths(content: string, style = ''): Promise<number[]> {
  const block = (size: string) => `<div id="${size}" style="width: ${size}-content; ${style}">${content}</div>`;
  const { min, max } = await rectsOf(MONO + block('min') + block('max'));
  return [Math.round(min![2]), Math.round(max![2])];
}

describe('white-space', () => {
  test.each([
    ['normal', ['a b', 'cc d']],
    ['nowrap', ['a b cc d']],
    ['pre', [' a  b', 'cc   d']],
    ['pre-line', ['a b', 'cc d']],
    ['pre-wrap', [' a  ', 'b', 'cc   ', 'd']],
    ['break-spaces', [' a  ', 'b', 'cc  ', ' d']],
  ])('%s', async (value, expected) => {
    expect(await lines(' a  b\ncc   d', 4, `white-space: ${value}`)).toEqual(expected);
  });

  test('spaces collapse across inline boxes and floats, and vanish around a break', async () => {
    expect(await lines('a <b> <i style="float: left"></i> b </b> <br> c', 20)).toEqual(['a b', 'c']);
  });

  test('a space that collapses into one that cannot wrap keeps its opportunity', async () => {
    expect(await lines('<nobr>aa </nobr> bb', 4)).toEqual(['aa', 'bb']);
  });

  test('a newline beside a zero-width space is removed', async () => {
    expect(await lines('a&#x200b;\nb\n<b>&#x200b;c</b>', 20)).toEqual(['a\u200bb\u200bc']);
  });

  test('text-transform sees the text before it', async () => {
    expect(await lines('a<b>b c</b>d', 20, 'text-transform: capitalize')).toEqual(['Ab Cd']);
  });
});

describe('soft wraps', () => {
  test('a word that runs across boxes stays whole', async () => {
    expect(await lines('aa b<b>b</b>b cc', 5)).toEqual(['aa', 'bbb', 'cc']);
  });

  test('the end edge of a box must fit with its last word', async () => {
    expect(await lines('<b style="padding-right: 10px">aa bb</b> c', 5)).toEqual(['aa', 'bb c']);
  });

  test('the end edge of a box need not fit after a space', async () => {
    expect(await lines('<b style="padding-right: 10px">aa b </b>c', 5)).toEqual(['aa b', 'c']);
  });

  test('word-break fills the line, and overflow-wrap breaks only a word that is too long', async () => {
    expect(await lines('a bbbbbb', 4, 'word-break: break-all')).toEqual(['a bb', 'bbbb']);
    expect(await lines('a bbbbbb', 4, 'overflow-wrap: break-word')).toEqual(['a', 'bbbb', 'bb']);
    expect(await lines('a bbbbbb c', 4)).toEqual(['a', 'bbbbbb', 'c']);
  });

  test('a soft hyphen shows only at a break, and must fit there', async () => {
    const style = "hyphenate-character: '='";
    expect(await lines('aa&shy;bb&shy;cc', 5, style)).toEqual(['aa\u00adbb\u00ad=', 'cc']);
    expect(await lines('aa&shy;bb&shy;cc', 4, style)).toEqual(['aa\u00ad=', 'bb\u00adcc']);
    expect(await lines('aa&shy;bb', 3, 'hyphens: none')).toHaveLength(1);
  });

  test('<wbr> breaks even where text does not wrap', async () => {
    expect(await lines('aa a<wbr>bbb', 5, 'white-space: nowrap')).toEqual(['aa a', 'bbb']);
  });

  test('a negative margin brings an overflowing line back', async () => {
    expect(await lines('aaa <b style="margin-left: -40px">b</b>', 2)).toEqual(['aaa b']);
  });

  test('balance evens out up to six lines', async () => {
    expect(await lines('aa bb cc dd ee ff', 14, 'text-wrap: balance')).toEqual(['aa bb cc', 'dd ee ff']);
    expect((await lines('aa '.repeat(19), 8, 'text-wrap: balance')).at(-1)).toBe('aa');
  });

  test('pretty leaves no short word alone on the last line', async () => {
    expect(await lines('aa bb cc dd ee ff', 14, 'text-wrap: pretty')).toEqual(['aa bb cc dd', 'ee ff']);
  });
});

describe('ellipsis', () => {
  const clipped = 'overflow: hidden; white-space: nowrap; text-overflow: ellipsis';

  test('replaces what does not fit, but never the first character', async () => {
    expect(await lines('abc<b>def</b>ghi', 5, clipped)).toEqual(['abcd…']);
    expect(await lines('abcde', 5, clipped)).toEqual(['abcde']);
    expect(await lines('abcde', 1, clipped)).toEqual(['a…']);
  });

  test('needs clipped overflow', async () => {
    expect(await lines('abcdef', 3, 'text-overflow: ellipsis')).toEqual(['abcdef']);
  });

  test('marks the last line of a clamp only if more follows', async () => {
    const clamp = 'display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2';
    expect(await lines('aaa bb ccc', 4, clamp)).toEqual(['aaa', 'bb…', 'ccc']);
    expect(await lines('aaa bb', 4, clamp)).toEqual(['aaa', 'bb']);
  });
});

describe('intrinsic sizes', () => {
  const atomic = '<i style="display: inline-block; width: 50px"></i>';

  test.each([
    ['words', 'a bbb cc<br>d', '', [30, 80]],
    ['atomic inlines', `${atomic}${atomic} a`, '', [50, 120]],
    ['floats', '<i style="float: left; width: 50px"></i>aa b', '', [50, 90]],
    ['a block in an inline', '<b>a<p style="width: 70px"></p>b</b>', '', [70, 70]],
    ['an indent', 'aa bbb', 'text-indent: 20px', [40, 80]],
    ['hanging spaces', 'aa   ', 'white-space: pre-wrap', [20, 50]],
    ['overflow-wrap: break-word', 'aaa', 'overflow-wrap: break-word', [30, 30]],
    ['overflow-wrap: anywhere', 'aaa', 'overflow-wrap: anywhere', [10, 30]],
  ])('%s', async (_, content, style, expected) => {
    expect(await widths(content, style)).toEqual(expected);
  });

  test('images in a quirks-mode cell do not wrap', async () => {
    const table = '<table width=1 cellpadding=0><td id=cell><img width=20 height=5><img width=20 height=5></table>';
    expect((await rectsOf(`<html>${table}`)).cell![2]).toBe(40);
    expect((await rectsOf(table)).cell![2]).toBe(20);
  });
});
