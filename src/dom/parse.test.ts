import { expect, test } from 'vitest';
import { createJob } from '../base/job.js';
import { Loader, NO_ACCESS } from '../resources/loader.js';
import { parseXhtmlDocument } from './parse-xhtml.js';
import { parseHtml } from './parse.js';

const shapeOf = (node) =>
  node.kind === 'text' ? node.data : `${node.localName}(${node.children.map(shapeOf).join(' ')})`;
const bodyOf = (markup) => parseHtml(markup).root.children[1];

function parseXhtml(content) {
  const job = createJob();
  const context = { url: 'file:///a.xht', file: 'a.xht', encoding: 'utf-8', job, loader: new Loader(NO_ACCESS, job) };
  const document = parseXhtmlDocument(`<html xmlns="http://www.w3.org/1999/xhtml">${content}</html>`, context);
  return { document, diagnostics: job.diagnostics.list() };
}

test.each([
  ['<P>a<!-- b -->c', 'body(p(ac))'],
  ['<b>1<p>2</b>3', 'body(b(1) p(b(2) 3))'],
  ['a<table>b<i>c</i><tr><td>d', 'body(ab i(c) table(tbody(tr(td(d)))))'],
  ['<body><template><p>a</template><noscript><p>b', 'body(template() noscript(p(b)))'],
])('%s', (markup, shape) => {
  expect(shapeOf(bodyOf(markup))).toBe(shape);
});

test('the doctype decides the mode', () => {
  expect(['', '<!doctype html>'].map((markup) => parseHtml(markup).mode)).toEqual(['quirks', 'no-quirks']);
});

test('elements know their place, id and classes', () => {
  const [, , , a, b] = parseHtml('<p id=a class=" x\ny">a</p> <p>').elements;
  expect([a.index, a.id, a.classNames]).toEqual([3, 'a', ['x', 'y']]);
  expect(a.nextElement).toBe(b);
  expect(b.previousElement).toBe(a);
});

test('the first <base> with an href sets the base URL', () => {
  expect(parseHtml('<base><base href="b/"><base href="c/">', 'https://a.test/').baseUrl).toBe('https://a.test/b/');
});

test('deep markup is flattened below 512 levels, and keeps its text', () => {
  const { elements } = parseHtml('<div>x'.repeat(20_000));
  const depthOf = (element) => (element ? 1 + depthOf(element.parent) : 0);
  expect([elements.length, depthOf(elements.at(-1)), elements.at(-1)!.childText()]).toEqual([20_003, 513, 'x']);
});

test('tags, attribute values and content are located', () => {
  const document = parseHtml('<!doctype html>\r\n<p title="style=x"\r\n   STYLE = "a">text');
  const p = document.elements.at(-1)!;
  expect(document.locate(p)).toEqual({ line: 2, column: 1 });
  expect(document.locateAttribute(p, 'style')).toEqual({ line: 3, column: 13 });
  expect(document.locateContent(p)).toEqual({ line: 3, column: 16 });
});

test('XHTML has empty elements, CDATA, namespaces and the entities of HTML', () => {
  const { document } = parseXhtml('<div/>\n<p xml:lang="fr">&eacute;<![CDATA[<b>]]></p>');
  const p = document.elements[2];
  expect(shapeOf(document.root)).toBe('html(div() \n p(é<b>))');
  expect(p.attribute('lang', 'http://www.w3.org/XML/1998/namespace')).toBe('fr');
  expect(document.locate(p)).toEqual({ file: 'a.xht', line: 2, column: 1 });
});

test('XHTML that is not well-formed is reported and read as HTML', () => {
  const { document, diagnostics } = parseXhtml('<p>a\n<br></p>');
  expect(document.isXml).toBe(false);
  expect(diagnostics).toMatchObject([{ code: 'invalid-xml', file: 'a.xht', line: 2 }]);
});
