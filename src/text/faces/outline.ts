/** Glyph outlines, for the gaps that `text-decoration-skip-ink` leaves. */
import { BoundedCache } from '../../base/bounded-cache.js';
import type { NumberRange } from '../../css/descriptors/font-face.js';
import { harfBuzz } from './harfbuzz.js';
import type { Typeface } from './typeface.js';

/** A line or a Bézier curve: x and y of each of its points, in font units with y upwards. */
type Segment = readonly number[];

interface Outline {
  readonly segments: readonly Segment[];
  readonly bottom: number;
  readonly top: number;
}

const STEPS_PER_CURVE = 16;
const CACHED_SEGMENTS = 50_000;

const outlines = new BoundedCache<number, Outline>(CACHED_SEGMENTS);
let drawFunctions: number | undefined;
let drawn: Segment[] = [];
let pen: number[] = [0, 0];

function createDrawFunctions(): number {
  const hb = harfBuzz();
  const functions = hb.c.hb_draw_funcs_create();
  const moveTo = (...parameters: number[]): void => {
    pen = parameters.slice(3, -1);
  };
  const segmentTo = (...parameters: number[]): void => {
    drawn.push([...pen, ...parameters.slice(3, -1)]);
    pen = parameters.slice(-3, -1);
  };
  hb.c.hb_draw_funcs_set_move_to_func(functions, hb.drawCallback(2, moveTo), 0, 0);
  hb.c.hb_draw_funcs_set_line_to_func(functions, hb.drawCallback(2, segmentTo), 0, 0);
  hb.c.hb_draw_funcs_set_quadratic_to_func(functions, hb.drawCallback(4, segmentTo), 0, 0);
  hb.c.hb_draw_funcs_set_cubic_to_func(functions, hb.drawCallback(6, segmentTo), 0, 0);
  return functions;
}

function outlineOf(typeface: Typeface, glyph: number): Outline {
  const key = typeface.id * 0x10000 + glyph;
  const known = outlines.get(key);
  if (known) return known;
  drawn = [];
  harfBuzz().c.hb_font_draw_glyph(typeface.pointer, glyph, (drawFunctions ??= createDrawFunctions()), 0);
  const segments = drawn.map((segment) => segment.map((coordinate) => coordinate / typeface.precision));
  return outlines.set(key, { segments, ...typeface.extentsOf(glyph) }, drawn.length + 1);
}

/** De Casteljau's algorithm. */
function pointAt(segment: Segment, t: number): number[] {
  const points = [...segment];
  for (let length = points.length - 2; length > 0; length -= 2)
    for (let i = 0; i < length; i++) points[i] += (points[i + 2] - points[i]) * t;
  return points;
}

function forEachCrossing(segment: Segment, y: number, visit: (x: number) => void): void {
  const steps = segment.length === 4 ? 1 : STEPS_PER_CURVE;
  let [x0, y0] = segment;
  for (let step = 1; step <= steps; step++) {
    const [x1, y1] = pointAt(segment, step / steps);
    if (y0 !== y1 && (y0 - y) * (y1 - y) <= 0) visit(x0 + ((x1 - x0) * (y - y0)) / (y1 - y0));
    [x0, y0] = [x1, y1];
  }
}

/** From where to where a glyph has ink between two heights, or null if nowhere. Skia counts control points as ink. */
export function inkBetween(typeface: Typeface, glyph: number, bottom: number, top: number): NumberRange | null {
  const outline = outlineOf(typeface, glyph);
  if (outline.bottom > top || outline.top < bottom) return null;
  let min = Infinity;
  let max = -Infinity;
  const include = (x: number): void => {
    min = Math.min(min, x);
    max = Math.max(max, x);
  };
  for (const segment of outline.segments) {
    let lowest = Infinity;
    let highest = -Infinity;
    for (let i = 1; i < segment.length; i += 2) {
      lowest = Math.min(lowest, segment[i]);
      highest = Math.max(highest, segment[i]);
      if (segment[i] > bottom && segment[i] < top) include(segment[i - 1]);
    }
    if (lowest <= top && highest >= top) forEachCrossing(segment, top, include);
    if (lowest <= bottom && highest >= bottom) forEachCrossing(segment, bottom, include);
  }
  return min < max ? { min, max } : null;
}
