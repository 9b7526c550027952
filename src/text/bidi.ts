/** The Unicode bidirectional algorithm: https://www.unicode.org/reports/tr9/ */
import type { BidiCharTypeName } from 'bidi-js';
import { bidiLibrary } from './libraries.js';

export interface BidiParagraph {
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
  readonly level: number;
}

export interface BidiLevels {
  /** The embedding level of each code unit. Odd levels run from right to left. */
  readonly levels: Uint8Array;
  readonly paragraphs: readonly BidiParagraph[];
}

/** Right-to-left scripts, and the controls that open a right-to-left run. */
const MAY_BE_RTL = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

/** For each class that occurs beyond the Basic Multilingual Plane, a character of that class inside it. */
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  ON: '!',
  NSM: '\u0300',
  BN: '\u200b',
};

/** The library classifies code units, so each surrogate pair becomes two characters of the pair's class. */
function withoutSurrogates(text: string): string {
  return text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    (STAND_INS[bidiLibrary().getBidiCharTypeName(character)] ?? 'a').repeat(2),
  );
}

/** The levels of `text`, or null if all of it runs from left to right. */
export function resolveBidi(text: string, direction: 'ltr' | 'rtl' | 'auto'): BidiLevels | null {
  if (direction !== 'rtl' && !MAY_BE_RTL.test(text)) return null;
  const { levels, paragraphs } = bidiLibrary().getEmbeddingLevels(withoutSurrogates(text), direction);
  return { levels, paragraphs: paragraphs.map(({ start, end, level }) => ({ start, end: end + 1, level })) };
}

/** The indices of runs with these levels, from left to right: https://www.unicode.org/reports/tr9/#L2 */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index);
  const highest = levels.reduce((a, b) => Math.max(a, b), 0);
  const lowestOdd = levels.reduce((a, b) => Math.min(a, b), highest) | 1;
  for (let level = highest; level >= lowestOdd; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while (end < order.length && levels[order[end]] >= level) end++;
      for (let i = start, j = end - 1; i < j; i++, j--) [order[i], order[j]] = [order[j], order[i]];
      start = end;
    }
  }
  return order;
}
