import { expect, it } from 'vitest';
import { diagnosticsOf, layOut, rectsOf } from '../test-support/index.js';
import { layoutWork } from './cache.js';

it.each([
  ['spans', `<table>${'<tr><td rowspan=0>'.repeat(20)}`],
  ['collapsed borders', `<table style="border-collapse: collapse">${'<td>'.repeat(20)}${'<tr><td>'.repeat(20)}`],
  ['many tables', '<table><td colspan=60></table>'.repeat(2)],
])('refuses a page whose %s cover too many slots', async (_, markup) => {
  await expect(layOut(markup, { limits: { tableSlots: 100 } })).rejects.toThrow('limits.tableSlots');
});

it.each(['<td colspan=1000>', '<col span=1000 width=1>'])('cuts %s past the last column allowed', async (tag) => {
  const [diagnostic] = await diagnosticsOf(`<table>${tag.repeat(100)}`);
  expect(diagnostic.message).toContain('limits.gridTracks');
});

it('refuses columns that take too much cutting', async () => {
  const markup = `<div style="columns: 50">${'<p>a'.repeat(100)}`;
  await expect(layOut(markup, { limits: { columnPieces: 1000 } })).rejects.toThrow('limits.columnPieces');
});

it('refuses nested containers that each cut the columns of the last', async () => {
  const markup = '<div style="columns: 2; height: 1px; column-fill: auto"><div style="height: 1e6px">'.repeat(30);
  await expect(layOut(markup)).rejects.toThrow('limits.columnPieces');
});

it('starts balancing at the tallest piece that cannot break', async () => {
  const crumbs = '<div style="height: 0.5px; contain: size"></div>'.repeat(400);
  const tall = '<div style="height: 500px; contain: size"></div>';
  const markup = `<div id=a style="columns: 1000; gap: 0">${crumbs}${tall}`;
  const { a } = await rectsOf(markup, { limits: { columnPieces: 10_000 } });
  expect(a![3]).toBe(500);
});

it.each([
  '<div style="columns: 2">a<p>b</p>',
  '<div style="columns: 2">a<div style="column-span: all">',
  '<div style="float: left">a ',
  '<div><i style="float: left; width: 9px; height: 9px"></i><div style="margin-top: 5px">',
  '<table style="height: 100%"><td>a<td style="height: 50%">',
  '<div style="writing-mode: vertical-rl">a <div style="writing-mode: horizontal-tb">b ',
  '<fieldset><legend>a',
  '<div style="display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2">a<br>b<br>c',
])('lays out 30 nested %s with little work', async (level) => {
  const before = layoutWork.layouts;
  await layOut(level.repeat(30));
  expect(layoutWork.layouts - before).toBeLessThan(3000);
});
