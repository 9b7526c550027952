/** The colour functions of https://drafts.csswg.org/css-color-4/, and https://drafts.csswg.org/css-color-5/#relative-colors. */
import { clamp } from '../../base/geometry.js';
import { bindUnits, type CalculationNode, type Formula } from '../values/math/calculation-tree.js';
import { parseMath } from '../values/math/parse-math.js';
import type { Specified } from '../values/specified.js';
import type { ValueStream } from '../values/stream.js';
import { UNITS } from '../values/units.js';
import { readPredefinedSpace, type InterpolationSpace } from './interpolation.js';
import { channelsIn, mapChannels, type SpaceColor } from './space-color.js';

/** `full` is what 100% means, and null for a hue. */
interface Channel {
  readonly name: string;
  readonly full: number | null;
  readonly min: number;
  readonly max: number;
}

interface Notation {
  readonly space: InterpolationSpace;
  readonly channels: readonly Channel[];
  /** The written value for a channel value of 1. */
  readonly scale: number;
  readonly legacy: boolean;
}

interface Component {
  readonly type: 'number' | 'percentage' | 'angle' | 'none';
  readonly tree: CalculationNode;
}

/** Makes a colour; a relative one, from its origin. */
export type ColorBuilder = (origin: SpaceColor | null) => SpaceColor;

function channel(name: string, full: number | null, min: number = -Infinity, max: number = Infinity): Channel {
  return { name, full, min, max };
}

function notation(space: InterpolationSpace, ...channels: Channel[]): Notation {
  return { space, channels, scale: 1, legacy: space === 'hsl' || space === 'hwb' };
}

const HUE: Channel = channel('h', null);
const ALPHA: Channel = channel('alpha', 1, 0, 1);
const RGB: Notation = {
  space: 'srgb',
  channels: [...'rgb'].map((name) => channel(name, 255)),
  scale: 255,
  legacy: true,
};
const HSL: Notation = notation('hsl', HUE, channel('s', 100, 0), channel('l', 100, 0));
const HSL_WITH_COMMAS: readonly Channel[] = [HUE, channel('s', 100, 0, 100), channel('l', 100, 0, 100)];

const NOTATIONS: Readonly<Record<string, Notation>> = {
  rgb: RGB,
  rgba: RGB,
  hsl: HSL,
  hsla: HSL,
  hwb: notation('hwb', HUE, channel('w', 100), channel('b', 100)),
  lab: notation('lab', channel('l', 100, 0, 100), channel('a', 125), channel('b', 125)),
  lch: notation('lch', channel('l', 100, 0, 100), channel('c', 150, 0), HUE),
  oklab: notation('oklab', channel('l', 1, 0, 1), channel('a', 0.4), channel('b', 0.4)),
  oklch: notation('oklch', channel('l', 1, 0, 1), channel('c', 0.4, 0), HUE),
};

export const COLOR_FUNCTIONS: readonly string[] = [...Object.keys(NOTATIONS), 'color'];

const OPAQUE: Component = { type: 'number', tree: 1 };
const ORIGIN_ALPHA: Component = { type: 'number', tree: { kind: 'variable', factor: 1, index: 4 } };

function readPredefinedNotation(args: ValueStream): Notation | null {
  const space = readPredefinedSpace(args);
  return space && notation(space, ...[...(space.startsWith('xyz') ? 'xyz' : 'rgb')].map((name) => channel(name, 1)));
}

/** `keywords` are the names of the origin's channels. */
function readComponent(args: ValueStream, { full }: Channel, keywords: readonly string[]): Component | null {
  const next = args.peek();
  const other = full === null ? 'angle' : 'percentage';
  if (!next) return null;
  if (next.type === 'number') return args.take({ type: 'number', tree: next.value });
  if (args.keyword('none')) return { type: 'none', tree: 0 };
  if (next.type === 'ident' ? !keywords.includes(next.lower) : next.type === 'block') return null;
  if (next.type === 'dimension' && UNITS.get(next.unit)?.dimension !== other) return null;
  // Whatever else is valid here means the same inside calc().
  const math = next.type === 'function' ? next : ({ type: 'function', name: 'calc', values: [next] } as const);
  for (const type of ['number', other] as const) {
    const tree = parseMath(math, type, { percentagesAre: 'percentage', channels: keywords });
    if (tree !== null) return args.take({ type, tree });
  }
  return null;
}

