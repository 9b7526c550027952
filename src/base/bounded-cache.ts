/** A map that forgets its least recently used entries once their weights add up to more than `capacity`. */
export class BoundedCache<Key, Value> {
  private readonly entries: Map<Key, { value: Value; weight: number }> = new Map();
  private weight: number = 0;

  constructor(
    private readonly capacity: number,
    private readonly onEvict?: (value: Value) => void,
  ) {}

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: Key, value: Value, weight: number = 1): Value {
    this.weight += weight - (this.entries.get(key)?.weight ?? 0);
    this.entries.delete(key);
    this.entries.set(key, { value, weight });
    if (this.weight > this.capacity) this.evict();
    return value;
  }

  private evict(): void {
    for (const [key, entry] of this.entries) {
      if (this.weight <= this.capacity) return;
      this.entries.delete(key);
      this.weight -= entry.weight;
      this.onEvict?.(entry.value);
    }
  }
}
