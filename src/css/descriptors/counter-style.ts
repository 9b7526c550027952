import { COUNTER_STYLE_DESCRIPTORS as DESCRIPTORS } from '../generated/descriptors.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { readCounterStyleName } from '../values/content.js';
import { ValueStream, type ParseContext } from '../values/stream.js';
import type { CounterSystem } from './counter-style-values.js';
import { DescriptorBlock, type DescriptorDeclaration, type Report } from './descriptor.js';

export type { CounterSystem };

/** A descriptor that the rule leaves out is null, since `extends` takes it from another style. */
export interface CounterStyleRule {
  /** In lower case if it is the name of a predefined style. */
  readonly name: string;
  readonly system: CounterSystem;
  readonly symbols: readonly string[] | null;
  /** By descending weight. */
  readonly additiveSymbols: readonly { readonly weight: number; readonly symbol: string }[] | null;
  readonly negative: { readonly prefix: string; readonly suffix: string } | null;
  readonly prefix: string | null;
  readonly suffix: string | null;
  /** `infinite` is ±Infinity. */
  readonly range: 'auto' | readonly { readonly min: number; readonly max: number }[] | null;
  readonly pad: { readonly length: number; readonly symbol: string } | null;
  readonly fallback: string | null;
}

/** https://drafts.csswg.org/css-counter-styles-3/#non-overridable-counter-style-names */
const FIXED_NAMES: readonly string[] = ['decimal', 'disc', 'square', 'circle', 'disclosure-open', 'disclosure-closed'];

/** https://drafts.csswg.org/css-counter-styles-3/#counter-style-symbols */
function symbolsSuitSystem({ system: { kind }, symbols, additiveSymbols }: CounterStyleRule): boolean {
  if (kind === 'extends') return !symbols && !additiveSymbols;
  if (kind === 'additive') return additiveSymbols !== null;
  return symbols !== null && symbols.length >= (kind === 'numeric' || kind === 'alphabetic' ? 2 : 1);
}

/** https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule */
export function parseCounterStyleRule<D extends DescriptorDeclaration>(
  prelude: readonly ComponentValue[],
  declarations: readonly D[],
  context: ParseContext,
  report: Report<D>,
): CounterStyleRule | null {
  const name = new ValueStream(prelude, context).entirely(readCounterStyleName);
  if (name === null || (FIXED_NAMES.includes(name) && context.mode !== 'user-agent')) {
    report(null, 'invalid', 'It needs one name, and not that of a style that is fixed');
    return null;
  }
  const block = new DescriptorBlock(declarations, context);
  block.validate('@counter-style', DESCRIPTORS, report);
  const pad = block.declared(DESCRIPTORS.pad);
  const rule: CounterStyleRule = {
    name,
    system: block.valueOf(DESCRIPTORS.system),
    symbols: block.declared(DESCRIPTORS.symbols),
    additiveSymbols: block.declared(DESCRIPTORS.additiveSymbols),
    negative: block.declared(DESCRIPTORS.negative),
    prefix: block.declared(DESCRIPTORS.prefix),
    suffix: block.declared(DESCRIPTORS.suffix),
    range: block.declared(DESCRIPTORS.range),
    pad: pad && { length: pad.weight, symbol: pad.symbol },
    fallback: block.declared(DESCRIPTORS.fallback),
  };
  if (symbolsSuitSystem(rule)) return rule;
  report(null, 'invalid', `Its symbols do not suit the ${rule.system.kind} system`);
  return null;
}