/** https://drafts.csswg.org/css-color-4/#color-syntax-legacy */
function isValidWithCommas(given: Notation, components: readonly Component[]): boolean {
  const [first, second, third] = components.map((component) => component.type);
  if (components.some((component) => component.type === 'none') || second !== third) return false;
  return given === RGB ? first === second : given === HSL && second === 'percentage';
}

function readComponents(args: ValueStream, given: Notation, isRelative: boolean): [Component[], boolean] | null {
  const keywords = isRelative ? [...given.channels.map(({ name }) => name), 'alpha'] : [];
  const first = readComponent(args, given.channels[0], keywords);
  const hasCommas = args.comma();
  const second = readComponent(args, given.channels[1], keywords);
  const third = args.comma() === hasCommas ? readComponent(args, given.channels[2], keywords) : null;
  const hasAlpha = hasCommas ? args.comma() : args.slash();
  const alpha = hasAlpha ? readComponent(args, ALPHA, keywords) : isRelative ? ORIGIN_ALPHA : OPAQUE;
  if (!first || !second || !third || !alpha) return null;
  const components = [first, second, third, alpha];
  return hasCommas && (isRelative || !isValidWithCommas(given, components)) ? null : [components, hasCommas];
}

function channelValue({ type }: Component, formula: Formula, { full, min, max }: Channel, origin: number[]): number {
  if (type === 'none') return NaN;
  const value = formula([type === 'percentage' ? (full ?? 0) : 100, ...origin]) || 0;
  return full === null ? ((value % 360) + 360) % 360 || 0 : clamp(value, min, max);
}

/** Chromium: `rgb()` is clamped as it is parsed, and with commas its alpha has eight bits. */
function clampRgb({ channels, alpha }: SpaceColor, hasCommas: boolean): SpaceColor {
  const clamped = mapChannels(channels, (value) => clamp(value, 0, 1));
  return { space: 'srgb', channels: clamped, alpha: hasCommas ? Math.round(alpha * 255) / 255 : alpha, legacy: true };
}

/** The arguments of one of `COLOR_FUNCTIONS`, after any `from <color>`. */
export function readColorFunction(
  args: ValueStream,
  name: string,
  isRelative: boolean,
): Specified<ColorBuilder> | null {
  const given = name === 'color' ? readPredefinedNotation(args) : NOTATIONS[name];
  const result = given && readComponents(args, given, isRelative);
  if (!given || !result) return null;
  const [components, hasCommas] = result;
  const { space, scale } = given;
  const definitions = [...(hasCommas && given === HSL ? HSL_WITH_COMMAS : given.channels), ALPHA];
  return (context) => {
    const formulas = components.map(({ tree }) => bindUnits(tree, context));
    return (origin) => {
      const variables = origin ? [...channelsIn(origin, space).map((value) => value * scale), origin.alpha || 0] : [];
      const [a, b, c, alpha] = components.map((component, index) =>
        channelValue(component, formulas[index], definitions[index], variables),
      );
      const color: SpaceColor = {
        space,
        channels: [a / scale, b / scale, c / scale],
        alpha,
        legacy: given.legacy && !origin,
      };
      return given === RGB && !origin ? clampRgb(color, hasCommas) : color;
    };
  };
}

/** https://drafts.csswg.org/css-color-5/#relative-alpha, after its `from <color>`. */
export function readAlphaFunction(args: ValueStream): Specified<(origin: SpaceColor) => SpaceColor> | null {
  const component = args.slash() ? readComponent(args, ALPHA, ['alpha']) : null;
  if (!component) return null;
  return (context) => {
    const formula = bindUnits(component.tree, context);
    return (origin) => ({ ...origin, alpha: channelValue(component, formula, ALPHA, [origin.alpha || 0]) });
  };
}
