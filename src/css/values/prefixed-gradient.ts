/** The gradients of https://compat.spec.whatwg.org/#css-image-type, computed to their standard counterparts. */
import { color } from '../color/parse-color.js';
import { keyword, keywordFor, mapped, oneOf, pairOf } from './combinators.js';
import type { StyleColor } from './computed/color.js';
import type { Gradient, LinearGradient, RadialGradient } from './computed/image.js';
import { percentageOf, type LengthPercentage, type Pair } from './computed/length.js';
import { DOWNWARDS, colorStops, readSideOrCorner, type GradientGeometry } from './gradient.js';
import {
  angleOrZero,
  anyLengthPercentage,
  anyNumber,
  nonNegativeLengthPercentage,
  numberPercentage,
  percentage,
} from './numeric.js';
import { CENTER, position } from './position.js';
import { allOf, constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';

const NAMES: readonly string[] = ['linear', 'radial', 'repeating-linear', 'repeating-radial'].map(
  (kind) => `-webkit-${kind}-gradient`,
);

export const prefixedGradient: Parser<Gradient> = (stream) =>
  stream.function(['-webkit-gradient'], twoPointGradient) ??
  stream.function(NAMES, (args, name): Specified<Gradient> | null => {
    const repeating = name.includes('repeating');
    const geometry = name.includes('linear') ? linearGeometry(args) : radialGeometry(args);
    const stops = geometry && colorStops(args, anyLengthPercentage);
    return stops && ((context) => ({ ...geometry(context), repeating, stops: stops(context), interpolation: null }));
  });

/** The line from the opposite corner, which is not where a standard gradient's runs unless the box is square. */
function diagonal({ x, y }: Pair<-1 | 1>): LinearGradient['direction'] {
  const corner = (sign: number): Pair => ({ x: percentageOf(50 + 50 * sign * x), y: percentageOf(50 + 50 * sign * y) });
  return { start: corner(-1), end: corner(1) };
}

/** A keyword names where the gradient starts, and an angle runs anticlockwise from the right. */
function linearGeometry(args: ValueStream): Specified<GradientGeometry> | null {
  const towards = readSideOrCorner(args, -1);
  if (towards !== null) {
    const direction = typeof towards === 'number' ? towards : diagonal(towards);
    return args.comma() ? constant({ kind: 'linear-gradient', direction }) : null;
  }
  const angle = angleOrZero(args);
  if (!angle) return DOWNWARDS;
  return args.comma() ? (context) => ({ kind: 'linear-gradient', direction: 90 - angle(context) }) : null;
}

const extent: Parser<RadialGradient['size']> = oneOf(
  keyword('closest-side', 'closest-corner', 'farthest-side', 'farthest-corner'),
  keywordFor({ contain: 'closest-side', cover: 'farthest-corner' }),
);

function radialGeometry(args: ValueStream): Specified<GradientGeometry> | null {
  const center = args.attempt(position);
  if (center && !args.comma()) return null;
  const [shape, named] = args.anyOrder(() => args.keyword('circle', 'ellipse'), extent);
  const radii = shape || named ? null : args.repeated(nonNegativeLengthPercentage, 2);
  if (radii?.length === 1 || ((shape || named || radii) && !args.comma())) return null;
  const size = radii ? pairOf(radii[0], radii[1]) : (named ?? constant('farthest-corner'));
  return (context) => ({
    kind: 'radial-gradient',
    shape: shape ?? 'ellipse',
    size: size(context),
    center: (center ?? CENTER)(context),
  });
}

const pixels: Parser<number> = mapped(anyNumber, (value, context) => value * context.zoom);
const fraction: Parser<number> = numberPercentage();

function coordinate(near: string, far: string): Parser<LengthPercentage> {
  return oneOf(pixels, mapped(oneOf(keywordFor({ [near]: 0, center: 50, [far]: 100 }), percentage()), percentageOf));
}

function point(args: ValueStream): Specified<Pair> | null {
  const x = args.comma() ? coordinate('left', 'right')(args) : null;
  const y = coordinate('top', 'bottom')(args);
  return x && y && pairOf(x, y);
}

interface FractionalStop {
  readonly color: StyleColor;
  readonly offset: number;
}

function fractionalStop(stream: ValueStream): Specified<FractionalStop> | null {
  return stream.function(['from', 'to', 'color-stop'], (args, name): Specified<FractionalStop> | null => {
    const offset = name === 'color-stop' ? fraction(args) : constant(name === 'from' ? 0 : 1);
    const stopColor = name !== 'color-stop' || args.comma() ? color(args) : null;
    return offset && stopColor && ((context) => ({ color: stopColor(context), offset: offset(context) }));
  });
}

/** The standard gradient, and where on it an offset from 0 to 1 lies. */
interface Placement {
  readonly geometry: GradientGeometry;
  positionOf(offset: number): LengthPercentage;
  readonly isInward: boolean;
}

function placeLine(start: Pair, end: Pair): Placement {
  const geometry: GradientGeometry = { kind: 'linear-gradient', direction: { start, end } };
  return { geometry, positionOf: (offset) => percentageOf(offset * 100), isInward: false };
}

/** Both circles are taken to have the centre of the second. */
function placeCircles(center: Pair, from: number, to: number): Placement {
  const radius = Math.max(from, to);
  const geometry: GradientGeometry = {
    kind: 'radial-gradient',
    shape: 'circle',
    size: { x: radius, y: radius },
    center,
  };
  return { geometry, positionOf: (offset) => from + (to - from) * offset, isInward: from > to };
}

function readPlacement(args: ValueStream): Specified<Placement> | null {
  const kind = args.keyword('linear', 'radial');
  const radius = (): Specified<number> | null => (kind === 'linear' ? constant(0) : args.comma() ? pixels(args) : null);
  const [start, from, end, to] = [point(args), radius(), point(args), radius()];
  if (!kind || !start || !from || !end || !to) return null;
  if (kind === 'linear') return (context) => placeLine(start(context), end(context));
  return (context) => placeCircles(end(context), Math.max(0, from(context)), Math.max(0, to(context)));
}

/** `-webkit-gradient()`. */
function twoPointGradient(args: ValueStream): Specified<Gradient> | null {
  const placement = readPlacement(args);
  const given = args.comma() ? args.commaSeparated(fractionalStop) : null;
  if (!placement || !given) return null;
  return (context) => {
    const { geometry, positionOf, isInward } = placement(context);
    const stops = allOf(given.length > 1 ? given : [given[0], given[0]])(context)
      .toSorted((a, b) => a.offset - b.offset)
      .map((stop) => ({ color: stop.color, position: positionOf(stop.offset) }));
    return { ...geometry, repeating: false, stops: isInward ? stops.reverse() : stops, interpolation: null };
  };
}
