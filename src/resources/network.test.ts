import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { inspect } from '../index.js';
import { serve } from '../test-support/server.js';

const WIDE = '#a { width: 77px }';
const page = (href) => `<link rel=stylesheet href="${href}"><div id=a style="max-width: 500px"></div>`;
const redirect = (location) => (response) => response.writeHead(302, { location: String(location) }).end();

async function load(source, options?) {
  const { elements, diagnostics } = await inspect(source, options);
  return {
    applied: elements.at(-1)!.rect!.width === 77,
    messages: diagnostics.map(({ message }) => message).join('\n'),
  };
}

test('there is no network by default, and the diagnostic names the flag', async () => {
  const server = await serve({ '/a.css': WIDE });
  const { applied, messages } = await load(page(server.url('/a.css')));
  expect([applied, server.requests]).toEqual([false, []]);
  expect(messages).toContain(`--allow-net=${server.host}`);
});

test('a list allows exactly its hosts', async () => {
  const [server, other] = [await serve({ '/a.css': WIDE }), await serve({})];
  expect(await load(page(server.url('/a.css')), { allowNet: [server.host] })).toEqual({ applied: true, messages: '' });
  expect((await load(page(server.url('/a.css')), { allowNet: ['127.0.0.1'] })).applied).toBe(true);
  expect((await load(page(server.url('/a.css')), { allowNet: [other.host] })).applied).toBe(false);
});

test.each(['127.0.0.1', 'localhost', '2130706433'])('allowNet: true refuses the loopback host %s', async (host) => {
  const server = await serve({ '/a.css': WIDE });
  const { messages } = await load(page(`http://${host}:${server.port}/a.css`), { allowNet: true });
  expect(messages).toContain('loopback, private or link-local');
  expect(server.requests).toEqual([]);
});

test('an http source loads from its own origin, relative to where it was redirected', async () => {
  const server = await serve({ '/': redirect('/dir/page'), '/dir/page': page('a.css'), '/dir/a.css': WIDE });
  expect(await load(server.url('/'))).toEqual({ applied: true, messages: '' });
});

test('each redirect is held to the policy', async () => {
  const other = await serve({ '/a.css': WIDE });
  const server = await serve({
    '/': page('/away') + page('/file') + page('/loop'),
    '/away': redirect(other.url('/a.css')),
    '/file': redirect(import.meta.url),
    '/loop': redirect('/loop'),
  });
  const { messages } = await load(server.url('/'), { allowNet: true });
  expect(other.requests).toEqual([]);
  expect(messages).toContain(`--allow-net=${other.host}`);
  expect(messages).toContain('not http(s)');
  expect(messages).toContain('more than 10 times');
});

test('an http source reads no file', async () => {
  const server = await serve({ '/': page(import.meta.url) });
  expect((await load(server.url('/'))).messages).toContain('--root');
});

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
])('a %s response is decompressed, up to the limit', async (encoding, compress) => {
  const send = (text) => (response) => response.writeHead(200, { 'content-encoding': encoding }).end(compress(text));
  const server = await serve({
    '/': page('a.css') + page('big.css'),
    '/a.css': send(WIDE),
    '/big.css': send(' '.repeat(1e5)),
  });
  const { applied, messages } = await load(server.url('/'), { limits: { resourceBytes: 1000 } });
  expect(applied).toBe(true);
  expect(messages).toMatch(/big\.css.*limits\.resourceBytes/);
});

test('the charset of Content-Type wins over <meta>', async () => {
  const body = Buffer.from('<meta charset=utf-8><p id="\x93\xfa">', 'latin1');
  const server = await serve({
    '/': (response) => response.setHeader('content-type', 'text/html; charset=Shift_JIS').end(body),
  });
  expect((await inspect(server.url('/'))).elements.at(-1)!.id).toBe('日');
});

test('loads run in parallel', async () => {
  const waiting = [];
  const answerWhenAllWait = (response) => waiting.push(response) === 3 && waiting.forEach((each) => each.end(WIDE));
  const sheets = { '/1': answerWhenAllWait, '/2': answerWhenAllWait, '/3': answerWhenAllWait };
  const server = await serve({ '/': Object.keys(sheets).map(page).join(''), ...sheets });
  expect(await load(server.url('/'))).toEqual({ applied: true, messages: '' });
});

test('a silent server costs its resource, not the page', async () => {
  const server = await serve({ '/a.css': () => {} });
  const { messages } = await load(page(server.url('/a.css')), { allowNet: [server.host], timeout: 6000 });
  expect(messages).toContain('did not answer in time');
});

test('a page that does not come is an error', async () => {
  const controller = new AbortController();
  const server = await serve({ '/silent': () => {}, '/abort': () => controller.abort() });
  await expect(inspect(server.url('/none'))).rejects.toThrow('status 404');
  await expect(inspect(server.url('/silent'), { timeout: 50 })).rejects.toMatchObject({ code: 'timeout' });
  await expect(inspect(server.url('/abort'), { signal: controller.signal })).rejects.toMatchObject({ code: 'aborted' });
});
