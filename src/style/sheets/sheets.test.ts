import { describe, expect, it } from 'vitest';
import { Deadline } from '../../base/deadline.js';
import { parseStyleSheet } from '../../css/rules/parse-sheet.js';
import { diagnosticsOf, layOut, scratchFolder, stylesOf } from '../../test-support/index.js';
import { CONTROL_NAMES, USER_AGENT_OPTIONS, userAgentSheet } from './cache.js';

const LINK = '<link rel=stylesheet href=a.css><p id=a>';
const inFolder = (files: Record<string, string | Uint8Array>) => ({
  baseUrl: scratchFolder(files).url('page.html').href,
});
const orderOf = async (markup: string, options = {}) => (await stylesOf(markup, options)).a.order;
const codesOf = async (markup: string, options = {}) => (await diagnosticsOf(markup, options)).map(({ code }) => code);

describe('loading', () => {
  it.each([
    '<style media=print>p { order: 2 }</style>',
    '<style type=text/less>p { order: 2 }</style>',
    '<link rel="alternate stylesheet" title=x href=a.css>',
    '<link rel=stylesheet disabled href=a.css>',
    '<style title=x></style><link rel=stylesheet title=y href=a.css>',
  ])('passes over %s', async (markup) => {
    expect(await orderOf(`${markup}<p id=a>`, inFolder({ 'a.css': 'p { order: 2 }' }))).toBe(0);
  });

  it.each([
    ['@import "sub/b.css";', 2],
    ['@import url(sub/b.css) layer(x); p { order: 1 }', 1],
    ['@import "sub/b.css" print;', 0],
    ['@import "sub/b.css" supports(order: 1) (width > 1px);', 2],
    ['@import "sub/b.css" supports(nope: 1);', 0],
    ['i {} @import "sub/b.css";', 0],
    ['@layer x; :nope {} @import "sub/b.css";', 2],
  ])('%s', async (css, order) => {
    expect(
      await orderOf(LINK, inFolder({ 'a.css': css, 'sub/b.css': '@import "c.css";', 'sub/c.css': '#a { order: 2 }' })),
    ).toBe(order);
  });

  it("falls back to the importing sheet's encoding", async () => {
    const files = {
      'a.css': '@charset "iso-8859-7"; @import "b.css";',
      'b.css': Buffer.from('.\xe1 { order: 1 }', 'latin1'),
    };
    expect(await orderOf('<link rel=stylesheet href=a.css><p id=a class=α>', inFolder(files))).toBe(1);
  });

  it('resolves url(/x) against the root, in sheets and in attributes', async () => {
    const folder = scratchFolder({ 'sub/a.css': 'p { background: url(/x.png) }' });
    const { styled } = await layOut(`${LINK}<b style="background: url(/y.png)">`, {
      root: folder.path(),
      baseUrl: folder.url('sub/').href,
    });
    expect([...styled.imageUrls]).toEqual([folder.url('x.png').href, folder.url('y.png').href]);
  });

  it('breaks a cycle, and stops at limits.importDepth', async () => {
    const options = inFolder({ 'a.css': '@import "b.css";', 'b.css': '@import "a.css"; p { order: 1 }' });
    expect([await orderOf(LINK, options), await codesOf(LINK, options)]).toEqual([1, ['import-cycle']]);
    const [limit] = await diagnosticsOf(LINK, { ...options, limits: { importDepth: 1 } });
    expect(limit.message).toContain('limits.importDepth');
  });

  it('does not let repeated imports multiply', async () => {
    const files = Object.fromEntries(
      [...'abcdefghijkl'].map((name, i) => [`${name}.css`, `@import "${'bcdefghijklm'[i]}.css";`.repeat(9)]),
    );
    expect(await codesOf(LINK, inFolder({ ...files, 'm.css': '' }))).toContain('limit');
  });

  it('sees that a file has changed', async () => {
    const folder = scratchFolder({ 'a.css': 'p { order: 1 }' });
    const options = { baseUrl: folder.url('page.html').href };
    expect(await orderOf(LINK, options)).toBe(1);
    folder.write('a.css', 'p { order: 2 }');
    expect(await orderOf(LINK, options)).toBe(2);
  });

  it('parses the same text once', async () => {
    const content = async () => {
      const { styled, document } = await layOut('<style>p { font-family: a, b }</style><p>');
      return styled.styleOf(document.elements.at(-1)!)!.fontFamily;
    };
    expect(await content()).toBe(await content());
  });

  it('shares a sheet among the files of a folder, and no further', async () => {
    const imageIn = async (baseUrl: string) =>
      (await stylesOf('<style>p { background: url(x.png) }</style><p id=a>', { baseUrl })).a.backgroundImage;
    const { url } = scratchFolder({ 'sub/c.html': '' });
    expect(await imageIn(url('a.html').href)).toMatchObject([{ url: url('x.png').href }]);
    expect(await imageIn(url('b.html').href)).toBe(await imageIn(url('a.html').href));
    expect(await imageIn(url('sub/c.html').href)).toMatchObject([{ url: url('sub/x.png').href }]);
  });

  it('does not blame the page for a fault in the css option', async () => {
    expect(await diagnosticsOf('<p>', { css: 'p{colr:red}' })).toMatchObject([
      { file: '<css option>', line: 1, column: 3 },
    ]);
  });

  it('tells apart large sheets that differ in one character', async () => {
    const page = (order: number) => `<style>p { order: ${order} }${' '.repeat(50_000)}</style><p id=a>`;
    expect([await orderOf(page(1)), await orderOf(page(2)), await orderOf(page(1))]).toEqual([1, 2, 1]);
  });

  it('knows every element that the sheet for controls styles', () => {
    const { index } = userAgentSheet('controls.css');
    const selectors = [...index.keys()].flatMap((key) => index.selectorsFor(key) ?? []);
    expect(new Set(selectors.map(({ selector }) => selector.compounds.at(-1)?.lowerName))).toEqual(CONTROL_NAMES);
  });

  it.each(['user-agent.css', 'controls.css', 'quirks.css'])('finds nothing wrong in %s', (name) => {
    const { problems } = parseStyleSheet(userAgentSheet(name).text, USER_AGENT_OPTIONS, new Deadline());
    expect(problems.map(({ problem }) => problem.message)).toEqual([]);
  });
});

