import { setTimeout } from 'node:timers/promises';
import { now } from '../base/clock.js';
import { Deadline } from '../base/deadline.js';
import { HeapGuard } from './heap-guard.js';

const FIRST_SLICE = 50;
/** Slices grow, so that a stage ends even if it keeps nothing from an interrupted attempt. */
const SLICE_GROWTH = 1.5;

class SliceEnded extends Error {}

/**
 * A deadline that also watches the heap, and lets the event loop run during a long synchronous stage. Without that, no
 * timer or socket could abort the signal before the stage ends.
 */
export class RenderDeadline extends Deadline {
  private readonly heap: HeapGuard = new HeapGuard();
  private sliceEnd: number = Infinity;

  override check(): void {
    super.check();
    const time = now();
    this.heap.check(time);
    if (time > this.sliceEnd) throw new SliceEnded();
  }

  override reserve(bytes: number): void {
    this.heap.reserve(bytes);
  }

  /** Runs a stage that is safe to start again after it was interrupted. Layout then finds its earlier work cached. */
  async run<Result>(stage: () => Result): Promise<Result> {
    this.check();
    if (!this.signal) return stage();
    for (let slice = FIRST_SLICE; ; slice *= SLICE_GROWTH) {
      await setTimeout();
      this.check();
      this.sliceEnd = now() + slice;
      try {
        return stage();
      } catch (error) {
        if (!(error instanceof SliceEnded)) throw error;
      } finally {
        this.sliceEnd = Infinity;
      }
    }
  }
}
