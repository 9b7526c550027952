import type { Color } from '../../base/color.js';
import type { ValueStream } from '../values/stream.js';
import {
  convertForInterpolation,
  fromColor,
  hueIndexOf,
  mapChannels,
  toColor,
  type SpaceColor,
} from './space-color.js';

export type InterpolationSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'lab'
  | 'oklab'
  | 'xyz-d50'
  | 'xyz-d65'
  | 'hsl'
  | 'hwb'
  | 'lch'
  | 'oklch';

/** https://drafts.csswg.org/css-color-4/#color-interpolation-method */
export interface ColorInterpolation {
  readonly space: InterpolationSpace;
  readonly hue: 'shorter' | 'longer' | 'increasing' | 'decreasing';
}

/** The spaces that `color()` can name. */
export function readPredefinedSpace(stream: ValueStream): InterpolationSpace | null {
  if (stream.keyword('xyz')) return 'xyz-d65';
  return (
    stream.keyword('srgb', 'srgb-linear', 'display-p3', 'display-p3-linear', 'a98-rgb', 'prophoto-rgb', 'rec2020') ??
    stream.keyword('xyz-d50', 'xyz-d65')
  );
}

export function readInterpolationMethod(stream: ValueStream): ColorInterpolation | null {
  if (!stream.keyword('in')) return null;
  const polar = stream.keyword('hsl', 'hwb', 'lch', 'oklch');
  const space = polar ?? stream.keyword('lab', 'oklab') ?? readPredefinedSpace(stream);
  const hue = polar && stream.keyword('shorter', 'longer', 'increasing', 'decreasing');
  return space && (!hue || stream.keyword('hue')) ? { space, hue: hue ?? 'shorter' } : null;
}

/** https://drafts.csswg.org/css-color-4/#hue-interpolation: the signed angle to turn through. */
function hueTurn(from: number, to: number, method: ColorInterpolation['hue']): number {
  const turn = to - from;
  switch (method) {
    case 'shorter':
      return Math.abs(turn) > 180 ? turn - 360 * Math.sign(turn) : turn;
    case 'longer':
      return Math.abs(turn) < 180 ? turn + (turn > 0 ? -360 : 360) : turn;
    case 'increasing':
      return turn < 0 ? turn + 360 : turn;
    case 'decreasing':
      return turn > 0 ? turn - 360 : turn;
  }
}

/** A missing component takes the value of the other colour's. */
function present(value: number, other: number): number {
  return Number.isNaN(value) ? other : value;
}

/** https://drafts.csswg.org/css-color-4/#interpolation */
export function mixColors(a: SpaceColor, b: SpaceColor, t: number, { space, hue }: ColorInterpolation): SpaceColor {
  const starts = convertForInterpolation(a, space);
  const ends = convertForInterpolation(b, space);
  const startWeight = present(a.alpha, b.alpha) * (1 - t);
  const endWeight = present(b.alpha, a.alpha) * t;
  const alpha = startWeight + endWeight;
  // Premultiplying, mixing and dividing again comes to a mix that is weighted by alpha.
  const weighted = alpha > 0 ? endWeight / alpha : t;
  const channels = mapChannels(starts, (channel, index) => {
    const start = present(channel, ends[index]);
    const end = present(ends[index], channel);
    if (index !== hueIndexOf(space)) return start + (end - start) * weighted;
    return (start + hueTurn(start, end, hue) * t + 360) % 360;
  });
  return { space, channels, alpha, legacy: false };
}

/** The colour at `t`, from 0 at `a` to 1 at `b`, with premultiplied alpha. */
export function interpolateColors(a: Color, b: Color, t: number, method: ColorInterpolation): Color {
  return toColor(mixColors(fromColor(a), fromColor(b), t, method));
}
