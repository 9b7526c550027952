import { describe, expect, test } from 'vitest';
import { diagnosticsOf, rectsOf } from '../../test-support/index.js';

/** Each item's area as `column row width height`, in tracks of 10 px. */
async function areas(style: string, ...items: string[]) {
  const rects = await rectsOf(`<div style="display: grid; grid-auto-rows: 10px; grid-auto-columns: 10px; ${style}">
    ${items.map((item, index) => `<div id=i${index} style="${item}"></div>`).join('')}</div>`);
  return Object.values(rects).map((rect) => rect!.map((length) => length / 10).join(' '));
}

describe('lines', () => {
  const template = 'grid-template-columns: [a] 10px [b] repeat(2, 10px [a]) 10px [c-end]';

  test.each([
    ['2 / 4', '1 0 2 1'],
    ['4 / 2', '1 0 2 1'],
    ['2 / 2', '1 0 1 1'],
    ['-2', '3 0 1 1'],
    ['span 2 / -1', '2 0 2 1'],
    ['b / a 3', '1 0 2 1'],
    ['a -1 / span 2', '3 0 2 1'],
    ['b / span 2 a', '1 0 2 1'],
    ['span b / c', '1 0 3 1'],
    ['a 5', '6 0 1 1'],
    ['missing', '5 0 1 1'],
    ['span missing', '0 0 1 1'],
  ])('grid-column: %s', async (value, area) => {
    expect(await areas(template, `grid-column: ${value}`)).toEqual([area]);
  });

  test('areas name their lines', async () => {
    const style = `grid-template-areas: 'head head' '. main'`;
    expect(await areas(style, 'grid-area: main', 'grid-area: head-start / main-start / main')).toEqual([
      '1 1 1 1',
      '1 0 1 2',
    ]);
  });

  test('implicit tracks repeat their sizes in both directions', async () => {
    const style = 'grid-template-columns: 10px; grid-auto-columns: 20px 30px';
    expect(await areas(style, 'grid-column: -4', 'grid-column: 3')).toEqual(['0 0 2 1', '8 0 3 1']);
  });
});

describe('automatic placement', () => {
  const three = 'grid-template: repeat(3, 10px) / repeat(3, 10px)';
  const wide = 'grid-column: span 2';

  test('sparse leaves holes, and dense fills them', async () => {
    expect(await areas(three, wide, wide, '')).toEqual(['0 0 2 1', '0 1 2 1', '2 1 1 1']);
    expect(await areas(`${three}; grid-auto-flow: dense`, wide, wide, '')).toEqual(['0 0 2 1', '0 1 2 1', '2 0 1 1']);
  });

  test('by column', async () => {
    const tall = 'grid-row: span 2';
    expect(await areas(`${three}; grid-auto-flow: column`, tall, tall, '')).toEqual(['0 0 1 2', '1 0 1 2', '1 2 1 1']);
  });

  test('definite items come first, then those locked to a row', async () => {
    expect(await areas(three, '', 'grid-row: 1', 'grid-area: 1 / 1', 'grid-column: 2')).toEqual([
      '2 0 1 1',
      '1 0 1 1',
      '0 0 1 1',
      '1 1 1 1',
    ]);
  });
});

describe('limits.gridTracks', () => {
  test.each([
    ['grid-template-columns: repeat(9999999, 1px)', ''],
    ['grid-template-columns: repeat(auto-fill, 1px); width: 9999999px; max-height: 1px', ''],
    ['', 'grid-area: -9999999 / 9999999'],
    ['', 'grid-area: span 9999999 / span 9999999'],
  ])('is named when it cuts a grid: %s%s', async (style, item) => {
    const markup = `<div style="display: grid; ${style}"><div style="${item}"></div><div></div></div>`;
    const [diagnostic] = await diagnosticsOf(markup);
    expect(diagnostic.message).toContain('limits.gridTracks');
  });

  test('many items that each span more do not fill the grid cell by cell', async () => {
    const items = '<p style="margin: 0; grid-area: span 99999 / span 99999"></p>'.repeat(50);
    const markup = `<div id=a style="display: grid; grid-auto-rows: 1px">${items}</div>`;
    expect((await rectsOf(markup)).a![3]).toBe(20_000);
  });

  test('an item beyond it goes into the last track', async () => {
    const markup = '<div style="display: grid; grid-auto-rows: 10px"><div id=a style="grid-row: 50"></div></div>';
    expect((await rectsOf(markup, { limits: { gridTracks: 5 } })).a).toEqual([0, 40, 800, 10]);
  });
});
