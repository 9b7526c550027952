/** Classes of characters that several parts of text handling share. */

export const SPACE: number = 0x20;
export const NO_BREAK_SPACE: number = 0xa0;
export const SOFT_HYPHEN: number = 0xad;

// OPTIMIZATION: V8 looks up the Unicode properties in a pattern when it is evaluated, which Latin text never needs.
const IGNORABLE = (): RegExp => /[\p{Default_Ignorable_Code_Point}\ufffc]/u;
const MARK = (): RegExp => /\p{M}/u;
const CJK = (): RegExp =>
  /[\p{Ideographic}\p{Emoji_Presentation}\u02c7\u02ca\u02cb\u02d9\u2020\u2021\u2030\u203b\u203c\u2042\u2047-\u2049\u2051\u2100\u2103\u2105\u2109\u210a\u2113\u2116\u2121\u212b\u213b\u2150-\u2152\u2156-\u215a\u2160-\u216b\u2170-\u217b\u2460-\u24ff\u25a0-\u25a2\u25aa\u25ab\u25b1-\u25b3\u25b6\u25b7\u25bc\u25bd\u25c0\u25c1\u25c6\u25c7\u25c9\u25cb\u25cc\u25ce-\u25d3\u25e2-\u25e6\u25ef\u2600-\u2603\u2605\u2606\u2660-\u266f\u2776-\u277f\u2e80-\u2fdf\u2ff0-\u302f\u3031-\u312f\u3190-\u4dbf\uf900-\ufaff\ufe10-\ufe12\ufe19\ufe30-\ufe6f\uff00-\uff0c\uff0e-\uff1a\uff1f-\uffef\u{1f100}-\u{1f6ff}]/u;

/** The code point at an offset inside `text`. */
export function codePointAt(text: string, offset: number): number {
  return text.codePointAt(offset) ?? 0;
}

/** The code point that ends at `offset`. */
export function codePointBefore(text: string, offset: number): number {
  const pair = offset >= 2 ? codePointAt(text, offset - 2) : 0;
  return pair > 0xffff ? pair : codePointAt(text, offset - 1);
}

/** How many UTF-16 code units a code point takes. */
export function lengthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

export function matches(pattern: RegExp, codePoint: number): boolean {
  return pattern.test(String.fromCodePoint(codePoint));
}

/** Takes word spacing, and stretches in justified text. */
export function isWordSeparator(codePoint: number): boolean {
  return codePoint === SPACE || codePoint === NO_BREAK_SPACE || codePoint === 0x09 || codePoint === 0x0a;
}

/** Has no glyph and no width of its own: a format character, a variation selector or the stand-in for an atomic inline. */
export function isIgnorable(codePoint: number): boolean {
  return codePoint >= SOFT_HYPHEN && matches(IGNORABLE(), codePoint);
}

export function isMark(codePoint: number): boolean {
  return codePoint >= 0x300 && matches(MARK(), codePoint);
}

/** Chromium: ideographs, kana and the symbols that are set with them. They justify on both sides and do not skip ink. */
export function isCjkIdeographOrSymbol(codePoint: number): boolean {
  return codePoint >= 0x2c7 && matches(CJK(), codePoint);
}
