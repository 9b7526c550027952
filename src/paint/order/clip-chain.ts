import type { DisplayListBuilder } from '../builder.js';
import type { Shape } from '../display-list.js';

/** The clips that apply to a box, innermost first: those of its containing blocks, back to the nearest transform. */
export interface ClipChain {
  readonly shape: Shape;
  readonly outer: ClipChain | null;
  readonly length: number;
}

export function extendChain(outer: ClipChain | null, shape: Shape): ClipChain {
  return { shape, outer, length: (outer?.length ?? 0) + 1 };
}

/** The clips that two chains have in common. */
export function sharedChain(first: ClipChain | null, second: ClipChain | null): ClipChain | null {
  let [a, b] = [first, second];
  while (a !== b && a !== null && b !== null) {
    if (a.length >= b.length) a = a.outer;
    else b = b.outer;
  }
  return a === b ? a : null;
}

/** Adds what `paint` adds under the clips of `chain`, less those that are `applied` already. */
export function withClips(
  list: DisplayListBuilder,
  chain: ClipChain | null,
  applied: ClipChain | null,
  paint: () => void,
): void {
  if (chain === applied) return paint();
  let items = list.record(paint);
  for (let link = chain; link !== null && link !== applied && items.length > 0; link = link.outer)
    items = [{ kind: 'clip', shape: link.shape, outside: false, antialias: true, items }];
  list.addAll(items);
}
