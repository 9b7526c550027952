import * as longhands from '../../generated/longhands.js';
import { cornerRadii } from '../../values/border.js';
import { pair } from '../../values/combinators.js';
import { nonNegativeLengthPercentage } from '../../values/numeric.js';
import type { ValueStream } from '../../values/stream.js';
import type { Expander } from '../property.js';
import { anyOrder, byField, type FieldValues } from './general.js';

/** One width, style and colour for several sides, whose longhands come in threes. The border image is reset. */
export const border: Expander = (stream, members) => {
  const side = anyOrder(stream, members.slice(0, 3));
  return side && members.map(({ name }, index) => (name.startsWith('border-image') ? null : side[index % 3]));
};

export const borderRadius: Expander = cornerRadii;

/** https://compat.spec.whatwg.org/#propdef--webkit-border-radius: two values are the two radii of every corner. */
export const prefixedBorderRadius: Expander = (stream, corners) => {
  const radii = stream.attempt(() => stream.entirely(pair(nonNegativeLengthPercentage)));
  return radii ? corners.map(() => radii) : cornerRadii(stream);
};

/** `<slice> [/ <width> | / <width>? / <outset>]?`. */
function readBorderImageGeometry(stream: ValueStream): FieldValues | null {
  const borderImageSlice = longhands.borderImageSlice.parse(stream);
  if (!borderImageSlice || !stream.slash()) return borderImageSlice && { borderImageSlice };
  const borderImageWidth = longhands.borderImageWidth.parse(stream);
  if (!stream.slash()) return borderImageWidth && { borderImageSlice, borderImageWidth };
  const borderImageOutset = longhands.borderImageOutset.parse(stream);
  return borderImageOutset && { borderImageSlice, borderImageWidth, borderImageOutset };
}

function readBorderImage(stream: ValueStream): FieldValues | null {
  const [borderImageSource, geometry, borderImageRepeat] = stream.anyOrder(
    longhands.borderImageSource.parse,
    readBorderImageGeometry,
    longhands.borderImageRepeat.parse,
  );
  return borderImageSource || geometry || borderImageRepeat
    ? { borderImageSource, ...geometry, borderImageRepeat }
    : null;
}

/** https://drafts.csswg.org/css-backgrounds-3/#border-image */
export const borderImage: Expander = byField(readBorderImage);

/** Chromium: the prefixed form always fills the middle. */
export const prefixedBorderImage: Expander = byField((stream) => {
  const values = readBorderImage(stream);
  const slice = values?.borderImageSlice;
  return slice ? { ...values, borderImageSlice: (context) => ({ ...slice(context), fill: true }) } : values;
});
