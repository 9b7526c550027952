import type { SourcePosition } from '../../base/diagnostics.js';

/** Turns an offset in some CSS into a place in a file. */
export type Locator = (offset: number) => SourcePosition;

/** Holds CSS text, and is the key under which its line starts are remembered. */
interface Source {
  readonly text: string;
}

const lineStartsBySource: WeakMap<Source, readonly number[]> = new WeakMap();

/** A locator for text that begins at `start()`, which is asked for only when something is reported. */
export function createLocator(source: Source, start: () => SourcePosition): Locator {
  let origin: SourcePosition | undefined;
  return (offset) => {
    origin ??= start();
    if (origin.line === undefined) return origin;
    const starts = lineStartsOf(source);
    const index = lastIndexAtMost(starts, offset);
    return {
      ...origin,
      line: origin.line + index,
      column: offset - starts[index] + (index === 0 ? (origin.column ?? 1) : 1),
    };
  };
}

function lineStartsOf(source: Source): readonly number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0, ...Array.from(source.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

function lastIndexAtMost(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
