/**
 * OPTIMIZATION: on a machine with memory to spare, V8 lets its heap grow to four times what is live before it collects,
 * and a run of renders fills that with the remains of pages. This asks for a collection once the heap has grown by half.
 */

const RENDERS_PER_LOOK = 8;
const LEAST_GROWTH = 32 * 2 ** 20;
/** V8 starts to collect, a little at a time, when this much more memory is held outside its heap. */
const EXTERNAL_PRESSURE = 65 * 2 ** 20;

let renders = 0;
let lowestUse = Infinity;

/** Call after each render. */
export function curbHeapGrowth(): void {
  if (++renders % RENDERS_PER_LOOK !== 0) return;
  const { heapUsed } = process.memoryUsage();
  lowestUse = Math.min(lowestUse, heapUsed);
  if (heapUsed < lowestUse + Math.max(lowestUse / 2, LEAST_GROWTH)) return;
  lowestUse = Infinity;
  // Nothing writes to it, so it takes address space and no memory.
  Buffer.allocUnsafeSlow(EXTERNAL_PRESSURE);
}
