import { expect, test } from 'vitest';
import { diagnosticsOf, differingPixels, pictureOf } from '../../test-support/index.js';
import { parsePathData, serializePathData } from './path-data.js';
import { boundsOfShape } from './shapes.js';

const svg = (content: string, attributes = '') =>
  `<svg width=100 height=100 style="display:block" ${attributes}>${content}</svg>`;
const SQUARE = svg('<rect x=20 y=20 width=40 height=40 fill=green />');
const FULL = 'width=100 height=100 fill=green';

test.each([
  ['viewBox', svg('<path d="M2 2h4v4H2z" fill=green />', 'viewBox="0 0 10 10"')],
  ['transforms', svg('<g transform="translate(20 20) scale(2)"><rect width=20 height=20 fill=green /></g>')],
  ['a stroke', svg('<line x1=20 x2=60% y1=40 y2=40 stroke=green stroke-width=40 />')],
  [
    'the cascade',
    `<style>svg { --c: currentColor; color: green } .a { fill: var(--c) }</style>${svg('<polygon class=a fill=red points="20,20 60,20 60,60 20,60" />')}`,
  ],
  [
    'a hidden symbol',
    `<svg style="display:none"><symbol id=s viewBox="0 0 1 1"><rect width=1 height=1 /></symbol></svg>${svg('<use href=#s x=20 y=20 width=40 height=40 fill=green />')}`,
  ],
  ['a nested viewport', svg(`<svg x=20 y=20 width=40 height=40><rect ${FULL} /></svg>`)],
  [
    'a clip path',
    svg(
      `<clipPath id=c clipPathUnits=objectBoundingBox><rect x=.2 y=.2 width=.4 height=.4 /></clipPath><rect ${FULL} clip-path="url(#c)" />`,
    ),
  ],
  ['a mask', svg(`<mask id=m><rect x=20 y=20 width=40 height=40 fill=white /></mask><rect ${FULL} mask="url(#m)" />`)],
  [
    'a pattern',
    svg(
      `<pattern id=p width=.5 height=.5><rect ${FULL} /></pattern><rect x=20 y=20 width=40 height=40 fill="url(#p)" />`,
    ),
  ],
  [
    'a marker',
    svg(
      `<marker id=m markerWidth=40 markerHeight=40><rect ${FULL} /></marker><path d="M0 0L20 20" marker-end="url(#m)" />`,
    ),
  ],
  [
    'a filter graph',
    svg(
      '<filter id=f x=0 y=0 width=1 height=1><feFlood flood-color=green /></filter><rect x=20 y=20 width=40 height=40 filter="url(#f)" />',
    ),
  ],
  ['a fallback paint', svg('<rect x=20 y=20 width=40 height=40 fill="url(#none) green" />')],
  ['a cycle of references', svg('<g id=g><rect x=20 y=20 width=40 height=40 fill=green /><use href=#g x=5 /></g>')],
])('a square drawn through %s', async (_name, markup) => {
  expect(await differingPixels(markup, SQUARE)).toBe(0);
});

test('a gradient spans the bounding box', async () => {
  const stops = '<stop offset=50% stop-color=red /><stop offset=.5 stop-color=blue />';
  const picture = await pictureOf(
    svg(`<linearGradient id=g>${stops}</linearGradient><circle cx=70 cy=50 r=20 fill="url(#g)" />`),
  );
  expect([picture.color(68, 50), picture.color(72, 50), picture.color(45, 50)]).toEqual([
    '#ff0000',
    '#0000ff',
    '#ffffff',
  ]);
});

test('text is set in the fonts of the page', async () => {
  const drawn = svg('<text y=14> Some <tspan font-weight=bold>text</tspan></text>');
  expect(await differingPixels(drawn, '<span style="display:inline-block">Some&nbsp;</span><b>text</b>')).toBeLessThan(
    40,
  );
});

test('references that multiply stop at the limit', async () => {
  const levels = Array.from(
    { length: 30 },
    (_, index) => `<g id=g${index}><use href=#g${index + 1} /><use href=#g${index + 1} /></g>`,
  );
  const diagnostics = await diagnosticsOf(svg(levels.join('')), { limits: { elements: 1000 } });
  expect(diagnostics.map(({ message }) => message).join()).toContain('limits.elements');
});

test('path data is read up to its first error', () => {
  expect(serializePathData(parsePathData('m1-2.5.5 4a1 1 0 011 1L3 x'))).toBe('m1 -2.5l0.5 4a1 1 0 0 1 1 1');
});

test('the bounds of a path follow its curves', () => {
  const bounds = boundsOfShape({ kind: 'path', data: 'M0 0A10 10 0 0 1 20 0Q10 20 0 0', fillRule: 'nonzero' });
  expect(Object.values(bounds!)).toEqual([0, -10, 20, 20].map((value) => expect.closeTo(value, 3)));
});

test('pathLength gives the unit of dashes', async () => {
  const line = '<path d="M20 40h80" pathLength=2 stroke=green stroke-width=40 stroke-dasharray=1 />';
  expect(await differingPixels(svg(line), SQUARE)).toBe(0);
});

test('a transform list with an error is ignored', async () => {
  expect(
    await differingPixels(svg('<rect x=20 y=20 width=40 height=40 fill=green transform="translate(5px)" />'), SQUARE),
  ).toBe(0);
});
