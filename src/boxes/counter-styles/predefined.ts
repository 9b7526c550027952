/** https://drafts.csswg.org/css-counter-styles-3/#predefined-counters */
import type { CounterStyleRule } from '../../css/descriptors/counter-style.js';

type Descriptors = Partial<CounterStyleRule> & Pick<CounterStyleRule, 'system'>;

const IDEOGRAPHIC_SUFFIX = '、';

/** The code point of zero in each script whose digits follow it in order. */
const ZEROS: Readonly<Record<string, number>> = {
  decimal: 0x30, 'arabic-indic': 0x660, persian: 0x6f0, urdu: 0x6f0, devanagari: 0x966, bengali: 0x9e6, gurmukhi: 0xa66,
  gujarati: 0xae6, oriya: 0xb66, tamil: 0xbe6, telugu: 0xc66, kannada: 0xce6, malayalam: 0xd66, thai: 0xe50, lao: 0xed0,
  tibetan: 0xf20, myanmar: 0x1040, khmer: 0x17e0, cambodian: 0x17e0, mongolian: 0x1810,
}; // prettier-ignore

function sequence(first: number, count: number): string {
  return String.fromCodePoint(...Array.from({ length: count }, (_, index) => first + index));
}

function listed(kind: 'numeric' | 'alphabetic' | 'cyclic', symbols: string, suffix: string = '. '): Descriptors {
  return { system: { kind }, symbols: [...symbols], suffix };
}

function cycleOfYears(symbols: string): Descriptors {
  return {
    system: { kind: 'fixed', first: 1 },
    symbols: [...symbols],
    suffix: IDEOGRAPHIC_SUFFIX,
    fallback: 'cjk-decimal',
  };
}

function additive(max: number, weighted: readonly (readonly [number, string])[]): Descriptors {
  const additiveSymbols = weighted.map(([weight, symbol]) => ({ weight, symbol })).sort((a, b) => b.weight - a.weight);
  return { system: { kind: 'additive' }, range: [{ min: 1, max }], additiveSymbols };
}

/** Symbols for 1 to 9, 10 to 90, 100 to 900 and so on. */
function byPlace(symbols: Iterable<string>): [number, string][] {
  return [...symbols].map((symbol, index) => [((index % 9) + 1) * 10 ** Math.floor(index / 9), symbol]);
}

function roman(letters: string): Descriptors {
  const weighted = [1, 10, 100].flatMap((unit, place): [number, string][] => {
    const [one, five, ten] = letters.slice(place * 2);
    return [[unit, one], [unit * 4, one + five], [unit * 5, five], [unit * 9, one + ten]]; // prettier-ignore
  });
  return additive(3999, [...weighted, [1000, letters[6]]]);
}

function hebrew(): Descriptors {
  const letters = byPlace('אבגדהוזחטיכלמנסעפצקרשת');
  const thousands = letters.slice(0, 10).map(([weight, letter]): [number, string] => [weight * 1000, `${letter}׳`]);
  const teens = ['טו', 'טז', 'יז', 'יח', 'יט'].map((pair, index): [number, string] => [15 + index, pair]);
  return additive(10999, [...letters, ...thousands, ...teens]);
}

/** `digits` run from 0 to 9, and `markers` are those of 10, 100 and 1000. */
function longhand(digits: string, markers: string, omitsOne: boolean, negative: string, suffix: string): Descriptors {
  const [zero, ...units] = digits;
  const symbols = ['', ...markers].flatMap((marker) =>
    units.map((unit, index) => (index === 0 && marker !== '' && omitsOne ? marker : unit + marker)),
  );
  return {
    ...additive(9999, [[0, zero], ...byPlace(symbols)]),
    range: [{ min: -9999, max: 9999 }],
    negative: { prefix: negative, suffix: '' },
    suffix,
    fallback: 'cjk-decimal',
  };
}

function chinese(negative: string): Descriptors {
  const range = [{ min: -9999, max: 9999 }];
  return {
    ...listed('numeric', '', IDEOGRAPHIC_SUFFIX),
    range,
    negative: { prefix: negative, suffix: '' },
    fallback: 'cjk-decimal',
  };
}

