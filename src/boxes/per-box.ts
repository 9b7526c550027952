import type { Box } from './box.js';

let slotCount = 0;

/**
 * Remembers `compute(box)` for as long as the box lives. Boxes are immutable, so the answer cannot go stale.
 * OPTIMIZATION: it is kept on the box. In a weak map it would survive every minor collection, and the whole tree with it.
 */
export function perBox<T extends NonNullable<unknown> | null>(compute: (box: Box) => T): (box: Box) => T {
  const slot = slotCount++;
  return (box) => {
    const memos = (box.memos ??= new Array(slotCount));
    // Nothing but this function writes to its slot, so what stands there is a T.
    const known = memos[slot] as T | undefined;
    return known === undefined ? (memos[slot] = compute(box)) : known;
  };
}
