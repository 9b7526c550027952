/** The values of https://drafts.csswg.org/css-content-3/ and https://drafts.csswg.org/css-lists-3/. */
import { predefinedCounterStyle } from '../generated/keywords.js';
import { fixed, keyword, mapped, oneOf, spaceList } from './combinators.js';
import type {
  ContentItem,
  CounterChange,
  CounterStyleReference,
  ListStyleType,
  QuotePair,
} from './computed/content.js';
import { image } from './image.js';
import { anyInteger } from './numeric.js';
import type { Parser } from './specified.js';
import type { ValueStream } from './stream.js';
import { DEFAULT_CONTEXT } from './units.js';

/** https://drafts.csswg.org/css-counter-styles-3/#typedef-counter-style-name: predefined names ignore case. */
export function readCounterStyleName(stream: ValueStream): string | null {
  return predefinedCounterStyle(stream)?.(DEFAULT_CONTEXT) ?? stream.customIdent('none');
}

/** https://drafts.csswg.org/css-counter-styles-3/#symbols-function */
function readSymbols(args: ValueStream): CounterStyleReference | null {
  const system = args.keyword('cyclic', 'numeric', 'alphabetic', 'symbolic', 'fixed') ?? 'symbolic';
  const symbols = args.repeated(() => args.string()) ?? [];
  return symbols.length >= (system === 'numeric' || system === 'alphabetic' ? 2 : 1) ? { system, symbols } : null;
}

function readCounterStyle(stream: ValueStream): CounterStyleReference | null {
  return readCounterStyleName(stream) ?? stream.function(['symbols'], readSymbols);
}

function readCounter(args: ValueStream, functionName: 'counter' | 'counters'): ContentItem | null {
  const name = args.customIdent('none');
  const separator = functionName === 'counters' && args.comma() ? args.string() : null;
  if (name === null || (functionName === 'counters' && separator === null)) return null;
  const style = args.comma() ? (args.keyword('none') ?? readCounterStyle(args)) : 'decimal';
  return style === null ? null : { kind: 'counter', name, separator, style };
}

function readTextItem(stream: ValueStream): ContentItem | null {
  const text = stream.string();
  return text === null ? stream.function(['counter', 'counters'], readCounter) : { kind: 'string', text };
}

const contentItems: Parser<readonly ContentItem[]> = spaceList(
  oneOf(
    fixed(readTextItem),
    mapped(keyword('open-quote', 'close-quote', 'no-open-quote', 'no-close-quote'), (kind): ContentItem => ({ kind })),
    mapped(image, (value): ContentItem => ({ kind: 'image', image: value })),
  ),
);

/** `<content-list> [/ <alternative text>]?`. The alternative text is for speech, so it is checked and left out. */
export const contentList: Parser<readonly ContentItem[]> = (stream) => {
  const items = contentItems(stream);
  return stream.slash() && !stream.repeated(readTextItem) ? null : items;
};

export const quotePair: Parser<QuotePair> = fixed((stream) => {
  const [open, close] = [stream.string(), stream.string()];
  return open === null || close === null ? null : { open, close };
});

/** `<counter-name> <integer>?`. */
function counterChange(omitted: number): Parser<CounterChange> {
  return (stream) => {
    const name = stream.customIdent('none');
    if (name === null) return null;
    const value = anyInteger(stream);
    return (context) => ({ name, value: value?.(context) ?? omitted });
  };
}

export const counterValue: Parser<CounterChange> = counterChange(0);
export const counterStep: Parser<CounterChange> = counterChange(1);

/** `<counter-style> | <string>`. */
export const markerType: Parser<ListStyleType> = fixed((stream): ListStyleType | null => {
  const text = stream.string();
  if (text !== null) return { kind: 'string', text };
  const style = readCounterStyle(stream);
  return style === null ? null : { kind: 'counter-style', style };
});
