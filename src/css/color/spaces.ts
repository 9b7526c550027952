/** https://drafts.csswg.org/css-color-4/#color-conversion */
import type { InterpolationSpace } from './interpolation.js';
import { invert, multiply, transform, type Matrix, type Triple } from './matrix.js';

/** Each space is defined by its conversions to and from a base space; XYZ with the D50 white is the root. */
interface ColorSpace {
  readonly base: InterpolationSpace;
  toBase(channels: Triple): Triple;
  fromBase(channels: Triple): Triple;
}

function each([a, b, c]: Triple, convert: (value: number) => number): Triple {
  return [convert(a), convert(b), convert(c)];
}

function linearSpace(toXyz: Matrix): ColorSpace {
  const fromXyz = invert(toXyz);
  return { base: 'xyz-d50', toBase: (rgb) => transform(toXyz, rgb), fromBase: (xyz) => transform(fromXyz, xyz) };
}

/** A transfer function: a straight line of `slope` up to `knee`, then an offset power. It is odd around 0. */
interface Transfer {
  readonly gamma: number;
  readonly offset: number;
  readonly slope: number;
  readonly knee: number;
}

function encodedSpace(linear: ColorSpace, { gamma, offset, slope, knee }: Transfer): ColorSpace {
  const decode = (value: number): number =>
    Math.abs(value) < knee ? value / slope : Math.sign(value) * ((Math.abs(value) + offset) / (1 + offset)) ** gamma;
  const encode = (value: number): number =>
    Math.abs(value) < knee / slope
      ? value * slope
      : Math.sign(value) * ((1 + offset) * Math.abs(value) ** (1 / gamma) - offset);
  return {
    base: linear.base,
    toBase: (rgb) => linear.toBase(each(rgb, decode)),
    fromBase: (xyz) => each(linear.fromBase(xyz), encode),
  };
}

