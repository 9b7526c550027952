import type { Box, Page } from '../boxes/box.js';

/** Remembers `compute(box)` for as long as the box tree lives. Boxes are immutable, so the answer cannot go stale. */
export function perBox<T>(compute: (box: Box) => T): (box: Box) => T {
  // OPTIMIZATION: an array for each page, since a weak map with a key for each box burdens the garbage collector.
  const byPage = new WeakMap<Page, { boxes: Box[]; values: T[] }>();
  return (box) => {
    let known = byPage.get(box.page);
    if (!known) byPage.set(box.page, (known = { boxes: [], values: [] }));
    const { boxes, values } = known;
    if (boxes[box.index] === box) return values[box.index];
    const value = compute(box);
    // Filling the gap keeps the arrays dense. A filler never matches, as it stands at an index other than its own.
    while (boxes.length < box.index) {
      boxes.push(box);
      values.push(value);
    }
    boxes[box.index] = box;
    values[box.index] = value;
    return value;
  };
}
