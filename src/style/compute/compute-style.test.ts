import { describe, expect, test } from 'vitest';
import { stylesOf } from '../../test-support/index.js';
import { computed, declarationsOf } from '../../test-support/values.js';
import { anonymousStyle, deriveStyle } from '../derive.js';

test('only inherited properties inherit, unless a keyword says otherwise', () => {
  const parent = 'width: 1px; height: 2px; orphans: 3; widows: 4';
  expect(computed(parent, 'height: inherit; widows: initial')).toMatchObject({
    width: 'auto',
    height: 2,
    orphans: 3,
    widows: 2,
  });
});

test('a logical longhand follows the writing mode, and competes with its physical one', () => {
  expect(computed('margin-left: 1px; margin-inline-start: 2px').marginLeft).toBe(2);
  expect(computed('margin-inline-start: 2px; margin-left: 1px').marginLeft).toBe(1);
  const css = 'inline-size: 5px; padding-inline-start: 6px; border-start-end-radius: 7px; writing-mode: vertical-rl';
  expect(computed('direction: rtl', css)).toMatchObject({
    height: 5,
    paddingBottom: 6,
    borderTopRightRadius: { x: 7 },
  });
});

test('an absolute value is computed once, and a relative one for each element', () => {
  const declarations = declarationsOf('box-shadow: 1px 1px; width: 2em');
  const [small, large] = ['font-size: 10px', 'font-size: 20px'].map((parent) => computed(parent, declarations));
  expect(small.boxShadow).toBe(large.boxShadow);
  expect([small.width, large.width]).toEqual([20, 40]);
});

describe('fonts', () => {
  test.each([
    [['font-size: 10px', 'font-size: calc(50% + 2em)'], 25],
    [['font-size: 10px', 'font-size: larger'], 12],
    [['font-family: monospace'], 13],
    [['font-family: monospace, monospace'], 16],
    [['font-size: 2em', 'font-family: monospace'], 26],
    [['font-size: 20px', 'font-family: monospace'], 20],
    [['font: large monospace', 'font-family: serif'], 18],
    [['font-size: 0.1em'], 6],
    [['font-size: 3px'], 3],
    [['font-size: 1e9px'], 10_000],
  ])('%j has the size %d', (nested, size) => expect(computed(...nested).fontSize).toBe(size));

  test('bolder and lighter are relative to the parent', () => {
    const weights = ['bolder', 'lighter'].map(
      (step) => computed('font-weight: 600', `font-weight: ${step}`).fontWeight,
    );
    expect(weights).toEqual([900, 400]);
  });

  test('a percentage line height inherits as a length, of a whole percentage', () => {
    expect(computed('font-size: 100px; line-height: 133.7%', 'font-size: 5px').lineHeight).toBe(133);
  });

  test('lh in line-height is the parent’s', () => {
    expect(computed('line-height: 10px', 'line-height: 2lh; width: 1lh')).toMatchObject({ lineHeight: 20, width: 20 });
  });
});

test('zoom multiplies declared and inherited lengths', () => {
  const style = computed('zoom: 2; line-height: 10px', 'zoom: 150%; width: 1em; height: 5px; border: solid');
  expect(style).toMatchObject({
    effectiveZoom: 3,
    fontSize: 48,
    lineHeight: 30,
    width: 48,
    height: 15,
    borderTopWidth: 9,
  });
});

test('zoom multiplies a length that is inherited explicitly, but not a number', () => {
  expect(computed('width: 10px; order: 3', 'zoom: 2; width: inherit; order: inherit')).toMatchObject({
    width: 20,
    order: 3,
  });
});

test('a percentage of letter spacing is of each element’s own font size', () => {
  expect(computed('letter-spacing: 10%; font-size: 10px', 'font-size: 50px').letterSpacing).toBe(5);
});

test('in quirks mode a table takes its colour from the body, unless it has its own', async () => {
  const tables = '<table id=plain></table><table id=own style="color: inherit"></table>';
  const { plain, own } = await stylesOf(`<html><body style="color: blue"><div style="color: red">${tables}`);
  expect([plain.color, own.color]).toMatchObject([{ b: 1 }, { r: 1 }]);
});

test('border widths are snapped, and 0 without a style', () => {
  const style = computed('border-width: 0.2px 1.9px 5px; border-style: solid solid none');
  expect([style.borderTopWidth, style.borderRightWidth, style.borderBottomWidth]).toEqual([1, 1, 0]);
});

describe('adjustments', () => {
  test.each([
    [['display: inline-flex; float: left'], 'flex'],
    [['display: table-cell; position: absolute'], 'block'],
    [['display: grid', 'display: inline-table'], 'table'],
    [['display: -webkit-box', 'display: inline'], 'inline'],
    [['display: flex', 'display: contents'], 'contents'],
    [['writing-mode: vertical-lr'], 'inline-block'],
    [['display: ruby', 'display: flex'], 'inline-flex'],
  ])('%j is displayed as %s', (nested, display) => expect(computed(...nested).display).toBe(display));

  test('if one axis scrolls, both do, except in a table', () => {
    expect(computed('overflow-x: hidden').overflowY).toBe('auto');
    expect(computed('overflow-x: clip').overflowY).toBe('visible');
    expect(computed('display: table; overflow: auto').overflowY).toBe('visible');
  });

  test('justify-items inherits only with legacy', () => {
    expect(computed('justify-items: legacy right', '', '').justifyItems).toMatchObject({
      keyword: 'right',
      legacy: true,
    });
    expect(computed('justify-items: right', '').justifyItems).toMatchObject({ keyword: 'normal', legacy: false });
  });

  test('match-parent resolves start against the parent’s direction', () => {
    expect(computed('direction: rtl', 'direction: ltr; text-align: -webkit-match-parent').textAlign).toBe('right');
  });
});

test('a style remembers whose backgrounds and margins won', () => {
  const defaults = declarationsOf('background: red; margin-block: 1__qem', 'user-agent');
  expect(computed([...defaults, ...declarationsOf('margin-top: 0; border: 0')])).toMatchObject({
    hasAuthorBackground: false,
    hasAuthorBorder: true,
    hasQuirkyMarginBlockStart: false,
    hasQuirkyMarginBlockEnd: true,
    marginBottom: 16,
  });
});

test('anonymous and derived styles', () => {
  const style = computed('width: 5px; font-size: 7px');
  expect(anonymousStyle(style, 'table')).toMatchObject({ display: 'table', width: 'auto', fontSize: 7 });
  expect(deriveStyle(style, { height: 1 })).toMatchObject({ width: 5, height: 1, fontSize: 7 });
});
