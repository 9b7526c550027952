import { now } from './clock.js';
import { PlatenError } from './error.js';

const TICKS_PER_CHECK = 64;

/** Stops a render that has run out of time or was aborted, also in the middle of a synchronous stage. */
export class Deadline {
  private readonly end: number;
  private ticks: number = 0;

  constructor(
    readonly timeout: number = Infinity,
    readonly signal?: AbortSignal,
  ) {
    this.end = now() + timeout;
  }

  /** Milliseconds until the render must stop. */
  get remaining(): number {
    return this.end - now();
  }

  /** Throws if the render must stop. */
  check(): void {
    if (this.signal?.aborted)
      throw new PlatenError('aborted', 'The render was aborted.', { cause: this.signal.reason });
    if (this.remaining < 0)
      throw new PlatenError('timeout', `The render took longer than its timeout of ${this.timeout} ms.`);
  }

  /** Throws if a step that cannot be interrupted would need more memory than there is. */
  reserve?(bytes: number): void;

  /** A `check` for hot loops. OPTIMIZATION: reading the clock costs more than a small unit of work does. */
  tick(): void {
    if (++this.ticks % TICKS_PER_CHECK === 0) this.check();
  }
}
