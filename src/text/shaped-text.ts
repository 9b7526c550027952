import type { FontMetrics } from './font-metrics.js';
import type { Font } from './font.js';
import { INSIDE_CLUSTER, SAFE_BREAK } from './shaping/glyph-run.js';
import type { PlacedRun } from './shaping/shaper.js';

/** The result of shaping, which its slices share. */
export interface Shaping {
  readonly font: Font;
  readonly text: string;
  readonly rtl: boolean;
  /** In logical order. */
  readonly runs: readonly PlacedRun[];
  /** The offset in the text of `positions[0]`. */
  readonly origin: number;
  /** The advance up to each offset. */
  readonly positions: readonly number[];
  /** Space before the first glyph, which the advance of the first character includes. */
  readonly inset: number;
}

const NO_METRICS: readonly FontMetrics[] = [];

/** Glyphs for a range of `text`. Offsets index `text`, in logical order; widths are in pixels and not rounded. */
export class ShapedText {
  readonly font: Font;
  readonly text: string;
  readonly rtl: boolean;
  readonly width: number;

  constructor(
    private readonly shaping: Shaping,
    readonly start: number,
    readonly end: number,
  ) {
    this.font = shaping.font;
    this.text = shaping.text;
    this.rtl = shaping.rtl;
    this.width = this.widthOf(start, end);
  }

  /** Space before the first glyph, from justification. */
  get inset(): number {
    return this.start === this.shaping.origin ? this.shaping.inset : 0;
  }

  /** The advance from `start` to `offset`. */
  positionOf(offset: number): number {
    return this.widthOf(this.start, offset);
  }

  widthOf(from: number, to: number): number {
    const { positions, origin } = this.shaping;
    return positions[to - origin] - positions[from - origin];
  }

  /** The last offset whose `positionOf` is at most `position`, and which is not inside a cluster. */
  offsetAt(position: number): number {
    let low = this.start;
    let high = this.end;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.positionOf(middle) <= position) low = middle;
      else high = middle - 1;
    }
    while (this.boundaryAt(low) === INSIDE_CLUSTER) low--;
    return low;
  }

  /** Whether the two sides of `offset` would keep their glyphs and advances if each were shaped alone. */
  isSafeToBreak(offset: number): boolean {
    return this.boundaryAt(offset) === SAFE_BREAK;
  }

  /** The nearest safe offset at or before `offset`. `start` and `end` count as safe. */
  previousSafeBreak(offset: number): number {
    let safe = offset;
    while (!this.isSafeToBreak(safe)) safe--;
    return safe;
  }

  /** The nearest safe offset at or after `offset`. */
  nextSafeBreak(offset: number): number {
    let safe = offset;
    while (!this.isSafeToBreak(safe)) safe++;
    return safe;
  }

  /** A view of a range, without shaping again. */
  slice(from: number, to: number): ShapedText {
    return from === this.start && to === this.end ? this : new ShapedText(this.shaping, from, to);
  }

  /** This and the text that follows it, as one: for a line whose start or end was shaped again. */
  concat(next: ShapedText): ShapedText {
    const positions = this.mapPositions(() => 0);
    for (let offset = next.start + 1; offset <= next.end; offset++)
      positions.push(this.width + next.positionOf(offset));
    const runs = [...this.runs(), ...next.runs()];
    const shaping = { ...this.shaping, runs, origin: this.start, positions, inset: this.inset };
    return new ShapedText(shaping, this.start, next.end);
  }

  /** A copy in which the glyphs at each offset, and the end, have moved forward by `shiftAt(offset)`. */
  expand(shiftAt: (offset: number) => number): ShapedText {
    const { start, end } = this;
    const positions = this.mapPositions(shiftAt);
    const inset = this.inset + shiftAt(start);
    return new ShapedText({ ...this.shaping, origin: start, positions, inset }, start, end);
  }

  /** The metrics of the faces in use besides the first available font, for `line-height: normal`. */
  fallbackMetrics(): readonly FontMetrics[] {
    const { runs } = this.shaping;
    const primary = this.font.metrics;
    if (runs.length === 1 && runs[0].face.metrics === primary) return NO_METRICS;
    return [...new Set(this.runs().map(({ face }) => face.metrics))].filter((metrics) => metrics !== primary);
  }

  /** The runs of glyphs, in logical order and cut to the range. */
  runs(): PlacedRun[] {
    const { runs } = this.shaping;
    const inside: PlacedRun[] = [];
    for (let index = this.runIndexAt(this.start); index < runs.length && runs[index].start < this.end; index++) {
      const run = runs[index];
      const start = Math.max(run.start, this.start);
      const end = Math.min(run.end, this.end);
      if (start < end) inside.push(start === run.start && end === run.end ? run : { ...run, start, end });
    }
    return inside;
  }

  private mapPositions(shiftAt: (offset: number) => number): number[] {
    const positions = [0];
    for (let offset = this.start + 1; offset <= this.end; offset++)
      positions.push(this.positionOf(offset) + shiftAt(offset));
    return positions;
  }

  /** The index of the first run that ends after `offset`. */
  private runIndexAt(offset: number): number {
    const { runs } = this.shaping;
    let low = 0;
    let high = runs.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (runs[middle].end <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private boundaryAt(offset: number): number {
    if (offset <= this.start || offset >= this.end) return SAFE_BREAK;
    const placed = this.shaping.runs.at(this.runIndexAt(offset));
    return !placed || offset <= placed.start ? SAFE_BREAK : placed.run.boundaries[offset - placed.origin];
  }
}
