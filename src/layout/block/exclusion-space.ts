import { LAYOUT_EPSILON } from '../../base/layout-unit.js';
import type { LineSpace } from './line-host.js';

/** A set of the line-relative sides `LEFT` and `RIGHT`, as bits. */
export type FloatSides = number;
export const LEFT: FloatSides = 1;
export const RIGHT: FloatSides = 2;

/** Beside a taller shape than this, the steps are longer than a pixel. */
const MOST_STEPS = 1024;

/** The edge of a float's shape in a band. It is infinitely far back where the shape misses the band. */
export type FloatArea = (top: number, bottom: number) => number;

/** The margin box of a float, in the coordinates of its block formatting context. */
interface Exclusion {
  readonly top: number;
  readonly bottom: number;
  /** The edge that faces the content. */
  readonly edge: number;
  readonly area: FloatArea | null;
  /** The lowest bottom of this and all earlier floats on its side. */
  readonly lowestBottom: number;
}

/** Beside a shape the room changes all the way down, so a line that does not fit is tried a pixel lower. */
function nextBesideShape({ bottom }: Exclusion, top: number): number {
  return Math.min(bottom, top + Math.max(1, Math.floor((bottom - top) / MOST_STEPS)));
}

/** The floats of one side, by rising `top`. Immutable: later versions share the array and see more of it. */
class FloatList {
  constructor(
    private readonly exclusions: Exclusion[],
    private readonly length: number,
  ) {}

  get lowestBottom(): number {
    return this.length === 0 ? -Infinity : this.exclusions[this.length - 1].lowestBottom;
  }

  with(top: number, bottom: number, edge: number, area: FloatArea | null): FloatList {
    const { length } = this;
    const exclusions =
      length > 0 && this.exclusions.length === length ? this.exclusions : this.exclusions.slice(0, length);
    exclusions.push({ top, bottom, edge, area, lowestBottom: Math.max(bottom, this.lowestBottom) });
    return new FloatList(exclusions, length + 1);
  }

  /** The floats that reach into the band from `top` to `bottom`. */
  within(top: number, bottom: number): Exclusion[] {
    const { exclusions, length } = this;
    let low = 0;
    for (let high = length; low < high;) {
      const middle = (low + high) >> 1;
      if (exclusions[middle].lowestBottom > top) high = middle;
      else low = middle + 1;
    }
    const found: Exclusion[] = [];
    for (let index = low; index < length && exclusions[index].top < bottom; index++) {
      const exclusion = exclusions[index];
      if (exclusion.bottom > top) found.push(exclusion);
    }
    return found;
  }
}

/** The floats of a block formatting context so far. Immutable, so a layout can be tried and thrown away. */
export class ExclusionSpace {
  static readonly EMPTY: ExclusionSpace = new ExclusionSpace(new FloatList([], 0), new FloatList([], 0), -Infinity);

  private constructor(
    private readonly left: FloatList,
    private readonly right: FloatList,
    /** No later float may lie higher. */
    readonly lastFloatTop: number,
  ) {}

  with(side: FloatSides, top: number, bottom: number, edge: number, area: FloatArea | null = null): ExclusionSpace {
    const { left, right } = this;
    return side === LEFT
      ? new ExclusionSpace(left.with(top, bottom, edge, area), right, top)
      : new ExclusionSpace(left, right.with(top, bottom, edge, area), top);
  }

  /** The offset below all floats on these sides, or `-Infinity`. */
  clearance(sides: FloatSides): number {
    return Math.max(
      sides & LEFT ? this.left.lowestBottom : -Infinity,
      sides & RIGHT ? this.right.lowestBottom : -Infinity,
    );
  }

  /** What the floats leave of the range from `lineLeft` to `lineRight`, in a band of the given size. Only lines follow shapes. */
  spaceAt(top: number, blockSize: number, lineLeft: number, lineRight: number, isLine: boolean = false): LineSpace {
    // OPTIMIZATION: most content lies below all floats.
    if (top >= this.clearance(LEFT | RIGHT)) return { lineLeft, lineRight, nextBlockOffset: null };
    const bottom = top + Math.max(blockSize, LAYOUT_EPSILON);
    let left = lineLeft;
    let right = lineRight;
    let next = Infinity;
    for (const float of this.left.within(top, bottom)) {
      if (float.edge <= lineLeft) continue;
      const area = isLine ? float.area : null;
      left = Math.max(left, area ? Math.min(float.edge, area(top, bottom)) : float.edge);
      next = Math.min(next, area ? nextBesideShape(float, top) : float.bottom);
    }
    for (const float of this.right.within(top, bottom)) {
      if (float.edge >= lineRight) continue;
      const area = isLine ? float.area : null;
      right = Math.min(right, area ? Math.max(float.edge, area(top, bottom)) : float.edge);
      next = Math.min(next, area ? nextBesideShape(float, top) : float.bottom);
    }
    return { lineLeft: left, lineRight: right, nextBlockOffset: next === Infinity ? null : next };
  }
}
