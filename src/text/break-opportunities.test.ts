import { expect, test } from 'vitest';
import { BreakOpportunities, type BreakStyle } from './break-opportunities.js';

/** The text with a bar at each opportunity. */
function marked(text: string, changes: Partial<BreakStyle> = {}) {
  const style = {
    whiteSpaceCollapse: 'collapse',
    wordBreak: 'normal',
    lineBreak: 'auto',
    hyphens: 'manual',
    lang: '',
    ...changes,
  } as const;
  const breaks = new BreakOpportunities(text);
  return text.replace(/./gs, (unit, offset) => (breaks.isBreakable(offset, style) ? `|${unit}` : unit));
}

test.each([
  ['after a run of spaces', 'one  |two'],
  ['after a hyphen or question mark, but not after a slash', 'well-|known |a/b?|c'],
  ['not after a minus sign', 'ABC-|123 |-4'],
  ['before an opening bracket, unless a word precedes it', 'f(x)|(y)'],
  ['around an em dash', 'yes|—|no'],
  ['not at a no-break space', '10\u00a0km'],
  ['between ideographs, but not before a full stop or after a bracket', '日|本。|「語」'],
  ['between the words of Thai', 'ภาษา|ไทย'],
  ['between emoji, but not inside one', '👩‍🚀|🇯🇵|🇫🇷'],
  ['after a soft hyphen', 'hy\u00ad|phen'],
])('a line breaks %s', (_, expected) => {
  expect(marked(expected.replaceAll('|', ''))).toBe(expected);
});

test('word-break adds and removes opportunities', () => {
  expect(marked('ab,ce\u0301f', { wordBreak: 'break-all' })).toBe('a|b,|c|e\u0301|f');
  expect(marked('한국어 日本、語', { wordBreak: 'keep-all' })).toBe('한국어 |日本、|語');
});

test('line-break sets the strictness', () => {
  expect(marked('あっ々', { lineBreak: 'strict' })).toBe('あっ々');
  expect(marked('あっ々', { lineBreak: 'normal' })).toBe('あ|っ々');
  expect(marked('あっ々', { lineBreak: 'loose' })).toBe('あ|っ|々');
  expect(marked('a, b', { lineBreak: 'anywhere' })).toBe('a|,| |b');
});

test('break-spaces breaks after every space, and hyphens: none ignores soft hyphens', () => {
  expect(marked('a  b', { whiteSpaceCollapse: 'break-spaces' })).toBe('a | |b');
  expect(marked('hy\u00adphen', { hyphens: 'none' })).toBe('hy\u00adphen');
});
