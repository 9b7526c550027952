import { parseUrl, resolveUrl } from '../../resources/urls.js';
import { fixed } from './combinators.js';
import type { Parser } from './specified.js';
import type { ParseContext, ValueStream } from './stream.js';

/** An empty URL and a bare fragment stay as written, as does one that cannot be parsed: loading it will say so. */
export function absoluteUrl(text: string, { baseUrl, rootUrl = null }: ParseContext): string {
  return text === '' || text.startsWith('#')
    ? text
    : (resolveUrl(text, baseUrl, rootUrl) ?? parseUrl(text)?.href ?? text);
}

/** https://drafts.csswg.org/css-values-4/#urls */
export function readUrl(stream: ValueStream): string | null {
  const next = stream.peek();
  const text = next?.type === 'url' ? stream.take(next.value) : stream.function(['url'], (args) => args.string());
  return text === null ? null : absoluteUrl(text, stream.context);
}

/** A `url()` that refers to an SVG element. */
export const reference: Parser<{ readonly kind: 'url'; readonly url: string }> = fixed((stream) => {
  const url = readUrl(stream);
  return url === null ? null : { kind: 'url', url };
});
