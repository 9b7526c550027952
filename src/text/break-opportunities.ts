/** https://drafts.csswg.org/css-text-3/#line-breaking */
import type { ComputedStyle } from '../style/computed-style.js';
import { breaksBetweenAscii } from './breaking/ascii-pairs.js';
import { findUnicodeBreaks, type Strictness } from './breaking/unicode-breaks.js';
import { breakAllAdds, keepAllForbids } from './breaking/word-break.js';
import { NO_BREAK_SPACE, SOFT_HYPHEN, SPACE } from './characters.js';
import { isGraphemeBoundary } from './graphemes.js';

const IDEOGRAPHIC_SPACE = 0x3000;

/** The properties that decide where lines may break. */
export type BreakStyle = Pick<ComputedStyle, 'whiteSpaceCollapse' | 'wordBreak' | 'lineBreak' | 'hyphens' | 'lang'>;

function isBreakableSpace(unit: number): boolean {
  return unit === SPACE || unit === 0x0a || unit === 0x09;
}

/** Letters and digits of the Latin, Greek and Cyrillic scripts. */
function isAlphabetic(unit: number): boolean {
  if (unit < 0x80) return (unit >= 0x30 && unit <= 0x39) || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a);
  return (unit >= 0xc0 && unit < 0x2b0) || (unit >= 0x386 && unit < 0x483);
}

/** OPTIMIZATION: pairs that never break and that European text is full of, so that it seldom needs the Unicode tables. */
function staysTogether(before: number, after: number): boolean {
  if (after === NO_BREAK_SPACE) return before === NO_BREAK_SPACE || (before < 0x7c && before !== 0x2d);
  if (before === NO_BREAK_SPACE) return true;
  const isQuote = (unit: number): boolean => unit === 0x2018 || unit === 0x2019 || unit === 0x201c || unit === 0x201d;
  if (isAlphabetic(before)) return isAlphabetic(after) || isQuote(after) || after === 0x2c || after === 0x2e;
  return isQuote(before) && isAlphabetic(after);
}

function strictnessOf({ lineBreak, lang }: BreakStyle): Strictness {
  const level = lineBreak === 'strict' || lineBreak === 'loose' ? lineBreak : 'normal';
  // Chromium: Japanese has rules of its own only where `line-break` relaxes them.
  const isTailored = /^zh\b/.test(lang) || (/^ja\b/.test(lang) && (lineBreak === 'normal' || lineBreak === 'loose'));
  return isTailored ? `${level}-cj` : level;
}

/**
 * The soft wrap opportunities in the text of one inline formatting context. A line breaks after a run of white space.
 * `text-wrap-mode` and `overflow-wrap` are left to the caller.
 */
export class BreakOpportunities {
  private unicodeBreaks: Map<Strictness, Uint8Array> | null = null;

  constructor(private readonly text: string) {}

  /** Whether a line may end just before `offset`. */
  isBreakable(offset: number, style: BreakStyle): boolean {
    const { text } = this;
    if (offset <= 0 || offset >= text.length) return offset > 0;
    if (style.lineBreak === 'anywhere') return isGraphemeBoundary(text, offset);
    const before = text.charCodeAt(offset - 1);
    const after = text.charCodeAt(offset);
    if (style.whiteSpaceCollapse === 'break-spaces' && (isBreakableSpace(before) || before === IDEOGRAPHIC_SPACE))
      return true;
    if (isBreakableSpace(after)) return false;
    if (isBreakableSpace(before)) return true;
    if (before === SOFT_HYPHEN && style.hyphens === 'none') return false;
    if (style.wordBreak === 'break-all' && breakAllAdds(text, offset)) return true;
    if (before < 0x80 && after < 0x80) return breaksBetweenAscii(text, offset);
    if (staysTogether(before, after) && !/^(?:zh|ja)/.test(style.lang)) return false;
    if (style.wordBreak === 'keep-all' && keepAllForbids(text, offset)) return false;
    return this.unicodeBreaksFor(strictnessOf(style))[offset] === 1;
  }

  /** The first opportunity at or after `offset`, or `limit` if none comes before that. */
  next(offset: number, limit: number, style: BreakStyle): number {
    for (let at = offset; at < limit; at++) if (this.isBreakable(at, style)) return at;
    return limit;
  }

  /** The last opportunity at or before `offset`, or `min` if none comes after that. */
  previous(offset: number, min: number, style: BreakStyle): number {
    for (let at = offset; at > min; at--) if (this.isBreakable(at, style)) return at;
    return min;
  }

  private unicodeBreaksFor(strictness: Strictness): Uint8Array {
    this.unicodeBreaks ??= new Map();
    const breaks = this.unicodeBreaks.get(strictness) ?? findUnicodeBreaks(this.text, strictness);
    this.unicodeBreaks.set(strictness, breaks);
    return breaks;
  }
}
