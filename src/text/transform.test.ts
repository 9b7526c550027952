import { expect, test } from 'vitest';
import { deriveStyle, INITIAL_STYLE } from '../style/derive.js';
import { transformText } from './transform.js';

test.each([
  ['uppercase', '', 'straße', 'STRASSE'],
  ['uppercase', 'tr', 'istanbul', 'İSTANBUL'],
  ['uppercase', 'el', 'άλφα', 'ΑΛΦΑ'],
  ['lowercase', '', 'ΟΔΟΣ', 'οδος'],
  ['capitalize', '', 'well-known iPhone 2nd', 'Well-Known IPhone 2nd'],
  ['capitalize', '', 'don’t (stop) ǆungla élan', 'Don’t (Stop) ǅungla Élan'],
  ['full-width', '', 'a 1¥', 'ａ\u3000１￥'],
  ['full-size-kana', '', 'ぁッｮ', 'あツﾖ'],
] as const)('%s in "%s" turns %s into %s', (textTransform, lang, text, expected) => {
  expect(transformText(text, deriveStyle(INITIAL_STYLE, { textTransform, lang }), ' ')).toBe(expected);
});

test('a word that began in another element is not capitalised again', () => {
  expect(transformText('rd one', deriveStyle(INITIAL_STYLE, { textTransform: 'capitalize' }), 'o')).toBe('rd One');
});

test('a password shows one bullet for each grapheme cluster', () => {
  expect(transformText('a👍🏽', deriveStyle(INITIAL_STYLE, { webkitTextSecurity: 'disc' }), '')).toBe('••');
});
