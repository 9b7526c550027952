/** https://drafts.csswg.org/css-values-4/#position */
import { pairOf } from './combinators.js';
import type { TransformOrigin } from './computed/effects.js';
import { fromFarEdge, percentageOf, type LengthPercentage, type Pair } from './computed/length.js';
import { anyLength, anyLengthPercentage } from './numeric.js';
import { constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';

type Edge = 'left' | 'right' | 'top' | 'bottom' | 'center';
type Offset = Specified<LengthPercentage>;
type Part = Edge | Offset;

const EDGE_PERCENTS: Readonly<Record<Edge, number>> = { left: 0, top: 0, center: 50, right: 100, bottom: 100 };

export const CENTER: Specified<Pair> = constant({ x: percentageOf(50), y: percentageOf(50) });

function readPart(stream: ValueStream): Part | null {
  return stream.keyword('left', 'right', 'top', 'bottom', 'center') ?? anyLengthPercentage(stream);
}

function coordinate(part: Part, offset: Offset | null = null): Offset {
  if (typeof part !== 'string') return part;
  if (!offset) return constant(percentageOf(EDGE_PERCENTS[part]));
  return EDGE_PERCENTS[part] === 0 ? offset : (context) => fromFarEdge(offset(context));
}

const isHorizontal = (part: Part): boolean => part === 'left' || part === 'right';
const isVertical = (part: Part): boolean => part === 'top' || part === 'bottom';

/** Two keywords may come in either order. */
function combine(a: Part, aOffset: Offset | null, b: Part, bOffset: Offset | null): Specified<Pair> | null {
  if (!isVertical(a) && !isHorizontal(b)) return pairOf(coordinate(a, aOffset), coordinate(b, bOffset));
  if (typeof a !== 'string' || typeof b !== 'string' || isHorizontal(a) || isVertical(b)) return null;
  return pairOf(coordinate(b, bOffset), coordinate(a, aOffset));
}

/** The forms of three and four values: two keywords, where an edge may be followed by an offset. */
function fromEdgeOffsets(parts: Part[]): Specified<Pair> | null {
  const takeOffset = (edge: Part | undefined): Offset | null => {
    const [next] = parts;
    if (edge === 'center' || typeof next !== 'function') return null;
    parts.shift();
    return next;
  };
  const a = parts.shift();
  const aOffset = takeOffset(a);
  const b = parts.shift();
  const bOffset = takeOffset(b);
  return typeof a === 'string' && typeof b === 'string' && parts.length === 0 ? combine(a, aOffset, b, bOffset) : null;
}

function fromParts(parts: Part[] | null): Specified<Pair> | null {
  if (!parts) return null;
  return parts.length > 2 ? fromEdgeOffsets(parts) : combine(parts[0], null, parts[1] ?? 'center', null);
}

export const position: Parser<Pair> = (stream) => {
  const parts = stream.repeated(readPart, 4);
  return parts?.length === 3 ? null : fromParts(parts);
};

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-bg-position, which also has a form of three values. */
export const bgPosition: Parser<Pair> = (stream) => fromParts(stream.repeated(readPart, 4));

/** `at <position>`. */
export const atPosition: Parser<Pair> = (stream) => (stream.keyword('at') ? position(stream) : null);

function positionAlong(near: Edge, far: Edge): Parser<LengthPercentage> {
  return (stream) => {
    const edge = stream.keyword(near, far, 'center');
    const offset = edge === 'center' ? null : anyLengthPercentage(stream);
    return edge ? coordinate(edge, offset) : offset;
  };
}

export const positionX: Parser<LengthPercentage> = positionAlong('left', 'right');
export const positionY: Parser<LengthPercentage> = positionAlong('top', 'bottom');

/** https://drafts.csswg.org/css-transforms-1/#transform-origin-property */
export const transformOrigin: Parser<TransformOrigin> = (stream) => {
  const point = fromParts(stream.repeated(readPart, 2));
  const z = anyLength(stream) ?? constant(0);
  return point && ((context) => ({ ...point(context), z: z(context) }));
};
