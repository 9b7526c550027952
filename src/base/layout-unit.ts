/**
 * Lengths in layout are plain numbers of CSS pixels that are multiples of 1/64, as in Chromium. Sums and differences
 * of such numbers are exact; any product or quotient goes through one of the conversions here.
 */

export const LAYOUT_EPSILON: number = 1 / 64;

/** Chromium keeps a length in a signed 32-bit integer of 64ths, and saturates. */
export const MAX_LAYOUT_UNIT: number = (2 ** 31 - 1) / 64;

function fromSixtyFourths(count: number): number {
  // `| 0` also turns NaN and -0 into 0.
  return count >= 2 ** 31 ? MAX_LAYOUT_UNIT : count <= -(2 ** 31) ? -MAX_LAYOUT_UNIT : (count | 0) / 64;
}

/** The usual conversion: towards zero, from single precision. */
export function toLayoutUnit(px: number): number {
  return fromSixtyFourths(Math.fround(px) * 64);
}

export function ceilToLayoutUnit(px: number): number {
  return fromSixtyFourths(Math.ceil(Math.fround(px) * 64));
}

export function roundToLayoutUnit(px: number): number {
  return fromSixtyFourths(Math.sign(px) * Math.round(Math.abs(px) * 64));
}

/** `length * numerator / denominator`, towards zero and without losing precision on the way. */
export function scaleLayoutUnit(length: number, numerator: number, denominator: number): number {
  return fromSixtyFourths((length * 64 * numerator) / denominator);
}

export function halve(length: number): number {
  return fromSixtyFourths(length * 32);
}
