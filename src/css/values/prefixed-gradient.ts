/** The gradients of https://compat.spec.whatwg.org/#css-image-type, computed to their standard counterparts. */
import { color } from '../color/parse-color.js';
import { keyword, keywordFor, mapped, oneOf, pairOf } from './combinators.js';
import type { StyleColor } from './computed/color.js';
import type { Gradient, RadialGradient } from './computed/image.js';
import { addLengths, percentageOf, resolveLength, type LengthPercentage, type Pair } from './computed/length.js';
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

/** A keyword names where the gradient starts, and an angle runs anticlockwise from the right. */
function linearGeometry(args: ValueStream): Specified<GradientGeometry> | null {
  const direction = readSideOrCorner(args, -1);
  if (direction !== null) return args.comma() ? constant({ kind: 'linear-gradient', direction }) : null;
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

/** Where the stops go on the standard gradient: offset 0 at `from`, and 1 at `to`. */
interface Placement {
  readonly geometry: GradientGeometry;
  readonly from: LengthPercentage;
  readonly to: LengthPercentage;
}

/** Exact along an axis. A slanted line is taken to run from corner to corner. */
function placeLine(start: Pair, end: Pair): Placement {
  const dx = resolveLength(end.x, 100) - resolveLength(start.x, 100);
  const dy = resolveLength(end.y, 100) - resolveLength(start.y, 100);
  if (dx !== 0 && dy !== 0) {
    const direction = { x: dx > 0 ? 1 : -1, y: dy > 0 ? 1 : -1 } as const;
    return { geometry: { kind: 'linear-gradient', direction }, from: 0, to: percentageOf(100) };
  }
  const axis = dx === 0 ? 'y' : 'x';
  return { geometry: { kind: 'linear-gradient', direction: dx === 0 ? 180 : 90 }, from: start[axis], to: end[axis] };
}

/** Both circles are taken to have the centre of the second. */
function placeCircles(center: Pair, from: number, to: number): Placement {
  const radius = Math.max(from, to);
  return { geometry: { kind: 'radial-gradient', shape: 'circle', size: { x: radius, y: radius }, center }, from, to };
}

function readPlacement(args: ValueStream): Specified<Placement> | null {
  const kind = args.keyword('linear', 'radial');
  const radius = (): Specified<number> | null => (kind === 'linear' ? constant(0) : args.comma() ? pixels(args) : null);
  const [start, from, end, to] = [point(args), radius(), point(args), radius()];
  if (!kind || !start || !from || !end || !to) return null;
  if (kind === 'linear') return (context) => placeLine(start(context), end(context));
  return (context) => placeCircles(end(context), Math.max(0, from(context)), Math.max(0, to(context)));
}

function scaled(length: LengthPercentage, factor: number): LengthPercentage {
  if (typeof length === 'number') return length * factor;
  return { kind: 'calculation', resolve: (base) => resolveLength(length, base) * factor };
}

/** `-webkit-gradient()`. */
function twoPointGradient(args: ValueStream): Specified<Gradient> | null {
  const placement = readPlacement(args);
  const given = args.comma() ? args.commaSeparated(fractionalStop) : null;
  if (!placement || !given) return null;
  return (context) => {
    const { geometry, from, to } = placement(context);
    const stops = allOf(given.length > 1 ? given : [given[0], given[0]])(context)
      .toSorted((a, b) => a.offset - b.offset)
      .map((stop) => ({ color: stop.color, position: addLengths(scaled(from, 1 - stop.offset), scaled(to, stop.offset)) }));
    if (resolveLength(from, 100) > resolveLength(to, 100)) stops.reverse();
    return { ...geometry, repeating: false, stops, interpolation: null };
  };
}