function normalizeHue(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

function polarSpace(base: InterpolationSpace): ColorSpace {
  return {
    base,
    toBase: ([l, c, h]) => [l, c * Math.cos((h * Math.PI) / 180), c * Math.sin((h * Math.PI) / 180)],
    fromBase: ([l, a, b]) => [l, Math.hypot(a, b), normalizeHue((Math.atan2(b, a) * 180) / Math.PI)],
  };
}

// Chromium: the primaries are those of the ICC profiles, adapted to D50, which differ from the spec's in the fourth digit.
// prettier-ignore
const TO_XYZ_D50: Readonly<Record<'srgb' | 'displayP3' | 'a98' | 'prophoto' | 'rec2020', Matrix>> = {
  srgb: [0.436065674, 0.385147095, 0.143066406, 0.222488403, 0.716873169, 0.06060791, 0.013916016, 0.097076416, 0.714096069],
  displayP3: [0.515102, 0.291965, 0.157153, 0.241182, 0.692236, 0.0665819, -0.00104941, 0.0418818, 0.784378],
  a98: [0.60974, 0.20528, 0.14919, 0.31111, 0.62567, 0.06322, 0.01947, 0.06087, 0.74457],
  prophoto: [0.7976749, 0.1351917, 0.0313534, 0.2880402, 0.7118741, 0.0000857, 0, 0, 0.82521],
  rec2020: [0.673459, 0.165661, 0.1251, 0.279033, 0.675338, 0.0456288, -0.00193139, 0.0299794, 0.797162],
};

/** https://drafts.csswg.org/css-color-4/#color-conversion-code: the Bradford adaptation from D65 to the ICC's D50. */
function d65ToD50(): Matrix {
  const cones: Matrix = [0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296];
  const from = transform(cones, [0.3127 / 0.329, 1, (1 - 0.3127 - 0.329) / 0.329]);
  const to = transform(cones, [0.96422, 1, 0.82521]);
  const scale: Matrix = [to[0] / from[0], 0, 0, 0, to[1] / from[1], 0, 0, 0, to[2] / from[2]];
  return multiply(invert(cones), multiply(scale, cones));
}

const SRGB_TRANSFER: Transfer = { gamma: 2.4, offset: 0.055, slope: 12.92, knee: 0.04045 };

const LAB_WHITE: Triple = [0.9642, 1, 0.8251];
const LAB_KNEE: number = 6 / 29;

const lab: ColorSpace = {
  base: 'xyz-d50',
  toBase([l, a, b]) {
    const y = (l + 16) / 116;
    const expand = (f: number): number => (f > LAB_KNEE ? f ** 3 : 3 * LAB_KNEE ** 2 * (f - 4 / 29));
    return [expand(y + a / 500) * LAB_WHITE[0], expand(y), expand(y - b / 200) * LAB_WHITE[2]];
  },
  fromBase(xyz) {
    const compress = (t: number): number => (t > LAB_KNEE ** 3 ? Math.cbrt(t) : t / (3 * LAB_KNEE ** 2) + 4 / 29);
    const [x, y, z] = each([xyz[0] / LAB_WHITE[0], xyz[1], xyz[2] / LAB_WHITE[2]], compress);
    return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
  },
};

// prettier-ignore
const XYZ_TO_LMS: Matrix = [
  0.8190224432164319, 0.3619062562801221, -0.12887378261216414,
  0.0329836671980271, 0.9292868468965546, 0.03614466816999844,
  0.048177199566046255, 0.26423952494422764, 0.6335478258136937,
];
// prettier-ignore
const LMS_TO_OKLAB: Matrix = [
  0.2104542553, 0.793617785, -0.0040720468,
  1.9779984951, -2.428592205, 0.4505937099,
  0.0259040371, 0.7827717662, -0.808675766,
];
const LMS_TO_XYZ: Matrix = invert(XYZ_TO_LMS);
const OKLAB_TO_LMS: Matrix = invert(LMS_TO_OKLAB);

const cube = (value: number): number => value ** 3;

const oklab: ColorSpace = {
  base: 'xyz-d65',
  toBase: (channels) => transform(LMS_TO_XYZ, each(transform(OKLAB_TO_LMS, channels), cube)),
  fromBase: (xyz) => transform(LMS_TO_OKLAB, each(transform(XYZ_TO_LMS, xyz), Math.cbrt)),
};

function hueOf([r, g, b]: Triple): number {
  const max = Math.max(r, g, b);
  const range = max - Math.min(r, g, b);
  if (range === 0) return 0;
  return normalizeHue(60 * (max === r ? (g - b) / range : max === g ? (b - r) / range + 2 : (r - g) / range + 4));
}

/** https://drafts.csswg.org/css-color-4/#the-hsl-notation; saturation and lightness run to 100. */
const hsl: ColorSpace = {
  base: 'srgb',
  toBase([hue, saturation, lightness]) {
    const swing = (saturation / 100) * Math.min(lightness, 100 - lightness);
    return each([0, 8, 4], (phase) => {
      const position = (phase + normalizeHue(hue) / 30) % 12;
      return (lightness - swing * Math.max(-1, Math.min(position - 3, 9 - position, 1))) / 100;
    });
  },
  fromBase(rgb) {
    const max = Math.max(...rgb);
    const lightness = (max + Math.min(...rgb)) / 2;
    const room = Math.min(lightness, 1 - lightness);
    const saturation = Math.abs(room) < 1e-9 ? 0 : (max - lightness) / room;
    return [normalizeHue(hueOf(rgb) + (saturation < 0 ? 180 : 0)), Math.abs(saturation) * 100, lightness * 100];
  },
};

/** https://drafts.csswg.org/css-color-4/#the-hwb-notation; whiteness and blackness run to 100. */
const hwb: ColorSpace = {
  base: 'srgb',
  toBase([hue, white, black]) {
    const total = Math.max(100, white + black);
    return each(hsl.toBase([hue, 100, 50]), (pure) => (pure * (total - white - black) + white) / total);
  },
  fromBase: (rgb) => [hueOf(rgb), Math.min(...rgb) * 100, (1 - Math.max(...rgb)) * 100],
};

const SPACES: Readonly<Record<Exclude<InterpolationSpace, 'xyz-d50'>, ColorSpace>> = {
  'xyz-d65': linearSpace(d65ToD50()),
  'srgb-linear': linearSpace(TO_XYZ_D50.srgb),
  srgb: encodedSpace(linearSpace(TO_XYZ_D50.srgb), SRGB_TRANSFER),
  'display-p3-linear': linearSpace(TO_XYZ_D50.displayP3),
  'display-p3': encodedSpace(linearSpace(TO_XYZ_D50.displayP3), SRGB_TRANSFER),
  'a98-rgb': encodedSpace(linearSpace(TO_XYZ_D50.a98), { gamma: 2.2, offset: 0, slope: 1, knee: 0 }),
  'prophoto-rgb': encodedSpace(linearSpace(TO_XYZ_D50.prophoto), { gamma: 1.8, offset: 0, slope: 1, knee: 0 }),
  rec2020: encodedSpace(linearSpace(TO_XYZ_D50.rec2020), {
    gamma: 1 / 0.45,
    offset: 0.0993,
    slope: 4.5,
    knee: 0.08124,
  }),
  lab,
  lch: polarSpace('lab'),
  oklab,
  oklch: polarSpace('oklab'),
  hsl,
  hwb,
};

function derivesFrom(space: InterpolationSpace, ancestor: InterpolationSpace): boolean {
  return space === ancestor || (space !== 'xyz-d50' && derivesFrom(SPACES[space].base, ancestor));
}

/** Goes through the nearest space that both derive from. */
export function convertChannels(channels: Triple, from: InterpolationSpace, to: InterpolationSpace): Triple {
  if (from === to) return channels;
  if (from !== 'xyz-d50' && !derivesFrom(to, from)) {
    return convertChannels(SPACES[from].toBase(channels), SPACES[from].base, to);
  }
  return to === 'xyz-d50' ? channels : SPACES[to].fromBase(convertChannels(channels, from, SPACES[to].base));
}
