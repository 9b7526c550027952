/** https://drafts.csswg.org/css-display-3/#the-display-properties */
import { displayKeyword, type DisplayKeyword } from '../generated/keywords.js';
import { fixed, oneOf } from './combinators.js';
import type { Parser } from './specified.js';
import type { ValueStream } from './stream.js';

/** A display type, by its shortest name. */
export type Display = DisplayKeyword | 'inline list-item' | 'flow-root list-item' | 'inline flow-root list-item';

const BY_INNER_TYPE: Readonly<Record<string, { readonly block: Display; readonly inline: Display }>> = {
  flow: { block: 'block', inline: 'inline' },
  'flow-root': { block: 'flow-root', inline: 'inline-block' },
  table: { block: 'table', inline: 'inline-table' },
  flex: { block: 'flex', inline: 'inline-flex' },
  grid: { block: 'grid', inline: 'inline-grid' },
  ruby: { block: 'block', inline: 'ruby' },
  // Outside MathML, `math` is `flow`.
  math: { block: 'block', inline: 'inline' },
  'flow list-item': { block: 'list-item', inline: 'inline list-item' },
  'flow-root list-item': { block: 'flow-root list-item', inline: 'inline flow-root list-item' },
};

function readDisplayTypes(stream: ValueStream): Display | null {
  const [outer, inner, listItem] = stream.anyOrder(
    () => stream.keyword('block', 'inline'),
    () => stream.keyword('flow', 'flow-root', 'table', 'flex', 'grid', 'ruby', 'math'),
    () => stream.keyword('list-item'),
  );
  if (!outer && !inner && !listItem) return null;
  const key = (inner ?? 'flow') + (listItem ? ' list-item' : '');
  return BY_INNER_TYPE[key]?.[outer ?? (inner === 'ruby' || inner === 'math' ? 'inline' : 'block')] ?? null;
}

export const display: Parser<Display> = oneOf(
  (stream: ValueStream) => stream.entirely(displayKeyword),
  fixed(readDisplayTypes),
);
