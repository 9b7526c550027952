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

/** The latest answers for one box, by the geometry that was asked about. */
export class GeometryCache<Key, Value> {
  private newest: Entry<Key, Value> | null = null;

  constructor(private readonly isSame: (a: Key, b: Key) => boolean) {}

  get(key: Key): Value | undefined {
    let count = 0;
    for (let entry = this.newest; entry; entry = entry.older) {
      if (this.isSame(entry.key, key)) return entry.value;
      if (++count === ENTRIES_PER_BOX) entry.older = null;
    }
    return undefined;
  }

  set(key: Key, value: Value): Value {
    if (layoutCaching.isEnabled) this.newest = { key, value, older: this.newest };
    return value;
  }
}
