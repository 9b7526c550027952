/** https://www.unicode.org/reports/tr24/ */
import { BoundedCache } from '../../base/bounded-cache.js';
import { matches } from '../characters.js';

export const LATIN: string = 'Latn';
/** The script of punctuation, digits and marks, which take that of their neighbours. */
export const COMMON: string = 'Zyyy';

/** The scripts that get runs of their own. HarfBuzz tells the rarer ones apart by itself. */
const SCRIPTS =
  'Latn Hani Kana Cyrl Grek Arab Hang Hebr Deva Thai Beng Taml Telu Gujr Guru Knda Mlym Orya Sinh Laoo Khmr Mymr Tibt ' +
  'Armn Geor Ethi Bopo Mong Syrc Thaa Nkoo Mand Phag Rohg Adlm Cher Cans Tfng Yiii Bali Java';

const CURSIVE_SCRIPTS: ReadonlySet<string> = new Set(['Arab', 'Mand', 'Mong', 'Nkoo', 'Phag', 'Rohg', 'Syrc', 'Adlm']);

const known = new BoundedCache<number, string>(8192);
const patterns = new Map<string, RegExp>();

function isOfScript(codePoint: number, script: string): boolean {
  const pattern = patterns.get(script) ?? new RegExp(`\\p{sc=${script}}`, 'u');
  patterns.set(script, pattern);
  return matches(pattern, codePoint);
}

function lookUp(codePoint: number): string {
  if (matches(/[\p{sc=Zyyy}\p{sc=Zinh}\p{Co}\p{Cn}\p{Cs}]/u, codePoint)) return COMMON;
  // OpenType has one tag for both kinds of kana.
  if (isOfScript(codePoint, 'Hira')) return 'Kana';
  return SCRIPTS.split(' ').find((script) => isOfScript(codePoint, script)) ?? '';
}

/** An ISO 15924 code, or the empty string for a rare script. */
export function scriptOf(codePoint: number): string {
  if (codePoint < 0x80) return (codePoint | 0x20) >= 0x61 && (codePoint | 0x20) <= 0x7a ? LATIN : COMMON;
  if (codePoint >= 0x2000 && codePoint <= 0x2070) return COMMON;
  if (codePoint >= 0x4e00 && codePoint <= 0x9fff) return 'Hani';
  return known.get(codePoint) ?? known.set(codePoint, lookUp(codePoint));
}

/** Its letters join, so they depend on their neighbours and take no letter spacing. */
export function isCursive(script: string): boolean {
  return script !== LATIN && CURSIVE_SCRIPTS.has(script);
}
