/**
 * Layout recurs once for each level of boxes, and markup can nest deeper than the stack allows. Since every step is pure
 * and remembered, a step that lies too deep is instead run from the bottom of the stack, and its callers start again.
 */

/** Nested formatting contexts on the stack at one time. Real pages stay far below it. */
const MAX_DEPTH = 96;

let depth = 0;
/** The step halfway up the stack. Deferring that one, and not the deepest, also makes room for its many descendants. */
let halfway: () => void = () => undefined;

class Deferred extends Error {
  constructor(readonly step: () => void) {
    super('A layout step was deferred outside `withBoundedStack`.');
  }
}

/** Runs `step`. If the stack is given up, `instead` may be run in its place, and must make the next call needless. */
export function nested<T>(step: () => T, instead: () => void): T {
  if (depth === MAX_DEPTH / 2) halfway = instead;
  if (depth === MAX_DEPTH) throw new Deferred(halfway);
  depth++;
  const result = step();
  depth--;
  return result;
}

export function withBoundedStack<T>(task: () => T): T {
  const steps: (() => void)[] = [];
  for (;;) {
    depth = 0;
    try {
      const step = steps.at(-1);
      if (!step) return task();
      step();
      steps.pop();
    } catch (error) {
      if (!(error instanceof Deferred)) throw error;
      steps.push(error.step);
    } finally {
      // It would keep the whole page alive.
      halfway = () => undefined;
    }
  }
}
