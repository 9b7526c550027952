/** From a number to symbols. https://drafts.csswg.org/css-counter-styles-3/#counter-style-system */
import type { CounterStyleRule } from '../../css/descriptors/counter-style.js';

/** Null where the system cannot write the value. */
export type CounterAlgorithm = (value: number) => string | null;

/** Chromium: a representation of more symbols than this goes to the fallback style. */
export const MAX_SYMBOLS: number = 120;

function positional(value: number, symbols: readonly string[], hasZero: boolean): string {
  let text = '';
  for (let rest = value; rest > 0; rest = Math.floor(rest / symbols.length)) {
    if (!hasZero) rest--;
    text = symbols[rest % symbols.length] + text;
  }
  return value === 0 ? symbols[0] : text;
}

function additive(value: number, tuples: NonNullable<CounterStyleRule['additiveSymbols']>): string | null {
  if (value === 0) return tuples.find(({ weight }) => weight === 0)?.symbol ?? null;
  let text = '';
  let rest = value;
  let count = 0;
  for (const { weight, symbol } of tuples) {
    const repetitions = weight === 0 ? 0 : Math.floor(rest / weight);
    count += repetitions;
    if (count > MAX_SYMBOLS) return null;
    text += symbol.repeat(repetitions);
    rest -= weight * repetitions;
  }
  return rest === 0 ? text : null;
}

export function algorithmOf({ system, symbols: listed, additiveSymbols }: CounterStyleRule): CounterAlgorithm {
  const symbols = listed ?? [];
  const { length } = symbols;
  const cyclic = (value: number): string => symbols[(((value - 1) % length) + length) % length];
  return (value) => {
    if (system.kind === 'additive') return additive(value, additiveSymbols ?? []);
    if (system.kind === 'fixed') return symbols[value - system.first] ?? null;
    if (length === 0) return null;
    if (system.kind === 'cyclic') return cyclic(value);
    if (value === 0 && system.kind !== 'numeric') return null;
    if (system.kind === 'symbolic')
      return value > MAX_SYMBOLS * length ? null : cyclic(value).repeat(Math.ceil(value / length));
    return length < 2 ? null : positional(value, symbols, system.kind === 'numeric');
  };
}

/** https://drafts.csswg.org/css-counter-styles-3/#limited-chinese */
function chinese(digits: string, markers: string, isInformal: boolean): CounterAlgorithm {
  return (value) => {
    const places = [...String(value)].map(Number);
    const parts = places.map(
      (digit, index) => digits[digit] + (digit === 0 ? '' : (markers[places.length - index - 2] ?? '')),
    );
    if (isInformal && value >= 10 && value < 20) parts[0] = markers[0];
    return value === 0 ? digits[0] : parts.join('').replace(/零+/g, '零').replace(/零$/, '');
  };
}

/** https://drafts.csswg.org/css-counter-styles-3/#ethiopic-numeric-counter-style */
function ethiopic(value: number): string {
  if (value === 1) return '፩';
  let text = '';
  for (let rest = value, index = 0; rest > 0; rest = Math.floor(rest / 100), index++) {
    const group = rest % 100;
    const isOdd = index % 2 === 1;
    const tens = group < 10 ? '' : String.fromCodePoint(0x1371 + Math.floor(group / 10));
    const ones = group % 10 === 0 ? '' : String.fromCodePoint(0x1368 + (group % 10));
    const digits = group === 1 && (isOdd || rest < 100) ? '' : tens + ones;
    text = digits + (isOdd ? (group === 0 ? '' : '፻') : index === 0 ? '' : '፼') + text;
  }
  return text;
}

/** The predefined styles that no `@counter-style` rule could express. */
export const COMPLEX_ALGORITHMS: ReadonlyMap<string, CounterAlgorithm> = new Map([
  ['simp-chinese-informal', chinese('零一二三四五六七八九', '十百千', true)],
  ['simp-chinese-formal', chinese('零壹贰叁肆伍陆柒捌玖', '拾佰仟', false)],
  ['trad-chinese-informal', chinese('零一二三四五六七八九', '十百千', true)],
  ['trad-chinese-formal', chinese('零壹貳參肆伍陸柒捌玖', '拾佰仟', false)],
  ['ethiopic-numeric', ethiopic],
]);
