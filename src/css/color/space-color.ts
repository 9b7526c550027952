import type { Color } from '../../base/color.js';
import { clamp } from '../../base/geometry.js';
import type { InterpolationSpace } from './interpolation.js';
import type { Triple } from './matrix.js';
import { convertChannels } from './spaces.js';

/** A colour in the space that it was written in. A missing component (`none`) is NaN. */
export interface SpaceColor {
  readonly space: InterpolationSpace;
  readonly channels: Triple;
  readonly alpha: number;
  readonly legacy: boolean;
}

/** https://drafts.csswg.org/css-color-4/#analogous-components, as a letter for each channel; `-` has no analogue. */
const ROLES: Partial<Record<InterpolationSpace, string>> = {
  hsl: 'HCL',
  hwb: 'H--',
  lab: 'Lab',
  oklab: 'Lab',
  lch: 'LCH',
  oklch: 'LCH',
};

/** Far beyond any gamut, and small enough that no conversion overflows. */
const MAX_CHANNEL: number = 1e9;

function rolesOf(space: InterpolationSpace): string {
  return ROLES[space] ?? 'RGB';
}

/** The index of the hue among the channels, or -1. */
export function hueIndexOf(space: InterpolationSpace): number {
  return rolesOf(space).indexOf('H');
}

export function mapChannels([a, b, c]: Triple, convert: (value: number, index: number) => number): Triple {
  return [convert(a, 0), convert(b, 1), convert(c, 2)];
}

export function fromColor({ r, g, b, alpha, legacy }: Color): SpaceColor {
  return { space: 'srgb', channels: [r, g, b], alpha, legacy };
}

/** The channels in another space, with missing ones taken as 0. */
export function channelsIn(color: SpaceColor, space: InterpolationSpace): Triple {
  const present = mapChannels(color.channels, (value) => clamp(value || 0, -MAX_CHANNEL, MAX_CHANNEL));
  return convertChannels(present, color.space, space);
}

function toEightBits(channel: number): number {
  return Math.round(Math.fround(clamp(channel, 0, 1) * 255)) / 255;
}

export function toColor(color: SpaceColor): Color {
  const exact = channelsIn(color, 'srgb');
  const [r, g, b] = color.legacy ? mapChannels(exact, toEightBits) : exact;
  return { kind: 'color', r, g, b, alpha: color.alpha || 0, legacy: color.legacy };
}

/** https://drafts.csswg.org/css-color-4/#powerless */
function hasPowerlessHue(space: InterpolationSpace, [, second, third]: Triple): boolean {
  if (space === 'hwb') return second + third >= 99.999;
  return second <= (space === 'lch' ? 0.02 : space === 'oklch' ? 0.0002 : 0.001);
}

/** https://drafts.csswg.org/css-color-4/#interpolation-missing: missing components carry over to their analogues. */
export function convertForInterpolation(color: SpaceColor, space: InterpolationSpace): Triple {
  if (color.space === space) return color.channels;
  const converted = channelsIn(color, space);
  return mapChannels(converted, (value, index) => {
    const role = rolesOf(space)[index];
    const analogue = role === '-' ? -1 : rolesOf(color.space).indexOf(role);
    const isMissing = analogue >= 0 && Number.isNaN(color.channels[analogue]);
    return isMissing || (role === 'H' && hasPowerlessHue(space, converted)) ? NaN : value;
  });
}