function alias(name: string): Descriptors {
  return { system: { kind: 'extends', name } };
}

const STYLES: Readonly<Record<string, () => Descriptors>> = {
  'decimal-leading-zero': () => ({ ...alias('decimal'), pad: { length: 2, symbol: '0' } }),
  'cjk-decimal': () => ({
    ...listed('numeric', '〇一二三四五六七八九', IDEOGRAPHIC_SUFFIX),
    range: [{ min: 0, max: Infinity }],
  }),
  'lower-roman': () => roman('ivxlcdm'),
  'upper-roman': () => roman('IVXLCDM'),
  armenian: () => additive(9999, byPlace(sequence(0x531, 36))),
  'upper-armenian': () => alias('armenian'),
  'lower-armenian': () => additive(9999, byPlace(sequence(0x561, 36))),
  georgian: () => additive(19999, byPlace('აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ')),
  hebrew,
  'lower-alpha': () => listed('alphabetic', sequence(0x61, 26)),
  'upper-alpha': () => listed('alphabetic', sequence(0x41, 26)),
  'lower-latin': () => alias('lower-alpha'),
  'upper-latin': () => alias('upper-alpha'),
  'lower-greek': () => listed('alphabetic', 'αβγδεζηθικλμνξοπρστυφχψω'),
  hiragana: () =>
    listed(
      'alphabetic',
      'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん',
      IDEOGRAPHIC_SUFFIX,
    ),
  'hiragana-iroha': () =>
    listed(
      'alphabetic',
      'いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす',
      IDEOGRAPHIC_SUFFIX,
    ),
  katakana: () =>
    listed(
      'alphabetic',
      'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン',
      IDEOGRAPHIC_SUFFIX,
    ),
  'katakana-iroha': () =>
    listed(
      'alphabetic',
      'イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス',
      IDEOGRAPHIC_SUFFIX,
    ),
  disc: () => listed('cyclic', '•', ' '),
  circle: () => listed('cyclic', '◦', ' '),
  square: () => listed('cyclic', '■', ' '),
  'disclosure-open': () => listed('cyclic', '▾', ' '),
  'disclosure-closed': () => listed('cyclic', '▸', ' '),
  'cjk-earthly-branch': () => cycleOfYears('子丑寅卯辰巳午未申酉戌亥'),
  'cjk-heavenly-stem': () => cycleOfYears('甲乙丙丁戊己庚辛壬癸'),
  'japanese-informal': () => longhand('〇一二三四五六七八九', '十百千', true, 'マイナス', IDEOGRAPHIC_SUFFIX),
  'japanese-formal': () => longhand('零壱弐参四伍六七八九', '拾百阡', false, 'マイナス', IDEOGRAPHIC_SUFFIX),
  'korean-hangul-formal': () => longhand('영일이삼사오육칠팔구', '십백천', false, '마이너스 ', ', '),
  'korean-hanja-informal': () => longhand('零一二三四五六七八九', '十百千', true, '마이너스 ', ', '),
  'korean-hanja-formal': () => longhand('零壹貳參四五六七八九', '拾百仟', false, '마이너스 ', ', '),
  'simp-chinese-informal': () => chinese('负'),
  'simp-chinese-formal': () => chinese('负'),
  'trad-chinese-informal': () => chinese('負'),
  'trad-chinese-formal': () => chinese('負'),
  'cjk-ideographic': () => alias('trad-chinese-informal'),
  'ethiopic-numeric': () => ({ ...listed('numeric', '', '/ '), range: [{ min: 1, max: Infinity }] }),
};

export function counterStyleRule(name: string, descriptors: Descriptors): CounterStyleRule {
  const unset = { symbols: null, additiveSymbols: null, negative: null, prefix: null, suffix: null };
  return { name, ...unset, range: null, pad: null, fallback: null, ...descriptors };
}

export function predefinedCounterStyle(name: string): CounterStyleRule | null {
  if (Object.hasOwn(ZEROS, name)) return counterStyleRule(name, listed('numeric', sequence(ZEROS[name], 10)));
  return Object.hasOwn(STYLES, name) ? counterStyleRule(name, STYLES[name]()) : null;
}
