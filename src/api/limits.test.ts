import { expect, test } from 'vitest';
import { inspect, render } from '../index.js';
import { COMMAND, run } from '../test-support/command.js';
import { diagnosticsOf, scratchFolder } from '../test-support/index.js';
import { solidPng } from '../test-support/png.js';
import { RenderDeadline } from './render-deadline.js';

const styled = (css) => `<div style="width: 100px; height: 100px; ${css}"></div>`;
const doubling = Array.from({ length: 40 }, (_, i) => `--v${i + 1}: var(--v${i}) var(--v${i});`).join('');
const hugePng = solidPng(1, 1, '#000000');
hugePng.writeUInt32BE(60_000, 16);
hugePng.writeUInt32BE(60_000, 20);

test.each([
  ['inputBytes', ' '.repeat(33 * 2 ** 20)],
  ['elements', '<br>'.repeat(300_000)],
  ['outputPixels', styled('height: 1e9px')],
  ['imagePixels', `<img src="data:;base64,${hugePng.toString('base64')}">`],
  ['resourceCount', Array.from({ length: 2100 }, (_, i) => `<link rel=stylesheet href="empty.css?${i}">`).join('')],
  ['cssNesting', `<style>${'a {'.repeat(100_000)}</style>`],
  ['varTokens', styled(`--v0: a; ${doubling} content: var(--v40)`)],
  ['gridTracks', styled('display: grid; grid-template-columns: repeat(99999999, 0px)')],
  ['tableSpan', '<table><td colspan=99999999 rowspan=99999999>a'],
  ['gradientStops', styled(`background: linear-gradient(${'red, blue, '.repeat(6000)} red)`)],
  ['blurRadius', styled('box-shadow: 0 0 1e9px red')],
])('past limits.%s, the command names it, within a 512 MB heap', async (limit, page) => {
  const folder = scratchFolder({ 'a.html': page, 'empty.css': '' });
  const { status, stderr } = await run(process.execPath, ['--max-old-space-size=512', COMMAND, 'a.html'], {
    cwd: folder.path(),
  });
  expect(stderr).toContain(`limits.${limit}`);
  expect([0, 1]).toContain(status);
});

test.each([
  ['many paragraphs', '<p>Some words'.repeat(150_000)],
  ['one text in a table', `<table>${'Some words '.repeat(800_000)}`],
])('a page that would fill the heap with %s is refused, and the process lives', async (_, page) => {
  const folder = scratchFolder({ 'a.html': page });
  const args = ['--max-old-space-size=256', COMMAND, 'a.html', '--timeout', '0'];
  expect(await run(process.execPath, args, { cwd: folder.path() })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('more memory'),
  });
});

test('limits can be changed', async () => {
  await expect(inspect('<p>', { limits: { elements: 3 } })).rejects.toMatchObject({ code: 'limit' });
  expect((await inspect('<p>', { limits: { elements: 4 } })).elements).toHaveLength(4);
});

test.each([
  '<div>',
  '<b>',
  '<table><tr><td>',
  '<ul><li>',
  '<fieldset>',
  '<button><object>',
  '<svg><g>',
  '<div style="display: flex">',
  '<div style="display: grid">',
  '<div style="display: table-cell"><div style="display: table">',
  '<span style="display: table">',
  '<span style="display: inline-block">',
  '<div style="float: left">',
  '<div style="position: absolute">',
  '<div style="opacity: .99; overflow: hidden; translate: 0">',
])('%s nested 3,000 times overflows no stack', async (tag) => {
  expect((await render(`${tag.repeat(3000)}x`, { width: 50, height: 50 })).width).toBe(50);
});

test('huge and non-finite numbers are clamped', async () => {
  const css =
    'width: 1e99px; height: calc(infinity * 1px); margin: -1e99px; padding: calc(NaN * 1px); font-size: 1e30px';
  const { elements } = await inspect(`<p style="${css}">a`);
  expect(Object.values(elements.at(-1)!.rect!).every(Number.isFinite)).toBe(true);
});

test('a damaged image or font gives a diagnostic, and the page renders', async () => {
  const truncated = solidPng(50, 50, '#ff0000').subarray(0, 40).toString('base64');
  expect(await diagnosticsOf(`<img src="data:;base64,${truncated}">`)).toMatchObject([{ severity: 'warning' }]);
  const font = '<style>@font-face { font-family: f; src: url(data:,wOF2junk) }</style><p style="font-family: f">a';
  expect(await diagnosticsOf(font)).toMatchObject([{ severity: 'warning' }]);
});

test('a timeout or a signal stops a render', async () => {
  const long = '<p>Some words that wrap'.repeat(50_000);
  await expect(inspect(long, { timeout: 1 })).rejects.toMatchObject({ code: 'timeout' });
  await expect(inspect('', { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' });
  await expect(inspect(long, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({ code: 'aborted' });
});

test('a render that pauses for its signal gives the same result as one that does not', async () => {
  const long =
    '<style>li { display: flex; counter-increment: n } li::before { content: counter(n) }</style>' +
    '<li><p>Some words<p>that wrap'.repeat(3000);
  expect(await inspect(long, { signal: new AbortController().signal })).toEqual(await inspect(long));
});

test('a timer can abort a synchronous stage that would never end', async () => {
  const controller = new AbortController();
  const deadline = new RenderDeadline(Infinity, controller.signal);
  const endless = deadline.run(() => {
    setTimeout(() => controller.abort());
    for (;;) deadline.tick();
  });
  await expect(endless).rejects.toMatchObject({ code: 'aborted' });
});

test('200 renders at once give the same bytes as one at a time', async () => {
  const draw = async (n) =>
    (await render(`<p style="background: hsl(${n} 80% 80%); opacity: .9">Page ${n}`, { width: 120, height: 60 })).data;
  const numbers = Array.from({ length: 200 }, (_, n) => n);
  const together = await Promise.all(numbers.map(draw));
  for (const n of numbers) expect(together[n].equals(await draw(n))).toBe(true);
});
