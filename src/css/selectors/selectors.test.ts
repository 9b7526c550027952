import { describe, expect, it, vi } from 'vitest';
import { Deadline } from '../../base/deadline.js';
import { parseHtml } from '../../dom/parse.js';
import { parseComponentValues } from '../syntax/parse-values.js';
import { ancestorKeys, subjectKeys } from './keys.js';
import { parseSelectorList } from './parse.js';
import { querySelectorAll } from './query.js';

const parse = (text: string) => parseSelectorList(parseComponentValues(text), { namespaces: new Map(), parent: null });

/** The ids of the elements that match. */
function select(markup: string, selector: string, doctype = '<!doctype html>') {
  const elements = querySelectorAll(parseHtml(doctype + markup), selector, new Deadline())!;
  return elements.map(({ id }) => id).join('');
}

describe('parsing', () => {
  it.each([
    'a>b~c+d',
    '*|*',
    '|a',
    '[*|a^="b" i]',
    '.\\31 0',
    ':is()',
    ':where(a, :nope)',
    ':has(> a, + b)',
    ':nth-child(-n+ 3 of a, b)',
    ':nth-child(n- 1)',
    ':before',
    '::after::marker',
    '::-webkit-anything:hover',
    '::file-selector-button:hover',
  ])('accepts %s', (selector) => expect(parse(selector)).not.toBeNull());

  it.each([
    '',
    'a,',
    'a, :nope',
    '> a',
    'a >> b',
    '#1a',
    '.1a',
    'x|a',
    '[a=1]',
    '[a=b x]',
    ':not()',
    ':not(a, :nope)',
    ':not(::before)',
    ':has(:has(a))',
    ':nth-child(+ n)',
    ':nth-child(2n 1)',
    ':nth-of-type(1 of a)',
    '::before a',
    '::before:hover',
    ':marker',
    '::-moz-placeholder',
    ':-webkit-anything',
  ])('rejects "%s"', (selector) => expect(parse(selector)).toBeNull());

  it.each([
    ['a.b#c::before', 0x010102],
    [':is(a, #b)', 0x010000],
    [':where(#a) *', 0],
    [':not(.a.b)', 0x200],
    [':nth-child(1 of #a)', 0x010100],
    [':has(a b)', 2],
    ['.a'.repeat(300), 0xff00],
  ])('weighs selector %#', (selector, specificity) => expect(parse(selector)![0].specificity).toBe(specificity));
});

describe('matching', () => {
  const list = '<p id=a class=x></p><b id=b></b><p id=c class=x></p><p id=d></p><b id=e class=x></b>';

  it.each([
    ['p + b', 'be'],
    ['b ~ p', 'cd'],
    ['body > :nth-child(odd)', 'ace'],
    [':nth-last-child(-n+2)', 'de'],
    [':nth-child(2 of .x)', 'c'],
    ['p:last-of-type', 'd'],
    [':not(p, .x)', 'b'],
    [':is(b, :nope)', 'be'],
    ['p:has(+ b.x)', 'd'],
    [':has(~ b ~ p.x)', 'a'],
  ])('%s', (selector, ids) => expect(select(list, selector)).toBe(ids));

  it('compares attributes by operator and flag', () => {
    const markup = '<i id=a t="en-US x"></i><i id=b t=EN></i><input id=c type=TEXT>';
    const selectors = [
      '[t|=en]',
      '[t~=x]',
      '[t=en i]',
      '[t^=""]',
      '[t$=N]',
      '[T*="S "]',
      '[type=text]',
      '[type=text s]',
    ];
    expect(selectors.map((selector) => select(markup, selector))).toEqual(['a', 'a', 'b', '', 'b', 'a', 'c', '']);
  });

  it('ignores the case of classes only in quirks mode', () => {
    expect([select(list, '.X'), select(list, '.X', '')]).toEqual(['', 'ace']);
  });

  it('keeps :has() below its anchor', () => {
    expect(select('<div id=a><div id=b><p></p></div></div>', ':has(div p)')).toBe('a');
  });

  it('inherits language and direction', () => {
    const markup = '<div lang=de-CH dir=rtl><i id=a></i><i id=b lang=del dir=ltr></i></div><i id=c dir=auto>1 שלום</i>';
    expect([select(markup, ':lang(de)'), select(markup, ':dir(rtl)')]).toEqual(['a', 'ac']);
  });

  it('takes the state of controls from their attributes', () => {
    const markup = `<input id=a type=radio name=r checked><input id=b type=radio name=r checked>
      <fieldset disabled><legend><input id=c placeholder=x></legend><input id=d required></fieldset>
      <select><option id=e></option></select><input id=f type=number max=1 value=2><input id=g pattern=a+ value=b readonly>
      <input id=h pattern="(a+)+" value=b>`;
    const selectors = [
      ':checked',
      ':disabled',
      ':placeholder-shown',
      ':required',
      ':invalid',
      ':out-of-range',
      ':read-write',
    ];
    expect(selectors.map((selector) => select(markup, selector))).toEqual(['be', 'd', 'c', 'd', 'fh', 'f', 'cfh']);
  });

  it.each(['.none ~ p', 'p:has(~ .none)', 'p:nth-child(1 of .none, p)'])('does linear work for %s', (selector) => {
    const deadline = new Deadline();
    const tick = vi.spyOn(deadline, 'tick');
    querySelectorAll(parseHtml('<p></p>'.repeat(1000)), selector, deadline);
    expect(tick.mock.calls.length).toBeLessThan(5000);
  });
});

it('does polynomial work for nested selector arguments', () => {
  const deadline = new Deadline();
  const tick = vi.spyOn(deadline, 'tick');
  querySelectorAll(parseHtml('<div>'.repeat(40)), `${':not('.repeat(20)}div${' div)'.repeat(20)}`, deadline);
  expect(tick.mock.calls.length).toBeLessThan(20 * 40 * 40);
});

describe('keys', () => {
  it('names what the subject must have', () => {
    const selectors = ['a .b.C', 'a#b.c', '[x]', ':is(a, .b):first-child', ':is(a, *)', 'a:hover b'];
    expect(selectors.map((text) => subjectKeys(parse(text)![0]))).toEqual([
      ['.c'],
      ['#b'],
      ['[x'],
      ['a', '.b'],
      ['*'],
      [],
    ]);
  });

  it('names ancestors and not siblings', () => {
    expect(ancestorKeys(parse('a + .b > c ~ :where(.d > e)')![0])).toEqual(['.b', '.d']);
  });
});
