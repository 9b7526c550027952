/** What `word-break` adds to and takes from the usual opportunities: https://drafts.csswg.org/css-text-3/#word-break-property */
import { codePointAt, codePointBefore, isMark, lengthOf, matches } from '../characters.js';
import { isGraphemeBoundary } from '../graphemes.js';

// OPTIMIZATION: V8 looks up the Unicode properties in a pattern when it is evaluated, which few pages need.
const LETTER = (): RegExp => /[\p{L}\p{N}]/u;
const SOUTH_EAST_ASIAN = (): RegExp => /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Letters, digits, and the symbols that UAX #14 counts as alphabetic. */
const ALPHABETIC = (): RegExp =>
  /(?![°℃℉№\u3005-\u30ff\uac00-\ud7a3\p{Ideographic}\p{Emoji_Presentation}])[\p{L}\p{N}\p{So}#&*+<=>@^_`~§¶·×÷•†‡\u2190-\u22ff]/u;
/** Chromium: `break-all` also breaks between a letter and these opening, prefix and hyphen characters, */
const STARTS_LINE = /[([{$+\\£¥€￥|-]/;
/** and between these closing, separating and postfix characters and a letter. */
const ENDS_LINE = /[)\]}!?/,.:;%％°|-]/;

/** The character before `offset`, looking past one mark or several. */
function baseBefore(text: string, offset: number): number {
  let character = codePointBefore(text, offset);
  for (let at = offset - lengthOf(character); at > 0 && isMark(character); at -= lengthOf(character))
    character = codePointBefore(text, at);
  return character;
}

export function breakAllAdds(text: string, offset: number): boolean {
  if (!isGraphemeBoundary(text, offset)) return false;
  const before = baseBefore(text, offset);
  const after = codePointAt(text, offset);
  if (matches(ALPHABETIC(), before)) return matches(ALPHABETIC(), after) || matches(STARTS_LINE, after);
  return matches(ENDS_LINE, before) && (matches(ALPHABETIC(), after) || matches(/[|-]/, after));
}

export function keepAllForbids(text: string, offset: number): boolean {
  const keeps = (character: number): boolean => matches(LETTER(), character) && !matches(SOUTH_EAST_ASIAN(), character);
  return keeps(codePointAt(text, offset)) && keeps(baseBefore(text, offset));
}
