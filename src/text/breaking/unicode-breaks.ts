/** https://www.unicode.org/reports/tr14/, with the tailorings of https://drafts.csswg.org/css-text-3/#line-break-property */
import { lineBreakLibrary } from '../libraries.js';

/** `line-break`, and whether the rules for Chinese and Japanese apply. */
export type Strictness = 'strict' | 'normal' | 'loose' | 'strict-cj' | 'normal-cj' | 'loose-cj';

const SMALL_KANA = 'ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶー\u31f0-\u31ff\uff67-\uff70';
const CJK_HYPHENS = '〜゠';
const ITERATION_MARKS = '々〻ゝゞヽヾ';
const CENTERED_PUNCTUATION = '・：；･‼⁇⁈⁉！？';
const WIDE_AFFIXES = '°‰′″‵℃℉﹪％￠¤±№﹩＄￡￥￦';

/** The characters that each strictness lets break as ideographs do. */
const AS_IDEOGRAPH: Record<Strictness, string> = {
  strict: '',
  'strict-cj': '',
  normal: SMALL_KANA,
  'normal-cj': SMALL_KANA + CJK_HYPHENS,
  loose: SMALL_KANA + ITERATION_MARKS,
  'loose-cj': SMALL_KANA + CJK_HYPHENS + ITERATION_MARKS + CENTERED_PUNCTUATION + WIDE_AFFIXES,
};

/** Scripts without spaces between words, which need a dictionary. */
const SOUTH_EAST_ASIAN = /[\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0ecf\u1000-\u103f\u1050-\u108f\u1780-\u17d3]{2,}/g;

/** Chromium: as in Unicode 16, a no-break space does not hold on to a dash or a breaking space before it. */
const GLUE_AFTER_BREAK = /(?<=[\u00ad\u1680\u2000-\u2006\u2008-\u200a‒–\u205f\u3000])[\u00a0\u2007\u2011\u202f]/g;

let wordSegmenter: Intl.Segmenter | undefined;

/** The library has no tailoring, so characters are swapped for others of the class that they should have. */
function tailor(text: string, strictness: Strictness): string {
  const ideographs = AS_IDEOGRAPH[strictness];
  let tailored = ideographs ? text.replace(new RegExp(`[${ideographs}]`, 'g'), '一') : text;
  if (strictness.endsWith('-cj')) tailored = tailored.replaceAll('“', '「').replaceAll('”', '」');
  if (strictness === 'loose-cj')
    tailored = tailored.replace(/(?<=[\p{Ideographic}\p{sc=Hira}\p{sc=Kana}])[‐–]/gu, '一');
  if (strictness.startsWith('loose')) tailored = tailored.replace(/(?<=[‥…⋯︙])[‥…⋯︙]/g, '一');
  // Chromium: these dashes still have the class of Unicode 16, which a line may break after even at the start of a word.
  return tailored.replace(/[‒–]/g, '‧');
}

/** For each offset in `text`, 1 if a line may break there. */
export function findUnicodeBreaks(text: string, strictness: Strictness): Uint8Array {
  const breaks = new Uint8Array(text.length + 1);
  const breaker = new (lineBreakLibrary().LineBreaker)(tailor(text, strictness));
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) breaks[next.position] = 1;
  for (const { index } of text.matchAll(GLUE_AFTER_BREAK)) breaks[index] = 1;
  for (const run of text.matchAll(SOUTH_EAST_ASIAN)) {
    wordSegmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
    for (const { index } of wordSegmenter.segment(run[0])) if (index > 0) breaks[run.index + index] = 1;
  }
  return breaks;
}
