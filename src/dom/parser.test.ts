import fc from 'fast-check';
import { parse, serialize, type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes } from 'parse5';
import { expect, test, vi } from 'vitest';
import { HtmlParser } from './parser.js';

const TAGS =
  'html head body frameset p b pre table tr td caption colgroup select template svg title textarea style script';
const PIECES = [
  ...TAGS.split(' ').flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  ...['word', 'two words', ' ', '  ', '\n', '\r', '\r\n', '\t', '\0', '😀', '\ud800', '&amp;', '&#32;', '&', '<', '>'],
  ...['<a title="', "<i id='", '"', "'", '">', "'>", '<!--', '-->', 'long '.repeat(14_000)],
];

function elementsOf(node: DefaultTreeAdapterTypes.Node): DefaultTreeAdapterTypes.Element[] {
  return [...('tagName' in node ? [node] : []), ...('childNodes' in node ? node.childNodes.flatMap(elementsOf) : [])];
}

test('builds the tree that parse5 builds, and finds each start tag where parse5 does', () => {
  const markup = fc.array(fc.constantFrom(...PIECES), { maxLength: 24, size: 'max' }).map((pieces) => pieces.join(''));
  const isSame = (text: string) => {
    const { tokenizer, document: ours } = new HtmlParser<DefaultTreeAdapterMap>();
    tokenizer.write(text, true);
    const theirs = parse(text, { sourceCodeLocationInfo: true });
    expect(serialize(ours)).toBe(serialize(theirs));
    const tags = elementsOf(ours).map(({ attrs }) => tokenizer.startTags.find((tag) => tag.attributes === attrs));
    elementsOf(theirs).forEach(({ sourceCodeLocation: at }, index) => {
      if (at?.startTag)
        expect(tags[index]).toMatchObject({ start: at.startTag.startOffset, end: at.startTag.endOffset });
    });
  };
  fc.assert(fc.property(markup, isSame), { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: 1 });
});

test.each(['<style>', '<script>', '<p>', '<table>'])('the text after %s is not cut into words', (tag) => {
  const parser = new HtmlParser<DefaultTreeAdapterMap>();
  const onCharacter = vi.spyOn(parser, 'onCharacter');
  parser.tokenizer.write(tag + 'many words '.repeat(100), true);
  expect(onCharacter.mock.calls.length).toBeLessThan(5);
});