describe('diagnostics', () => {
  it('can name the declaration that asks for an image', async () => {
    const css = 'p {\n  mask: url(a.png);\n  --b: url(b.png);\n  background: var(--b) }';
    const { styled } = await layOut(`<style>${css}</style><p></p>\n<table background=c.png></table>`);
    expect([...styled.imageUrls].map((url) => styled.locateImage(url)?.line)).toEqual([4, 2, 5]);
  });

  it('give the file, line and column, on every render', async () => {
    const options = inFolder({ 'a.css': 'p {\r\n  colr: red }\n:nope {}' });
    const markup = `<!doctype html>${LINK}\n<style>p{width:red}\n  @nope;</style>\n<b style="order:1;a:b">`;
    const found = await diagnosticsOf(markup, options);
    const places = found.map(
      ({ code, file, line, column }) => `${code} ${file?.endsWith('a.css') ? 'sheet' : 'page'} ${line}:${column}`,
    );
    expect(places).toEqual(
      ['sheet 2:3', 'sheet 3:1', 'page 2:10', 'page 3:3', 'page 4:19'].map((place) => `invalid-css ${place}`),
    );
    expect(await diagnosticsOf(markup, options)).toEqual(found);
  });

  it.each([
    ['p { offset-path: circle() }', ['unsupported-css']],
    ['.unused { offset-path: circle() }', []],
    ['.unused { width: orange }', ['invalid-css']],
    ['p { cursor: pointer; transition: all var(--t); -moz-appearance: none; mso-hide: all; display: -ms-flexbox }', []],
    ['::-moz-selection { color: red } @-ms-viewport { } @page { margin: 0 } p:hover::selection { color: red }', []],
    ['@supports (nope: 1) { p { nope: 1 } }', []],
    ['@font-feature-values A { @styleset { Wide: 1 2; bad: red } }', ['invalid-css']],
    ['@font-palette-values --a { }', ['unsupported-css']],
    ['@media (min-width: 100) { }', ['invalid-css']],
    ['@font-face { font-family: a; src: local(Arimo); font-weight: red }', ['invalid-css']],
    ['p { width: var(--a) }', ['undefined-variable']],
    ['p { --a: red; width: var(--a) }', ['unusable-variable']],
    ['p { --a: 0; margin-top: calc(-1 * var(--a)) }', []],
    ['p { --a: ; width: var(--a); height: var(--b); height: 1px }', []],
    [`p { width: ${'calc('.repeat(5000)}`, ['limit']],
  ])('case %#', async (css, codes) =>
    expect(await codesOf(`<style>${css}</style><p></p><p class=other></p>`)).toEqual(codes),
  );
});
