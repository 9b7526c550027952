/** Lets a fixed number of tasks run at once, in the order in which they came. */
export class Semaphore {
  private readonly waiting: Set<() => void> = new Set();

  constructor(private free: number) {}

  /** A task whose signal aborts leaves the queue and runs at once: it is expected to notice the signal and throw. */
  async run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const holdsSlot = await this.acquire(signal);
    try {
      return await task();
    } finally {
      if (holdsSlot) this.release();
    }
  }

  private acquire(signal?: AbortSignal): boolean | Promise<boolean> {
    if (signal?.aborted) return false;
    if (this.free > 0) {
      this.free--;
      return true;
    }
    return new Promise((resolve) => {
      const leave = (): void => {
        this.waiting.delete(enter);
        resolve(false);
      };
      const enter = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve(true);
      };
      this.waiting.add(enter);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }

  private release(): void {
    const [next] = this.waiting;
    if (next) {
      this.waiting.delete(next);
      next();
    } else {
      this.free++;
    }
  }
}
