import { fixed } from './combinators.js';
import type { Parser } from './specified.js';
import type { ValueStream } from './stream.js';

/** An empty URL and a bare fragment stay as written, as does one that cannot be parsed: loading it will say so. */
export function resolveUrl(text: string, baseUrl: string): string {
  // OPTIMIZATION: a data: URL can be megabytes long, and needs no base.
  if (text === '' || text.startsWith('#') || text.startsWith('data:')) return text;
  if (URL.canParse(text, baseUrl)) return new URL(text, baseUrl).href;
  return URL.canParse(text) ? new URL(text).href : text;
}

/** https://drafts.csswg.org/css-values-4/#urls */
export function readUrl(stream: ValueStream): string | null {
  const next = stream.peek();
  const text = next?.type === 'url' ? stream.take(next.value) : stream.function(['url'], (args) => args.string());
  return text === null ? null : resolveUrl(text, stream.context.baseUrl);
}

/** A `url()` that refers to an SVG element. */
export const reference: Parser<{ readonly kind: 'url'; readonly url: string }> = fixed((stream) => {
  const url = readUrl(stream);
  return url === null ? null : { kind: 'url', url };
});
