import type { CounterStyleRule, CounterSystem } from '../../css/descriptors/counter-style.js';
import type { CounterStyleReference } from '../../css/values/computed/content.js';
import { nextGraphemeBoundary } from '../../text/graphemes.js';
import type { MarkerSymbol } from '../replaced-content.js';
import { counterStyleRule, predefinedCounterStyle } from './predefined.js';
import { algorithmOf, COMPLEX_ALGORITHMS, type CounterAlgorithm, MAX_SYMBOLS } from './systems.js';

type Descriptor = 'negative' | 'prefix' | 'suffix' | 'range' | 'pad' | 'fallback';

/** A rule with `extends` and the initial values filled in. */
type CounterStyle = { readonly [Name in Descriptor]: NonNullable<CounterStyleRule[Name]> } & {
  readonly system: CounterSystem['kind'];
  readonly algorithm: CounterAlgorithm;
};

const INITIAL: Pick<CounterStyle, Descriptor> = {
  negative: { prefix: '-', suffix: '' },
  prefix: '',
  suffix: '. ',
  range: 'auto',
  pad: { length: 0, symbol: '' },
  fallback: 'decimal',
};

const DECIMAL: CounterStyle = { ...INITIAL, system: 'numeric', algorithm: String };
const MARKER_SYMBOLS: readonly MarkerSymbol[] = ['disc', 'circle', 'square', 'disclosure-open', 'disclosure-closed'];

function withDescriptors(base: CounterStyle, rule: CounterStyleRule): CounterStyle {
  return {
    ...base,
    negative: rule.negative ?? base.negative,
    prefix: rule.prefix ?? base.prefix,
    suffix: rule.suffix ?? base.suffix,
    range: rule.range ?? base.range,
    pad: rule.pad ?? base.pad,
    fallback: rule.fallback ?? base.fallback,
  };
}

function styleOfRule(rule: CounterStyleRule, algorithm: CounterAlgorithm = algorithmOf(rule)): CounterStyle {
  return withDescriptors({ ...INITIAL, system: rule.system.kind, algorithm }, rule);
}

function isInRange(value: number, { range, system }: CounterStyle): boolean {
  if (range !== 'auto') return range.some(({ min, max }) => min <= value && value <= max);
  return system === 'alphabetic' || system === 'symbolic' ? value >= 1 : system !== 'additive' || value >= 0;
}

function countGraphemes(text: string): number {
  let count = 0;
  for (let offset = 0; offset < text.length; offset = nextGraphemeBoundary(text, offset)) count++;
  return count;
}

/** Null where the fallback style must take over. https://drafts.csswg.org/css-counter-styles-3/#generate-a-counter */
function representIn(style: CounterStyle, value: number): string | null {
  // 2–3. Write the value, without its sign if the system has one.
  const isSigned = value < 0 && style.system !== 'cyclic' && style.system !== 'fixed';
  const symbols = isInRange(value, style) ? style.algorithm(isSigned ? -value : value) : null;
  if (symbols === null || style.pad.length > MAX_SYMBOLS) return null;
  // 4–5. Pad it, and add the sign.
  const { prefix, suffix } = isSigned ? style.negative : { prefix: '', suffix: '' };
  const missing = style.pad.length === 0 ? 0 : style.pad.length - countGraphemes(prefix + symbols + suffix);
  return prefix + style.pad.symbol.repeat(Math.max(0, missing)) + symbols + suffix;
}

/** The counter styles of a page: its own rules, and the predefined ones. */
export class CounterStyles {
  private readonly resolved: Map<string, CounterStyle> = new Map([['decimal', DECIMAL]]);

  constructor(private readonly rules: ReadonlyMap<string, CounterStyleRule>) {}

  represent(value: number, reference: CounterStyleReference): string {
    const tried = new Set<CounterStyle>();
    for (let style = this.find(reference); !tried.has(style); style = this.find(style.fallback)) {
      const text = representIn(style, value);
      if (text !== null) return text;
      tried.add(style);
    }
    return String(value);
  }

  markerText(value: number, reference: CounterStyleReference): string {
    const { prefix, suffix } = this.find(reference);
    return prefix + this.represent(value, reference) + suffix;
  }

  /** The shape that a marker of this style is drawn as, if it is not text. */
  symbolOf(reference: CounterStyleReference): MarkerSymbol | null {
    return MARKER_SYMBOLS.find((symbol) => symbol === reference && !this.rules.has(symbol)) ?? null;
  }

  private find(reference: CounterStyleReference): CounterStyle {
    if (typeof reference === 'string') return this.resolved.get(reference) ?? this.resolve(reference);
    const { system: kind, symbols } = reference;
    return styleOfRule(
      counterStyleRule('', { system: kind === 'fixed' ? { kind, first: 1 } : { kind }, symbols, suffix: ' ' }),
    );
  }

  /** https://drafts.csswg.org/css-counter-styles-3/#extends-system */
  private resolve(name: string): CounterStyle {
    const chain = new Map<string, CounterStyleRule>();
    let next = name;
    let rule = this.ruleOf(next);
    for (; rule?.system.kind === 'extends' && !chain.has(next); rule = this.ruleOf(next)) {
      chain.set(next, rule);
      next = rule.system.name;
    }
    const extending = [...chain.values()];
    // Each style in a cycle extends decimal instead, which cuts the chain after the first of them.
    if (chain.has(next)) extending.length = [...chain.keys()].indexOf(next) + 1;
    const algorithm = this.rules.has(next) ? undefined : COMPLEX_ALGORITHMS.get(next);
    const base = rule === null || chain.has(next) ? DECIMAL : styleOfRule(rule, algorithm);
    const style = extending.reduceRight(withDescriptors, base);
    this.resolved.set(name, style);
    return style;
  }

  private ruleOf(name: string): CounterStyleRule | null {
    return this.rules.get(name) ?? predefinedCounterStyle(name);
  }
}
