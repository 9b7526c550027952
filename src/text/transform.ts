/** https://drafts.csswg.org/css-text-3/#text-transform-property */
import type { ComputedStyle } from '../style/computed-style.js';
import { nextGraphemeBoundary } from './graphemes.js';

/** The languages whose case mappings differ from the default ones. */
const TAILORED_LANGUAGE = /^(?:tr|az|lt|el)(?![a-z])/;

const SMALL_KANA = [
  ...'ぁぃぅぇぉゕゖ𛄲っゃゅょゎ𛅐𛅑𛅒ァィゥェォヵㇰヶ𛅕ㇱㇲッㇳㇴㇵㇶㇷㇸㇹㇺャュョㇻㇼㇽㇾㇿヮ𛅤𛅥𛅦𛅧ｧｨｩｪｫｯｬｭｮ',
];
const FULL_SIZE_KANA =
  'あいうえおかけこつやゆよわゐゑをアイウエオカクケコシスツトヌハヒフヘホムヤユヨラリルレロワヰヱヲンｱｲｳｴｵﾂﾔﾕﾖ';

const NARROW_SIGNS = '¢£¬¯¦¥₩';
const MASKS = { disc: '•', circle: '◦', square: '■' } as const;

/** The digraphs that have a title case of their own, in threes: upper, title, lower. */
const DIGRAPHS = 'ǄǅǆǇǈǉǊǋǌǱǲǳ';

let wordSegmenter: Intl.Segmenter | undefined;

export function toUpperCase(text: string, lang: string): string {
  const language = TAILORED_LANGUAGE.exec(lang)?.[0];
  return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
}

function toLowerCase(text: string, lang: string): string {
  const language = TAILORED_LANGUAGE.exec(lang)?.[0];
  return language ? text.toLocaleLowerCase(language) : text.toLowerCase();
}

/** Chromium: maps one character to one, so that `ß` and the ligatures stay. */
function toTitleCase(character: string): string {
  const digraph = DIGRAPHS.indexOf(character);
  if (digraph >= 0) return DIGRAPHS[digraph - (digraph % 3) + 1];
  if (/\p{sc=Georgian}/u.test(character) && character < '\u2d00') return character;
  const upper = character.toUpperCase();
  if (upper.length === character.length) return upper;
  // A Greek letter with a subscript iota: its title case is one character, though its upper case is two.
  const [base, ...marks] = character.normalize('NFD');
  const composed = (base.toUpperCase() + marks.join('')).normalize('NFC');
  return composed.length === 1 && marks.includes('\u0345') ? composed : character;
}

function capitalize(text: string, previous: string): string {
  const whole = previous + text;
  // OPTIMIZATION: among these characters a word starts after a space or hyphen, and a segmenter is slow to make.
  if (/^[a-zA-Z0-9 \n\t-]*$/.test(whole))
    return whole.replace(/(?<![a-zA-Z0-9])[a-z]/g, (letter) => letter.toUpperCase()).slice(previous.length);
  wordSegmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  let result = '';
  // Chromium: a full stop or colon between letters ends a word.
  for (const { index, segment } of wordSegmenter.segment(whole.replace(/[.:\u00a0]/g, ' '))) {
    const word = whole.slice(index, index + segment.length);
    result += index < previous.length ? word : word.replace(/^./u, toTitleCase);
  }
  return result.slice(previous.length);
}

function toFullWidth(text: string): string {
  return text.replace(/[ -~¢£¬¯¦¥₩\uff61-\uffee]/g, (character) => {
    const code = character.charCodeAt(0);
    if (code === 0x20) return '\u3000';
    if (code < 0x7f) return String.fromCharCode(code + 0xfee0);
    const sign = NARROW_SIGNS.indexOf(character);
    if (sign >= 0) return String.fromCharCode(0xffe0 + sign);
    return code >= 0xffe0 && code <= 0xffe6 ? character : character.normalize('NFKC');
  });
}

function toFullSizeKana(text: string): string {
  return text.replace(/[\u3041-\u31ff\uff67-\uff6f\u{1b132}-\u{1b167}]/gu, (character) => {
    return FULL_SIZE_KANA[SMALL_KANA.indexOf(character)] ?? character;
  });
}

function mask(text: string, symbol: string): string {
  let masked = '';
  for (let offset = 0; offset < text.length; offset = nextGraphemeBoundary(text, offset)) masked += symbol;
  return masked;
}

/** Applies `text-transform` and `-webkit-text-security`. `previous` is the character before the text, if any. */
export function transformText(text: string, style: ComputedStyle, previous: string): string {
  if (style.webkitTextSecurity !== 'none') return mask(text, MASKS[style.webkitTextSecurity]);
  switch (style.textTransform) {
    case 'none':
      return text;
    case 'uppercase':
      return toUpperCase(text, style.lang);
    case 'lowercase':
      return toLowerCase(text, style.lang);
    case 'capitalize':
      return capitalize(text, previous);
    case 'full-width':
      return toFullWidth(text);
    case 'full-size-kana':
      return toFullSizeKana(text);
  }
}
