/** The values of the descriptors of https://drafts.csswg.org/css-fonts-4/#font-face-rule. */
import { genericFamily } from '../generated/keywords.js';
import { fixed, mapped } from '../values/combinators.js';
import { DEFAULT_OBLIQUE_ANGLE, fontWeightAbsolute, fontWidth, obliqueAngle, readFamilyName } from '../values/font.js';
import { percentage } from '../values/numeric.js';
import { allOf, constant, type Parser } from '../values/specified.js';
import type { ValueStream } from '../values/stream.js';
import { readUrl } from '../values/url.js';

/** One entry of `src`. A `format` is in lower case, and null if none was given. */
export type FontSource =
  | { readonly kind: 'url'; readonly url: string; readonly format: string | null; readonly tech: readonly string[] }
  | { readonly kind: 'local'; readonly name: string };

/** Both ends belong to the range, and `min <= max`. */
export interface NumberRange {
  readonly min: number;
  readonly max: number;
}

const MAX_CODE_POINT: number = 0x10ffff;

export function readNonGenericFamily(stream: ValueStream): string | null {
  return genericFamily(stream) ? null : readFamilyName(stream);
}

export const familyName: Parser<string> = fixed(readNonGenericFamily);

export const fraction: Parser<number> = mapped(percentage(0), (percent) => percent / 100);

/** One value, or two in either order. */
function rangeOf(parse: Parser<number>): Parser<NumberRange> {
  return mapped(
    (stream) => {
      const ends = stream.repeated(parse, 2);
      return ends && allOf(ends);
    },
    (ends) => ({ min: Math.min(...ends), max: Math.max(...ends) }),
  );
}

export const weightRange: Parser<NumberRange> = rangeOf(fontWeightAbsolute);
export const widthRange: Parser<NumberRange> = rangeOf(fontWidth);

export const obliqueRange: Parser<NumberRange> = (stream) => {
  if (!stream.keyword('oblique')) return null;
  return rangeOf(obliqueAngle)(stream) ?? constant({ min: DEFAULT_OBLIQUE_ANGLE, max: DEFAULT_OBLIQUE_ANGLE });
};

function readName(args: ValueStream): string | null {
  return (args.string() ?? args.customIdent())?.toLowerCase() ?? null;
}

function readSource(stream: ValueStream): FontSource | null {
  const name = stream.function(['local'], readFamilyName);
  if (name !== null) return { kind: 'local', name };
  const url = readUrl(stream);
  const format = stream.function(['format'], readName);
  const tech = stream.function(['tech'], (args) => args.commaSeparated(readName)) ?? [];
  return url === null ? null : { kind: 'url', url, format, tech };
}

/** The text of the values up to the next comma, as far as a unicode range can be made of them. */
function readUpToComma(stream: ValueStream): string {
  let text = '';
  for (let next = stream.peek(); next && next.type !== 'comma'; next = stream.peek()) {
    if ('repr' in next) text += next.repr + (next.type === 'dimension' ? next.unit : '');
    else text += next.type === 'ident' || next.type === 'delim' ? next.value : ' ';
    stream.take(true);
  }
  return text;
}

/** https://drafts.csswg.org/css-fonts-4/#font-face-src-parsing: an entry that does not parse is skipped. */
export const fontSrcList: Parser<readonly FontSource[]> = fixed((stream) => {
  const sources: FontSource[] = [];
  do {
    const source = readSource(stream);
    if (readUpToComma(stream) === '' && source) sources.push(source);
  } while (stream.comma());
  return sources.length > 0 ? sources : null;
});

/** https://drafts.csswg.org/css-syntax-3/#urange-syntax */
function readUnicodeRange(stream: ValueStream): NumberRange | null {
  const [, first, last] = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(readUpToComma(stream)) ?? [];
  if (!first || /\?[^?]/.test(first) || (last && first.includes('?'))) return null;
  const min = parseInt(first.replaceAll('?', '0'), 16);
  const max = parseInt(last ?? first.replaceAll('?', 'f'), 16);
  return min <= max && max <= MAX_CODE_POINT ? { min, max } : null;
}

export const unicodeRanges: Parser<readonly NumberRange[]> = fixed((stream) => stream.commaSeparated(readUnicodeRange));
