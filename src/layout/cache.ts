import type { Box } from '../boxes/box.js';
import { nested } from './nesting.js';
import { perBox } from '../boxes/per-box.js';

/** Enough for the few passes that a flex, grid or table container makes, under the few that its own parent makes. */
const ENTRIES_PER_BOX = 8;

/** How often an algorithm ran, cache hits apart. Tests read it to hold layout to linear work. */
export const layoutWork: { layouts: number; measures: number; intrinsicSizes: number } = {
  layouts: 0,
  measures: 0,
  intrinsicSizes: 0,
};

/** Turned off by the test that layout with caches equals layout without. */
export const layoutCaching: { isEnabled: boolean } = { isEnabled: true };

interface Entry<Key, Value> {
  readonly key: Key;
  readonly value: Value;
  older: Entry<Key, Value> | null;
}

interface Entries<Key, Value> {
  newest: Entry<Key, Value> | null;
  /** The answer to a deferred step is among them, so none may be dropped. */
  isPinned: boolean;
}

/** Remembers the latest answers of one step of layout for each box. `isSame` says when two inputs must give one answer. */
export function cachedStep<Key, Value>(
  isSame: (a: Key, b: Key, box: Box) => boolean,
  compute: (box: Box, key: Key) => Value,
): (box: Box, key: Key) => Value {
  const entriesOf = perBox((): Entries<Key, Value> => ({ newest: null, isPinned: false }));
  const run = (box: Box, key: Key, entries: Entries<Key, Value>): Value => {
    const value = compute(box, key);
    if (layoutCaching.isEnabled || entries.isPinned) entries.newest = { key, value, older: entries.newest };
    return value;
  };
  return (box, key) => {
    const entries = entriesOf(box);
    let count = 0;
    for (let entry = entries.newest; entry; entry = entry.older) {
      if (isSame(entry.key, key, box)) return entry.value;
      if (++count === ENTRIES_PER_BOX && !entries.isPinned) entry.older = null;
    }
    box.page.job.deadline.tick();
    return nested(
      () => run(box, key, entries),
      () => {
        entries.isPinned = true;
        run(box, key, entries);
      },
    );
  };
}
