import { describe, expect, test } from 'vitest';
import { rectsOf } from '../../test-support/index.js';

const float = (side, width, height, id = '') =>
  `<div id="${id}" style="float:${side};width:${width}px;height:${height}px"></div>`;

describe('margin collapsing', () => {
  test('siblings share the largest positive and the smallest negative margin', async () => {
    const { b, c } = await rectsOf(`<div style="height:10px;margin-bottom:30px"></div>
      <div id=b style="height:10px;margin:20px 0"></div><div id=c style="height:10px;margin-top:-5px"></div>`);
    expect([b[1], c[1]]).toEqual([40, 65]);
  });

  test('margins pass through the edges of a parent and through empty boxes', async () => {
    const { a, b } = await rectsOf(`<div id=a style="margin-top:5px"><div style="margin:10px 0 25px"></div>
      <div style="height:10px;margin:20px 0 15px"></div></div><div id=b style="height:1px"></div>`);
    expect(a).toEqual([0, 25, 800, 10]);
    expect(b[1]).toBe(50);
  });

  test.each(['overflow:hidden', 'display:flow-root', 'contain:paint', 'align-content:start'])(
    '%s holds them in',
    async (css) => {
      const { a } = await rectsOf(`<div id=a style="${css}"><div style="height:10px;margin:20px 0"></div></div>`);
      expect(a).toEqual([0, 0, 800, 50]);
    },
  );

  test('a height keeps the last margin inside', async () => {
    const { b } = await rectsOf(
      `<div style="height:10px"><div style="height:10px;margin-bottom:50px"></div></div><div id=b></div>`,
    );
    expect(b[1]).toBe(10);
  });

  test('quirks mode drops default margins at the edges of a cell', async () => {
    const { a } = await rectsOf(`<html><table cellpadding=0><td id=a><p style="height:10px;width:10px"></p></table>`);
    expect(a[3]).toBe(10);
  });
});

describe('floats', () => {
  test('stand side by side, then drop to where they fit', async () => {
    const { b, c } = await rectsOf(float('left', 300, 50) + float('right', 300, 20, 'b') + float('left', 300, 10, 'c'));
    expect(b).toEqual([500, 0, 300, 20]);
    expect(c).toEqual([300, 20, 300, 10]);
  });

  test('move down with a margin that collapses past them', async () => {
    const { a } = await rectsOf(
      `<div>${float('left', 10, 10, 'a')}<div style="height:5px;margin-top:40px"></div></div>`,
    );
    expect(a[1]).toBe(40);
  });

  test('stay up when the box with that margin clears them', async () => {
    const { a, b } = await rectsOf(
      `<div>${float('left', 10, 10, 'a')}<div id=b style="clear:left;height:5px;margin-top:40px"></div></div>`,
    );
    expect([a[1], b[1]]).toEqual([0, 10]);
  });

  test('an empty clearing box makes its parent enclose them', async () => {
    const { a } = await rectsOf(`<div id=a>${float('right', 10, 30)}<div style="clear:both"></div></div>`);
    expect(a[3]).toBe(30);
  });

  test('an independent box narrows beside a float, or drops below it', async () => {
    const { a, b } =
      await rectsOf(`${float('left', 300, 50)}<div id=a style="overflow:hidden;height:10px;margin-left:100px"></div>
      <div id=b style="overflow:hidden;height:10px;width:600px"></div>`);
    expect(a).toEqual([300, 0, 500, 10]);
    expect(b).toEqual([0, 50, 600, 10]);
  });

  test('count side by side towards the max-content size', async () => {
    const { a } = await rectsOf(
      `<div id=a style="width:max-content">${float('left', 30, 5)}${float('right', 40, 5)}</div>`,
    );
    expect(a[2]).toBe(70);
  });
});

describe('alignment', () => {
  test.each([
    ['', 'margin:auto', 350],
    ['', 'margin-left:auto', 700],
    ['direction:rtl', 'margin-right:10px', 690],
    ['text-align:-webkit-center', '', 350],
    ['', 'justify-self:end', 700],
  ])('in "%s", a box with "%s" starts at %d', async (outer, inner, x) => {
    const { a } = await rectsOf(`<div style="${outer}"><div id=a style="width:100px;${inner}"></div></div>`);
    expect(a[0]).toBe(x);
  });

  test('align-content moves the content', async () => {
    const { a } = await rectsOf(
      `<div style="height:100px;align-content:center"><div id=a style="height:20px"></div></div>`,
    );
    expect(a[1]).toBe(40);
  });

  test('blocks stack from the right in vertical-rl', async () => {
    const { a, b } = await rectsOf(
      `<div id=a style="writing-mode:vertical-rl;height:50px"><div id=b style="width:20px"></div><div style="width:30px"></div></div>`,
    );
    expect(a).toEqual([0, 0, 50, 50]);
    expect(b).toEqual([30, 0, 20, 50]);
  });
});
