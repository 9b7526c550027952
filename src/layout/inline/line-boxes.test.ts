import { describe, expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

/** The font has an ascent of 14 and a descent of 3, so that the baseline of a 20 px line lies at 15. */
const SHEET = `<style>
  body { margin: 0; font: 16px/20px Tinos; }
  div { width: 100px; position: relative; }
  i { display: inline-block; width: 30px; height: 10px; }
</style>`;

const rects = (markup: string) => rectsOf(SHEET + markup);

describe('across the line', () => {
  test.each([
    ['baseline', 5],
    ['top', 0],
    ['bottom', 10],
    ['text-top', 1],
    ['text-bottom', 8],
    ['middle', 6.328125],
    ['sub', 9.1875],
    ['3px', 2],
    ['-25%', 10],
  ])('vertical-align: %s', async (value, y) => {
    expect((await rects(`<div><i id=a style="vertical-align: ${value}"></i></div>`)).a![1]).toBe(y);
  });

  test('a tall box that is aligned to the bottom pushes the baseline down', async () => {
    const { a, line } = await rects(
      '<div id=line><i id=a></i><i style="height: 50px; vertical-align: bottom"></i></div>',
    );
    expect([a![1], line![3]]).toEqual([35, 50]);
  });

  test('borders and padding grow an inline box but not its line', async () => {
    const { a, line } = await rects('<div id=line><b id=a style="border: 2px solid; padding: 8px"><i></i></b></div>');
    expect([a, line![3]]).toEqual([[0, -9, 50, 37], 20]);
  });

  test('a line of empty boxes has no height, unless one has an edge', async () => {
    const { a, b } = await rects('<div id=a> <b></b> </div><div id=b><b style="padding-left: 1px"></b></div>');
    expect([a![3], b![3]]).toEqual([0, 20]);
  });

  test('in quirks mode only text gives a box its line height', async () => {
    const { a, b } = await rectsOf(`<html>${SHEET}<div id=a><b><i></i></b><br></div><div id=b><i></i>x</div>`);
    expect([a![3], b![3]]).toEqual([10, 20]);
  });

  test('emphasis marks use the padding before they move a line', async () => {
    const marked = 'text-emphasis: dot';
    const { a, b } = await rects(
      `<div id=a style="${marked}">x</div><div id=b style="${marked}; padding-top: 10px">x</div>`,
    );
    expect([a![3], b![3]]).toEqual([26, 30]);
  });

  test('vertical lines centre atomic inlines', async () => {
    const { a } = await rects('<div style="writing-mode: vertical-lr"><i id=a style="width: 10px"></i></div>');
    expect(a).toEqual([5, 0, 10, 10]);
  });
});

describe('along the line', () => {
  test.each([
    ['text-align: right', 70],
    ['text-align: center', 35],
    ['direction: rtl', 70],
    ['direction: rtl; text-indent: 10%', 60],
    ['text-align-last: end', 70],
    ['text-align: center; width: 10px', 0],
    ['direction: rtl; text-align: left; width: 10px', -20],
  ])('%s', async (style, x) => {
    expect((await rects(`<div style="${style}"><i id=a></i></div>`)).a![0]).toBe(x);
  });

  test('justification stretches all lines but the last', async () => {
    const { a, b } = await rects(
      '<div style="text-align: justify"><i></i> <i id=a></i> <i style="width: 50px"></i> <i id=b></i></div>',
    );
    expect([a![0], b![0]]).toEqual([70, 54]);
  });

  test('tab stops are measured from the content edge, not from a float', async () => {
    const { a } = await rects(
      '<div style="white-space: pre; tab-size: 25px"><i style="float: left"></i>\t<i id=a></i></div>',
    );
    expect(a![0]).toBe(50);
  });

  test('box-decoration-break: clone repeats the edges on each line', async () => {
    const span = (value: string) =>
      `<div style="width: 60px"><b style="padding: 0 5px; box-decoration-break: ${value}"><i></i><i id=${value}></i></b></div>`;
    const { slice, clone } = await rects(span('slice') + span('clone'));
    expect([slice![0], clone![0]]).toEqual([0, 5]);
  });

  test('bidi reorders a line, and isolates stay apart', async () => {
    const { a, b, c } = await rects('<div><b dir=rtl><i id=a></i><i id=b></i></b><b dir=rtl><i id=c></i></b></div>');
    expect([a![0], b![0], c![0]]).toEqual([30, 0, 60]);
  });
});

describe('boxes that are not inline', () => {
  test('a float goes beside its line if it fits, and otherwise under it', async () => {
    const { a, b, c } = await rects(
      '<div><i id=a></i><i id=b style="float: left"></i><i id=c style="float: right; width: 50px"></i></div>',
    );
    expect([a![0], b![1], c![1]]).toEqual([30, 0, 20]);
  });

  test('a line moves under a float that leaves it too little room', async () => {
    expect((await rects('<div><i style="float: left; width: 80px"></i><i id=a></i></div>')).a).toEqual([0, 15, 30, 10]);
  });

  test('a line avoids floats over all its height', async () => {
    const floats = '<i style="float: left"></i><i style="float: left; clear: left; width: 50px"></i>';
    expect((await rects(`<div>${floats}<i id=a></i></div>`)).a![0]).toBe(50);
  });

  test('a break can clear floats', async () => {
    const { a } = await rects('<div><i style="float: left; height: 50px"></i><br clear=all><i id=a></i></div>');
    expect(a).toEqual([0, 55, 30, 10]);
  });

  test('a static position is on the line for an inline box, and under it for a block', async () => {
    const { a, b } = await rects(
      '<div><i></i><i id=a style="position: absolute"></i><i id=b style="position: absolute; display: block"></i></div>',
    );
    expect([a!.slice(0, 2), b!.slice(0, 2)]).toEqual([
      [30, 0],
      [0, 20],
    ]);
  });

  test('a block splits the lines of an inline box, and moves with it', async () => {
    const { a, b } = await rects(
      '<div><b style="position: relative; left: 7px"><i></i><div id=a><i></i></div><i id=b></i></b></div>',
    );
    expect([a, b]).toEqual([
      [7, 20, 100, 20],
      [7, 45, 30, 10],
    ]);
  });
});
