import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseComponentValues } from './parse-values.js';
import { RuleReader, type BlockGrammar } from './rule-reader.js';
import { Scanner, Stop } from './scanner.js';
import { serializeComponentValues } from './serialize.js';

const types = (text: string) => parseComponentValues(text).map(({ type }) => type);

/** The items of a sheet, with the blocks of qualified rules in braces. */
function outline(text: string, grammar: BlockGrammar = 'rules', maxDepth = 8) {
  const reader = new RuleReader(text, maxDepth);
  const parts: string[] = [];
  reader.read(grammar, function visit(item) {
    if (item.flaw === 'too-deep') return void parts.push('too deep');
    parts.push(item.kind === 'at-rule' ? `@${item.name}` : item.kind === 'junk' ? 'junk' : item.text.trim());
    if (item.kind !== 'qualified-rule') return;
    parts.push('{');
    reader.readBlock('mixed', visit);
    parts.push('}');
  });
  return parts;
}

describe('tokens', () => {
  it('reads numbers, with their type and unit', () => {
    expect(parseComponentValues('+1e2PX')).toEqual([
      { type: 'dimension', value: 100, isInteger: false, repr: '+1e2', unit: 'px' },
    ]);
    expect(types('1 .5% 1em 1e 1.')).toEqual([
      'number',
      'whitespace',
      'percentage',
      'whitespace',
      'dimension',
      'whitespace',
      'dimension',
      'whitespace',
      'number',
      'delim',
    ]);
  });

  it('keeps huge numbers finite', () => {
    expect(parseComponentValues('1e999')).toMatchObject([{ value: 3.4028234663852886e38 }]);
  });

  it('unescapes names and strings', () => {
    expect(parseComponentValues('\\31 0\\:A\\0')).toEqual([
      { type: 'ident', value: '10:A\ufffd', lower: '10:a\ufffd' },
    ]);
    expect(parseComponentValues('"a\\\r\nb\\"')).toEqual([{ type: 'string', value: 'ab"' }]);
  });

  it('tells URLs from functions and from bad URLs', () => {
    expect(types('url( a\\).png )URL("a")url(a b\\))a')).toEqual(['url', 'function', 'bad-url', 'ident']);
  });

  it('ends a string badly at a line break, and closes brackets at the end', () => {
    expect(types('"a\nb')).toEqual(['bad-string', 'whitespace', 'ident']);
    expect(serializeComponentValues(parseComponentValues('f([a) /* c'))).toBe('f([a) ])');
  });
});

describe('rules', () => {
  it('tells declarations from nested rules', () => {
    expect(outline('a { b: c; li:hover { d: e } --x: {f}; g: {h} }')).toEqual([
      'a',
      '{',
      'b: c',
      'li:hover',
      '{',
      'd: e',
      '}',
      '--x: {f}',
      'g: {h}',
      '}',
    ]);
  });

  it('does not end a declaration inside brackets, strings, comments or URLs', () => {
    const declarations = ['a: [;}]', 'b: ";}"', 'c: /*;}*/ d', "e: url(;}'x)", 'f: \\;'];
    expect(outline(declarations.join(';'), 'declarations')).toEqual(declarations);
  });

  it('skips unknown blocks and comment delimiters, and recovers at the end', () => {
    expect(outline('<!-- @x { a { } } --> @y; b { c: d')).toEqual(['@x', '@y', 'b', '{', 'c: d', '}']);
    expect(outline('a {} b')).toEqual(['a', '{', '}', 'junk']);
  });

  it('stops at the nesting limit', () => {
    expect(outline(`${'a{'.repeat(50_000)}`, 'rules', 1)).toEqual(['a', '{', 'too deep', '}']);
  });

  it('scans to the same semicolon as the tokenizer does', () => {
    const piece = fc.constantFrom(
      ...'; ( ) [ ] { } " \' \\ / * /* */ url( URL( \\75rl( # @ a l 1 - u'.split(' '),
      ' ',
      '\n',
    );
    const agrees = (pieces: string[]) => {
      const text = pieces.join('');
      const scanner = new Scanner(text);
      scanner.scanTo(Stop.semicolon, Infinity);
      const values = parseComponentValues(text);
      const end = values.findIndex(({ type }) => type === 'semicolon');
      expect(parseComponentValues(text.slice(0, scanner.position))).toEqual(end < 0 ? values : values.slice(0, end));
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 12 }), agrees), { seed: 1, numRuns: 3000 });
  });
});
