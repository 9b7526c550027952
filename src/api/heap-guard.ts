import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import { now } from '../base/clock.js';
import { PlatenError } from '../base/error.js';

/** OPTIMIZATION: an ordinary render is over before the first look. */
const FIRST_LOOK = 250;
const LOOK_INTERVAL = 10;
const NEARLY_FULL = 0.8;
/** A heap that was full before, of garbage or of the caller's data, is not this render's doing. */
const OWN_SHARE = 0.2;
const LEAST_RESERVED = 8 * 2 ** 20;

/** Gives up a render that is filling the heap. Node would otherwise end the whole process. */
export class HeapGuard {
  private nextLook: number = now() + FIRST_LOOK;
  private leastUsed: number = Infinity;

  check(time: number): void {
    if (time < this.nextLook) return;
    this.nextLook = time + LOOK_INTERVAL;
    const { used_heap_size: used, heap_size_limit: limit } = heapStatistics();
    this.leastUsed = Math.min(this.leastUsed, used);
    if (used >= limit * NEARLY_FULL && used - this.leastUsed >= limit * OWN_SHARE) throw heapTooSmall(limit);
  }

  /** Looks ahead of a step that takes `bytes` at once. */
  reserve(bytes: number): void {
    if (bytes < LEAST_RESERVED) return;
    const { used_heap_size: used, heap_size_limit: limit } = heapStatistics();
    if (used + bytes >= limit * NEARLY_FULL && bytes >= limit * OWN_SHARE) throw heapTooSmall(limit);
  }
}

function heapStatistics(): V8.HeapInfo {
  const v8: typeof V8 = createRequire(import.meta.url)('node:v8');
  return v8.getHeapStatistics();
}

function heapTooSmall(limit: number): PlatenError {
  const size = `${Math.round(limit / 2 ** 20)} MB`;
  return new PlatenError('limit', `The page needs more memory than Node's heap of ${size} (--max-old-space-size).`);
}
