export interface Percentage {
  readonly kind: 'percentage';
  /** 50 for 50%. */
  readonly percent: number;
}

/** A math function that holds a percentage, so that it can be worked out only when the base is known. */
export interface Calculation {
  readonly kind: 'calculation';
  /** In pixels: finite, and clamped to the property's range. */
  resolve(base: number): number;
}

/** A number is in pixels, with `zoom` applied. An object depends on a percentage base. */
export type LengthPercentage = number | Percentage | Calculation;

export type LengthPercentageOrAuto = LengthPercentage | 'auto';

export type SizingKeyword = 'min-content' | 'max-content' | 'fit-content' | 'stretch';

/** `width`, `height` and their minimums. */
export type PreferredSize = LengthPercentage | SizingKeyword | 'auto';

export type MaxSize = LengthPercentage | SizingKeyword | 'none';

/** A `<position>`, measured from the top left; also a pair of radii or of spacings. */
export interface Pair<T = LengthPercentage> {
  readonly x: T;
  readonly y: T;
}

/** In pixels, not yet rounded to a layout unit. Chromium works percentages out in single precision. */
export function resolveLength(length: LengthPercentage, base: number): number {
  if (typeof length === 'number') return length;
  if (length.kind === 'calculation') return length.resolve(base);
  return Math.fround(Math.fround(base * Math.fround(length.percent)) / 100);
}

export function percentageOf(percent: number): Percentage {
  return { kind: 'percentage', percent };
}

/** `calc(a + b)`. */
export function addLengths(a: LengthPercentage, b: LengthPercentage): LengthPercentage {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  return { kind: 'calculation', resolve: (base) => resolveLength(a, base) + resolveLength(b, base) };
}

/** `calc(100% - offset)`: an offset from the far edge, as one from the near edge. */
export function fromFarEdge(offset: LengthPercentage): LengthPercentage {
  if (offset === 0) return percentageOf(100);
  if (typeof offset !== 'number' && offset.kind === 'percentage') return percentageOf(100 - offset.percent);
  return { kind: 'calculation', resolve: (base) => base - resolveLength(offset, base) };
}
