/** https://drafts.csswg.org/css-shapes-1/#basic-shape-functions, and the values of `clip-path`, `shape-outside` and `clip`. */
import type { Sides } from '../../base/geometry.js';
import { geometryBox } from '../generated/keywords.js';
import { cornerRadii } from './border.js';
import { keyword, oneOf, pairOf, sides, sidesOf } from './combinators.js';
import type { BasicShape, ClipPath, ShapeOutside, ShapeRadius } from './computed/effects.js';
import { addLengths, fromFarEdge, type LengthPercentage, type Pair } from './computed/length.js';
import { anyLength, anyLengthPercentage, nonNegativeLengthPercentage } from './numeric.js';
import { CENTER, atPosition } from './position.js';
import { allOf, constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';

type Insets = Sides<LengthPercentage>;
type SimpleShape = Exclude<BasicShape, { kind: 'path' }>;

const radius: Parser<ShapeRadius> = oneOf(keyword('closest-side', 'farthest-side'), nonNegativeLengthPercentage);
const CLOSEST_SIDE: Specified<ShapeRadius> = constant('closest-side');
const SQUARE_CORNERS: readonly Specified<Pair>[] = Array.from({ length: 4 }, () => constant({ x: 0, y: 0 }));

/** A rectangle, followed by `[round <'border-radius'>]?`. */
function rounded(rectangle: Parser<Insets>): Parser<SimpleShape> {
  return (args) => {
    const insets = rectangle(args);
    const radii = args.keyword('round') ? cornerRadii(args) : SQUARE_CORNERS;
    return insets && radii && ((context) => ({ kind: 'inset', insets: insets(context), radii: allOf(radii)(context) }));
  };
}

function rectInsets(args: ValueStream): Specified<Insets> | null {
  const edges = args.repeated(oneOf(keyword('auto'), anyLengthPercentage), 4);
  if (edges?.length !== 4) return null;
  const near = (edge: LengthPercentage | 'auto'): LengthPercentage => (edge === 'auto' ? 0 : edge);
  const far = (edge: LengthPercentage | 'auto'): LengthPercentage => (edge === 'auto' ? 0 : fromFarEdge(edge));
  return (context) => {
    const [top, right, bottom, left] = allOf(edges)(context);
    return { top: near(top), right: far(right), bottom: far(bottom), left: near(left) };
  };
}

function xywhInsets(args: ValueStream): Specified<Insets> | null {
  const origin = point(args);
  const size = args.repeated(nonNegativeLengthPercentage, 2);
  if (!origin || size?.length !== 2) return null;
  return (context) => {
    const { x, y } = origin(context);
    const [width, height] = allOf(size)(context);
    return { top: y, right: fromFarEdge(addLengths(x, width)), bottom: fromFarEdge(addLengths(y, height)), left: x };
  };
}

function point(args: ValueStream): Specified<Pair> | null {
  const [x, y] = [anyLengthPercentage(args), anyLengthPercentage(args)];
  return x && y && pairOf(x, y);
}

function circle(args: ValueStream): Specified<SimpleShape> {
  const size = radius(args) ?? CLOSEST_SIDE;
  const center = args.attempt(atPosition) ?? CENTER;
  return (context) => ({ kind: 'circle', radius: size(context), center: center(context) });
}

function ellipse(args: ValueStream): Specified<SimpleShape> | null {
  const radii = args.repeated(radius, 2) ?? [CLOSEST_SIDE, CLOSEST_SIDE];
  const center = args.attempt(atPosition) ?? CENTER;
  if (radii.length !== 2) return null;
  return (context) => ({ kind: 'ellipse', radii: pairOf(radii[0], radii[1])(context), center: center(context) });
}

function readFillRule(args: ValueStream): 'nonzero' | 'evenodd' | null {
  const rule = args.keyword('nonzero', 'evenodd');
  return !rule ? 'nonzero' : args.comma() ? rule : null;
}

function polygon(args: ValueStream): Specified<SimpleShape> | null {
  const fillRule = readFillRule(args);
  const points = args.commaSeparated(point);
  return fillRule && points && ((context) => ({ kind: 'polygon', fillRule, points: allOf(points)(context) }));
}

function path(args: ValueStream): Specified<BasicShape> | null {
  const fillRule = readFillRule(args);
  const data = args.string() ?? '';
  return fillRule && /^\s*m[\d\s,.+\-emzlhvcsqta]+$/i.test(data) ? constant({ kind: 'path', fillRule, data }) : null;
}

const SHAPES: Readonly<Record<string, Parser<SimpleShape>>> = {
  inset: rounded(sides(anyLengthPercentage)),
  rect: rounded(rectInsets),
  xywh: rounded(xywhInsets),
  circle,
  ellipse,
  polygon,
};

const simpleShape: Parser<SimpleShape> = (stream) =>
  stream.function(Object.keys(SHAPES), (args, name) => SHAPES[name](args));

const basicShape: Parser<BasicShape> = (stream) => stream.attempt(simpleShape) ?? stream.function(['path'], path);

/** `<basic-shape> || <shape-box>`. */
export const floatShape: Parser<ShapeOutside> = (stream) => {
  const [shape, box] = stream.anyOrder(simpleShape, () =>
    stream.keyword('margin-box', 'border-box', 'padding-box', 'content-box'),
  );
  if (!shape && !box) return null;
  return (context) => ({ shape: shape && shape(context), box: box ?? 'margin-box' });
};

/** `<basic-shape> || <geometry-box>`. */
export const clipShape: Parser<ClipPath> = (stream) => {
  const [shape, box] = stream.anyOrder(basicShape, geometryBox);
  if (!shape && !box) return null;
  return (context) => ({ kind: 'shape', shape: shape && shape(context), box: box?.(context) ?? 'border-box' });
};

const clipEdge: Parser<number | 'auto'> = oneOf(keyword('auto'), anyLength);

/** https://drafts.fxtf.org/css-masking-1/#funcdef-clip-rect, with all of its commas or none. */
export const clipRect: Parser<Sides<number | 'auto'>> = (stream) =>
  stream.function(['rect'], (args) => {
    // The one function that the unitless length quirk reaches into.
    args.isQuirky = stream.isQuirky;
    const edges = args.attempt(() => args.entirely(() => args.commaSeparated(clipEdge))) ?? args.repeated(clipEdge, 4);
    return edges?.length === 4 ? sidesOf(edges) : null;
  });
