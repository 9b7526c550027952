/** https://drafts.csswg.org/css-images-4/#gradients */
import { readInterpolationMethod } from '../color/interpolation.js';
import { color } from '../color/parse-color.js';
import { pairOf } from './combinators.js';
import type { ColorStop, ConicGradient, Gradient, LinearGradient, RadialGradient } from './computed/image.js';
import type { LengthPercentage, Pair } from './computed/length.js';
import {
  angleOrZero,
  anglePercentage,
  anyLengthPercentage,
  nonNegativeLength,
  nonNegativeLengthPercentage,
} from './numeric.js';
import { CENTER, atPosition } from './position.js';
import { allOf, constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';

type Common = 'repeating' | 'stops' | 'interpolation';

/** What sets one kind of gradient apart from the others. */
export type GradientGeometry =
  Omit<LinearGradient, Common> | Omit<RadialGradient, Common> | Omit<ConicGradient, Common>;

type RadialSize = { readonly value: Specified<RadialGradient['size']>; readonly shape: RadialGradient['shape'] | null };

export const DOWNWARDS: Specified<GradientGeometry> = constant({ kind: 'linear-gradient', direction: 180 });

/** https://drafts.csswg.org/css-images-4/#color-stop-syntax */
export function colorStops(
  stream: ValueStream,
  offset: Parser<LengthPercentage>,
): Specified<readonly ColorStop[]> | null {
  const stops: Specified<ColorStop>[] = [];
  let mayHint = false;
  do {
    const stopColor = color(stream);
    const positions = stream.repeated(offset, stopColor ? 2 : 1);
    if (!stopColor && !(positions && mayHint)) return null;
    for (const position of positions ?? [null]) {
      stops.push((context) => ({ color: stopColor && stopColor(context), position: position && position(context) }));
    }
    mayHint = stopColor !== null;
  } while (stream.comma());
  if (stops.length === 1) stops.push(stops[0]);
  return mayHint ? allOf(stops) : null;
}

/** `[left | right] || [top | bottom]`, as the direction towards it, or away from it if `sign` is -1. */
export function readSideOrCorner(stream: ValueStream, sign: 1 | -1): number | Pair<-1 | 1> | null {
  const [horizontal, vertical] = stream.anyOrder(
    () => stream.keyword('left', 'right'),
    () => stream.keyword('top', 'bottom'),
  );
  const x = (horizontal === 'right') === sign > 0 ? 1 : -1;
  const y = (vertical === 'bottom') === sign > 0 ? 1 : -1;
  if (horizontal && vertical) return { x, y };
  if (horizontal) return 180 - 90 * x;
  return vertical && 90 + 90 * y;
}

function linearGeometry(stream: ValueStream): Specified<GradientGeometry> | null {
  if (stream.keyword('to')) {
    const direction = readSideOrCorner(stream, 1);
    return direction === null ? null : constant({ kind: 'linear-gradient', direction });
  }
  const angle = angleOrZero(stream);
  return angle && ((context) => ({ kind: 'linear-gradient', direction: angle(context) }));
}

function readRadialSize(stream: ValueStream): RadialSize | null {
  const extent = stream.keyword('closest-side', 'closest-corner', 'farthest-side', 'farthest-corner');
  if (extent) return { value: constant(extent), shape: null };
  const radii = stream.attempt(() => {
    const x = nonNegativeLengthPercentage(stream);
    const y = nonNegativeLengthPercentage(stream);
    return x && y && pairOf(x, y);
  });
  if (radii) return { value: radii, shape: 'ellipse' };
  const radius = nonNegativeLength(stream);
  return radius && { value: pairOf(radius, radius), shape: 'circle' };
}

function radialGeometry(stream: ValueStream): Specified<GradientGeometry> | null {
  const [shape, size] = stream.anyOrder(() => stream.keyword('circle', 'ellipse'), readRadialSize);
  const center = stream.attempt(atPosition);
  if ((!shape && !size && !center) || (shape && size?.shape && size.shape !== shape)) return null;
  return (context) => ({
    kind: 'radial-gradient',
    shape: shape ?? size?.shape ?? 'ellipse',
    size: size?.value(context) ?? 'farthest-corner',
    center: (center ?? CENTER)(context),
  });
}

function conicGeometry(stream: ValueStream): Specified<GradientGeometry> | null {
  const from = stream.attempt(() => stream.keyword('from') && angleOrZero(stream));
  const center = stream.attempt(atPosition);
  if (!from && !center) return null;
  return (context) => ({ kind: 'conic-gradient', from: from?.(context) ?? 0, center: (center ?? CENTER)(context) });
}

interface GradientGrammar {
  readonly geometry: Parser<GradientGeometry>;
  readonly defaultGeometry: Specified<GradientGeometry>;
  readonly offset: Parser<LengthPercentage>;
}

const GRAMMARS: Readonly<Record<string, GradientGrammar>> = {
  'linear-gradient': { geometry: linearGeometry, defaultGeometry: DOWNWARDS, offset: anyLengthPercentage },
  'radial-gradient': {
    geometry: radialGeometry,
    defaultGeometry: (context) => ({
      kind: 'radial-gradient',
      shape: 'ellipse',
      size: 'farthest-corner',
      center: CENTER(context),
    }),
    offset: anyLengthPercentage,
  },
  'conic-gradient': {
    geometry: conicGeometry,
    defaultGeometry: (context) => ({ kind: 'conic-gradient', from: 0, center: CENTER(context) }),
    offset: anglePercentage,
  },
};

const NAMES: readonly string[] = Object.keys(GRAMMARS).flatMap((name) => [name, `repeating-${name}`]);

export const gradient: Parser<Gradient> = (stream) =>
  stream.function(NAMES, (args, name): Specified<Gradient> | null => {
    const repeating = name.startsWith('repeating-');
    const grammar = GRAMMARS[name.replace('repeating-', '')];
    const [given, interpolation] = args.anyOrder(grammar.geometry, readInterpolationMethod);
    if ((given || interpolation) && !args.comma()) return null;
    const geometry = given ?? grammar.defaultGeometry;
    const stops = colorStops(args, grammar.offset);
    return stops && ((context) => ({ ...geometry(context), repeating, stops: stops(context), interpolation }));
  });
