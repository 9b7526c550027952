/** https://svgwg.org/svg2-draft/paths.html#PathDataBNF */
import type { Point } from '../../base/geometry.js';

/** A command with its arguments, as written. */
export interface PathCommand {
  readonly letter: string;
  readonly numbers: readonly number[];
}

/** A piece of a path in absolute coordinates. A curve is cubic; the control points of a line or move are its ends. */
export interface Segment {
  readonly kind: 'move' | 'draw' | 'close';
  readonly points: readonly [from: Point, first: Point, second: Point, to: Point];
}

const ARGUMENT_COUNTS: Readonly<Record<string, number>> = {
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  t: 2,
  a: 7,
  z: 0,
};
const LETTER = /\s*([achlmqstvz])/iy;
const NUMBER = /\s*(?:,\s*)?([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
const FLAG = /\s*(?:,\s*)?([01])/y;
const MAX_COORDINATE = 1e30;
const LENGTH_SAMPLES = 32;

/** The commands before the first error, which is as much as is drawn. */
export function parsePathData(data: string): PathCommand[] {
  const commands: PathCommand[] = [];
  let offset = 0;
  const read = (pattern: RegExp): string | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(data);
    if (match !== null) offset = pattern.lastIndex;
    return match?.[1] ?? null;
  };
  for (let implied: string | null = null; ;) {
    const letter: string | null = read(LETTER) ?? implied;
    const lower: string | undefined = letter?.toLowerCase();
    if (letter === null || lower === undefined || (commands.length === 0 && lower !== 'm')) return commands;
    const numbers: number[] = [];
    while (numbers.length < ARGUMENT_COUNTS[lower]) {
      const isFlag = lower === 'a' && (numbers.length === 3 || numbers.length === 4);
      const number = Number(read(isFlag ? FLAG : NUMBER) ?? NaN);
      if (!(Math.abs(number) < MAX_COORDINATE)) return commands;
      numbers.push(number);
    }
    commands.push({ letter, numbers });
    implied = lower === 'z' ? null : letter === 'm' ? 'l' : letter === 'M' ? 'L' : letter;
  }
}

export function serializePathData(commands: readonly PathCommand[]): string {
  return commands.map(({ letter, numbers }) => letter + numbers.join(' ')).join('');
}

function between(from: Point, to: Point, t: number): Point {
  return { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t };
}

/** One cubic curve for each quarter turn. https://svgwg.org/svg2-draft/implnote.html#ArcConversionEndpointToCenter */
function arcSegments(
  from: Point,
  to: Point,
  [radiusX, radiusY, degrees, isLarge, sweep]: readonly number[],
): Segment[] {
  if (radiusX === 0 || radiusY === 0 || (from.x === to.x && from.y === to.y))
    return [{ kind: 'draw', points: [from, from, to, to] }];
  // 1. Go to the space in which the ellipse is a unit circle, enlarged if it cannot reach.
  const [sine, cosine] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const [halfX, halfY] = [(from.x - to.x) / 2, (from.y - to.y) / 2];
  const [u, v] = [
    (cosine * halfX + sine * halfY) / Math.abs(radiusX),
    (cosine * halfY - sine * halfX) / Math.abs(radiusY),
  ];
  const scale = Math.max(1, Math.hypot(u, v));
  const [x, y] = [u / scale, v / scale];
  // 2–4. Find the centre and the angles.
  const reach = (isLarge === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1));
  const [centerX, centerY] = [reach * y, -reach * x];
  const start = Math.atan2(y - centerY, x - centerX);
  const turn = Math.atan2(-y - centerY, -x - centerX) - start;
  const total = sweep ? (turn < 0 ? turn + 2 * Math.PI : turn) : turn > 0 ? turn - 2 * Math.PI : turn;
  const count = Math.ceil(Math.abs(total) / (Math.PI / 2) - 1e-9) || 1;
  const handle = (4 / 3) * Math.tan(total / count / 4);
  const pointAt = (step: number, along: number): Point => {
    const angle = start + (total * step) / count;
    const px = (centerX + Math.cos(angle) - along * Math.sin(angle)) * Math.abs(radiusX) * scale;
    const py = (centerY + Math.sin(angle) + along * Math.cos(angle)) * Math.abs(radiusY) * scale;
    return { x: cosine * px - sine * py + to.x + halfX, y: sine * px + cosine * py + to.y + halfY };
  };
  return Array.from({ length: count }, (_, step) => ({
    kind: 'draw',
    points: [pointAt(step, 0), pointAt(step, handle), pointAt(step + 1, -handle), pointAt(step + 1, 0)],
  }));
}

export function segmentsOf(commands: readonly PathCommand[]): Segment[] {
  const segments: Segment[] = [];
  let start: Point = { x: 0, y: 0 };
  let from = start;
  let previous: { family: string; control: Point } | null = null;
  for (const { letter, numbers } of commands) {
    const lower = letter.toLowerCase();
    const origin = letter === lower ? from : { x: 0, y: 0 };
    const at = (index: number): Point => ({ x: origin.x + numbers[index], y: origin.y + numbers[index + 1] });
    const to =
      lower === 'z' ? start
      : lower === 'h' ? { x: origin.x + numbers[0], y: from.y }
      : lower === 'v' ? { x: from.x, y: origin.y + numbers[0] }
      : at(numbers.length - 2); // prettier-ignore
    const family = lower === 'c' || lower === 's' ? 'cubic' : lower === 'q' || lower === 't' ? 'quadratic' : 'other';
    const mirrored: Point = previous?.family === family ? between(previous.control, from, 2) : from;
    const control: Point = lower === 't' ? mirrored : family === 'other' ? to : at(numbers.length - 4);
    if (lower === 'a') segments.push(...arcSegments(from, to, numbers));
    else if (family === 'cubic')
      segments.push({ kind: 'draw', points: [from, lower === 'c' ? at(0) : mirrored, control, to] });
    else if (family === 'quadratic')
      segments.push({ kind: 'draw', points: [from, between(from, control, 2 / 3), between(to, control, 2 / 3), to] });
    else
      segments.push({ kind: lower === 'm' ? 'move' : lower === 'z' ? 'close' : 'draw', points: [from, from, to, to] });
    if (lower === 'm') start = to;
    previous = { family, control };
    from = to;
  }
  return segments;
}

function pointOn({ points: [p0, p1, p2, p3] }: Segment, t: number): Point {
  const middle = between(p1, p2, t);
  return between(between(between(p0, p1, t), middle, t), between(middle, between(p2, p3, t), t), t);
}

/** The ends of a segment, and the points between at which it turns back in either axis. */
export function extremaOf(segment: Segment): Point[] {
  const [p0, p1, p2, p3] = segment.points;
  const turns = (['x', 'y'] as const).flatMap((axis) => {
    const a = p3[axis] - 3 * p2[axis] + 3 * p1[axis] - p0[axis];
    const b = 2 * (p2[axis] - 2 * p1[axis] + p0[axis]);
    const c = p1[axis] - p0[axis];
    const root = Math.sqrt(b * b - 4 * a * c);
    return Math.abs(a) < 1e-9 ? [-c / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a)];
  });
  return [p0, p3, ...turns.filter((t) => t > 0 && t < 1).map((t) => pointOn(segment, t))];
}

export function lengthOf(segment: Segment): number {
  const points = Array.from({ length: LENGTH_SAMPLES + 1 }, (_, index) => pointOn(segment, index / LENGTH_SAMPLES));
  return points
    .slice(1)
    .reduce((sum, { x, y }, index) => sum + Math.hypot(x - points[index].x, y - points[index].y), 0);
}
