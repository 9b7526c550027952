/** `text-spacing-trim: normal`: https://drafts.csswg.org/css-text-4/#fullwidth-collapsing */
import type { RunShaper } from './glyph-run.js';

type PunctuationClass = 'open' | 'close' | 'middle' | 'narrow-open' | 'narrow-close' | 'other';

const FULL_WIDTH = /[‘’“”\u3000-\u303f・\uff01-\uff60]/;
/** Where these stand in their em box, and whether they are full-width at all, depends on the font's region. */
const REGIONAL = '‘’“”、。，．：；';
const MIDDLE = '·‧\u3000・';

function classByInk(shaper: RunShaper, character: string): PunctuationClass | null {
  const { typeface } = shaper;
  const glyph = shaper.localGlyph(character);
  const em = typeface.advanceOf(glyph);
  if (glyph === 0 || em < typeface.file.unitsPerEm * 0.9) return null;
  const { left, right } = typeface.extentsOf(glyph);
  if (right <= em / 2) return 'close';
  if (left >= em / 2) return 'open';
  return right - left <= em / 2 && left >= em / 4 ? 'middle' : 'other';
}

function classOf(shaper: RunShaper, character: string | undefined): PunctuationClass {
  if (character === undefined) return 'other';
  if (REGIONAL.includes(character))
    return classByInk(shaper, character) ?? (/[‘“]/.test(character) ? 'narrow-open' : 'narrow-close');
  if (MIDDLE.includes(character)) return 'middle';
  if (/\p{Ps}/u.test(character)) return FULL_WIDTH.test(character) ? 'open' : 'narrow-open';
  if (/\p{Pe}/u.test(character)) return FULL_WIDTH.test(character) ? 'close' : 'narrow-close';
  return 'other';
}

/** The offsets from `start` of the full-width punctuation that loses its blank half, because it adjoins more of it. */
export function collapsedPunctuation(shaper: RunShaper, text: string, start: number, end: number): number[] {
  const offsets: number[] = [];
  for (let offset = start; offset < end; offset++) {
    if (!FULL_WIDTH.test(text[offset])) continue;
    const own = classOf(shaper, text[offset]);
    const collapses =
      (own === 'open' && !['other', 'narrow-close'].includes(classOf(shaper, text[offset - 1]))) ||
      (own === 'close' && ['close', 'middle', 'narrow-close'].includes(classOf(shaper, text[offset + 1])));
    if (collapses) offsets.push(offset - start);
  }
  return offsets;
}
