import type { Color } from '../../base/color.js';
import { clamp, type Point, type Rect, type Size } from '../../base/geometry.js';
import type { Job } from '../../base/job.js';
import type { ConicGradient, Gradient, LinearGradient, RadialGradient } from '../../css/values/computed/image.js';
import { resolveLength, type Pair } from '../../css/values/computed/length.js';
import type { GradientGeometry, Paint } from '../display-list.js';
import type { Matrix } from '../matrix.js';
import { cornersOf } from '../rects.js';
import { sineAndCosine } from '../transform.js';
import { blendingSpace, interpolationOf, repeatStops, resolveStops, stopsBetween } from './gradient-stops.js';

/** The gradient line, or ray, of a gradient in a box. */
interface GradientLine {
  /** What a position of 100% stands for. */
  readonly length: number;
  /** The offset at which the box ends. */
  readonly reach: number;
  readonly geometry: GradientGeometry;
  readonly transform: Matrix | null;
}

/** Stands for a radius of 0. https://drafts.csswg.org/css-images-3/#degenerate-radials */
const TINY_RADIUS = 1 / 1024;

/** In lengths of the gradient line. Further out, single precision would blur the stops that are in view. */
const FURTHEST_STOP = 16;

function pointIn(position: Pair, box: Rect): Point {
  return { x: box.x + resolveLength(position.x, box.width), y: box.y + resolveLength(position.y, box.height) };
}

/** https://drafts.csswg.org/css-images-3/#linear-gradient-syntax */
function linearLine({ direction }: LinearGradient, box: Rect): GradientLine {
  if (typeof direction === 'object' && 'start' in direction) {
    const [from, to] = [pointIn(direction.start, box), pointIn(direction.end, box)];
    return {
      length: Math.hypot(to.x - from.x, to.y - from.y),
      reach: 1,
      geometry: { kind: 'linear', from, to },
      transform: null,
    };
  }
  const { x, y, width, height } = box;
  const angle =
    typeof direction === 'number'
      ? direction
      : (Math.atan2(direction.x * height, -direction.y * width) * 180) / Math.PI;
  const [sine, cosine] = sineAndCosine(angle);
  const length = Math.abs(width * sine) + Math.abs(height * cosine);
  const at = (side: number): Point => ({
    x: x + (width + side * length * sine) / 2,
    y: y + (height - side * length * cosine) / 2,
  });
  return { length, reach: 1, geometry: { kind: 'linear', from: at(-1), to: at(1) }, transform: null };
}

/** https://drafts.csswg.org/css-images-3/#typedef-radial-size */
function endingShape({ shape, size }: RadialGradient, center: Point, box: Rect): Size {
  if (typeof size !== 'string')
    return { width: resolveLength(size.x, box.width), height: resolveLength(size.y, box.height) };
  const pick = size === 'closest-side' || size === 'closest-corner' ? Math.min : Math.max;
  const width = pick(Math.abs(center.x - box.x), Math.abs(box.x + box.width - center.x));
  const height = pick(Math.abs(center.y - box.y), Math.abs(box.y + box.height - center.y));
  const toCorner = size === 'closest-corner' || size === 'farthest-corner';
  if (shape === 'ellipse')
    return toCorner ? { width: width * Math.SQRT2, height: height * Math.SQRT2 } : { width, height };
  const radius = toCorner ? Math.hypot(width, height) : pick(width, height);
  return { width: radius, height: radius };
}

function radialLine(gradient: RadialGradient, box: Rect): GradientLine {
  const center = pointIn(gradient.center, box);
  const { width, height } = endingShape(gradient, center, box);
  const isDegenerate = width <= 0 || height <= 0;
  const length = isDegenerate ? TINY_RADIUS : width;
  const squash = isDegenerate ? 1 : height / width;
  const distances = cornersOf(box).map(({ x, y }) => Math.hypot(x - center.x, (y - center.y) / squash));
  const reach = Math.max(...distances) / length;
  return {
    length,
    reach,
    geometry: { kind: 'radial', from: center, fromRadius: 0, to: center, toRadius: length },
    transform: squash === 1 ? null : { a: 1, b: 0, c: 0, d: squash, e: 0, f: center.y * (1 - squash) },
  };
}

/** https://drafts.csswg.org/css-images-4/#conic-gradient-syntax */
function conicLine({ center, from }: ConicGradient, box: Rect): GradientLine {
  const geometry: GradientGeometry = { kind: 'conic', center: pointIn(center, box), angle: from };
  return { length: 360, reach: 1, geometry, transform: null };
}

function gradientLine(gradient: Gradient, box: Rect): GradientLine {
  if (gradient.kind === 'linear-gradient') return linearLine(gradient, box);
  return gradient.kind === 'radial-gradient' ? radialLine(gradient, box) : conicLine(gradient, box);
}

/** The geometry of the stretch from `start` to `end` of a gradient line. */
function stretch(geometry: GradientGeometry, start: number, end: number): GradientGeometry {
  if (geometry.kind === 'conic') return geometry;
  if (geometry.kind === 'radial') return { ...geometry, toRadius: geometry.toRadius * end };
  const { from, to } = geometry;
  const at = (t: number): Point => ({ x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t });
  return { kind: 'linear', from: at(start), to: at(end) };
}

/** The paint that fills `box`, which must not be empty, with a gradient. */
export function gradientPaint(gradient: Gradient, box: Rect, currentColor: Color, job: Job): Paint {
  const { length, reach, geometry, transform } = gradientLine(gradient, box);
  const method = interpolationOf(gradient, currentColor);
  const run = resolveStops(gradient, length, currentColor, job);
  const all = gradient.repeating ? repeatStops(run, reach, job) : run;
  // A stop that is made up at an end would be rounded, so the line grows to take in the real ones where it can.
  const start = geometry.kind === 'linear' ? clamp(all[0].offset, -FURTHEST_STOP, 0) : 0;
  const end = geometry.kind === 'conic' ? 1 : clamp(all[all.length - 1].offset, 1, FURTHEST_STOP * Math.max(1, reach));
  const stops = stopsBetween(all, start, end, method);
  if (stops.length === 1) return stops[0].color;
  return { kind: 'gradient', geometry: stretch(geometry, start, end), stops, space: blendingSpace(method), transform };
}
