/** Values of borders, outlines and rules. */
import type { Sides } from '../../base/geometry.js';
import { clockwise, keywordFor, mapped, oneOf, pair, pairOf, sides } from './combinators.js';
import { percentageOf, type LengthPercentage, type Pair } from './computed/length.js';
import { anyLength, nonNegativeLength, nonNegativeLengthPercentage, nonNegativeNumber, percentage } from './numeric.js';
import type { Parser, Reader, Specified } from './specified.js';

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-line-width, before zoom and snapping. */
export const lineWidth: Parser<number> = oneOf(
  keywordFor({ thin: 1, medium: 3, thick: 5 }),
  mapped(nonNegativeLength, (width, context) => width / context.zoom),
);

/** https://drafts.csswg.org/css-values-4/#snap-a-length-as-a-border-width. Chromium: to CSS pixels, at any scale. */
export function snapAsBorderWidth(width: number): number {
  return width > 0 && width < 1 ? 1 : Math.floor(Math.fround(width));
}

export const outlineOffset: Parser<number> = mapped(
  anyLength,
  (offset) => Math.sign(offset) * snapAsBorderWidth(Math.abs(offset)),
);

/** Chromium: whole pixels in 16 bits, where a hair below a whole number counts as that number. */
export const borderSpacing: Parser<Pair<number>> = pair(
  mapped(nonNegativeLength, (spacing) => Math.min(Math.floor(spacing + 0.01), 32_767)),
);

/** The value of `border-radius`: four pairs, clockwise from the top left. */
export const cornerRadii: Reader<Specified<Pair>[]> = (stream) => {
  const horizontal = stream.repeated(nonNegativeLengthPercentage, 4);
  const vertical = stream.slash() ? stream.repeated(nonNegativeLengthPercentage, 4) : horizontal;
  return horizontal && vertical && clockwise(horizontal).map((x, corner) => pairOf(x, clockwise(vertical)[corner]));
};

const sliceOffsets: Parser<Sides<LengthPercentage>> = sides(
  oneOf(nonNegativeNumber, mapped(percentage(0), percentageOf)),
);

/** https://drafts.csswg.org/css-backgrounds-3/#border-image-slice */
export const borderImageSlice: Parser<{ readonly offsets: Sides<LengthPercentage>; readonly fill: boolean }> = (
  stream,
) => {
  const [offsets, fill] = stream.anyOrder(sliceOffsets, () => stream.keyword('fill'));
  return offsets && ((context) => ({ offsets: offsets(context), fill: fill !== null }));
};
