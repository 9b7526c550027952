/** The marks for `quotes: auto`, as CLDR has them. https://drafts.csswg.org/css-content-3/#valdef-quotes-auto */
import type { QuotePair } from '../../css/values/computed/content.js';

/** Outer opening and closing marks, then the inner ones, with the languages that use them. */
const MARKS: readonly (readonly [marks: string, languages: string])[] = [
  ['«»‹›', 'am fa fr-ch'],
  ['”“’‘', 'ar ur'],
  ['„“„“', 'bg lt'],
  ['«»“”', 'ca el it pt-pt es-us'],
  ['„“‚‘', 'cs de et hr is sk sl'],
  ['””’’', 'fi he sv'],
  ['«»«»', 'fr'],
  ['«»”“', 'fr-ca'],
  ['„”»«', 'hu'],
  ['「」『』', 'ja zh-hant zh-tw zh-hk'],
  ['«»‘’', 'nb nn no'],
  ['‘’‘’', 'nl'],
  ['„”«»', 'pl ro'],
  ['«»„“', 'ru uk'],
  ['„”’’', 'sr'],
];

const DEFAULT_MARKS = '“”‘’';

function marksOf(language: string): string {
  const subtags = language.split(/[-_]/, 3);
  for (; subtags.length > 0; subtags.pop()) {
    const tag = subtags.join('-');
    const entry = MARKS.find(([, languages]) => languages.split(' ').includes(tag));
    if (entry !== undefined) return entry[0];
  }
  return DEFAULT_MARKS;
}

export function quotesOfLanguage(language: string): QuotePair[] {
  const marks = marksOf(language);
  return [
    { open: marks[0], close: marks[1] },
    { open: marks[2], close: marks[3] },
  ];
}
