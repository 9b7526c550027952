/** Dotted and dashed lines, spaced as Chromium spaces them. */
import type { Rect } from '../../base/geometry.js';
import type { DisplayListBuilder } from '../builder.js';
import type { Stroke } from '../display-list.js';
import type { Edge } from './edge.js';

/** Dots up to this width are square. */
const WIDEST_SQUARE_DOT = 3;

/** The gap nearest to `gap` with which whole dashes fill the length. */
function evenGap(length: number, dash: number, gap: number, isClosed: boolean): number {
  const fewer = Math.floor((isClosed ? length : length + gap) / (dash + gap));
  const gapFor = (count: number): number => (length - count * dash) / (isClosed ? count : count - 1);
  const [wide, narrow] = [gapFor(fewer), gapFor(fewer + 1)];
  return narrow <= 0 || Math.abs(wide - gap) < Math.abs(narrow - gap) ? wide : narrow;
}

export function hasRoundDots({ style, width }: Edge): boolean {
  return style === 'dotted' && width > WIDEST_SQUARE_DOT;
}

export function dashPattern(edge: Edge, length: number, isClosed: boolean): Pick<Stroke, 'dashes' | 'cap'> {
  const { width, style } = edge;
  if (hasRoundDots(edge)) {
    const step = length <= 2 * width ? 2 * width : evenGap(length, width, width, isClosed) + width - 0.01;
    return { dashes: [0, step], cap: 'round' };
  }
  const dash = style === 'dotted' ? width : width * (width >= 3 ? 2 : 3);
  const gap = style === 'dotted' || width >= 3 ? width : width * 2;
  if (length <= 2 * dash) return { dashes: [], cap: 'butt' };
  const twoDashes = 2 * dash + (isClosed ? 2 * gap : gap);
  if (length <= twoDashes) return { dashes: [(dash * length) / twoDashes, (gap * length) / twoDashes], cap: 'butt' };
  return { dashes: [dash, style === 'dashed' ? evenGap(length, dash, gap, isClosed) : gap], cap: 'butt' };
}

/** The lengths of the first dot, of the gap after it, and of the last dot. */
type EndDots = readonly [number, number, number];

/**
 * How a line of square dots is made to end in a dot, by its width and by what is left of its length after whole
 * periods. A length of 0 leaves that end to the regular pattern.
 */
// prettier-ignore
const END_DOTS: readonly (readonly EndDots[])[] = [
  [[2, 1, 0], [0, 0, 0]],
  [[2, 1, 2], [2, 1, 0], [0, 0, 0], [2, 3, 0]],
  [[4, 3, 4], [3, 2, 3], [3, 2, 0], [0, 0, 0], [3, 4, 0], [3, 4, 3]],
];

/** Draws a dotted or dashed line that fills `rect`. */
export function paintBrokenLine(list: DisplayListBuilder, rect: Rect, isHorizontal: boolean, edge: Edge): void {
  const { width, color } = edge;
  const length = isHorizontal ? rect.width : rect.height;
  const stroke = (from: number, to: number, pattern: Partial<Stroke>): void => {
    const points = [from, to].map((along) =>
      isHorizontal ? { x: rect.x + along, y: rect.y + width / 2 } : { x: rect.x + width / 2, y: rect.y + along },
    );
    const data = `M${points[0].x} ${points[0].y}L${points[1].x} ${points[1].y}`;
    if (to >= from) list.stroke({ kind: 'path', data, fillRule: 'nonzero' }, color, { width, ...pattern });
  };
  const pattern = dashPattern(edge, length, false);
  if (hasRoundDots(edge)) return stroke(width / 2, length - width / 2, pattern);
  const [first, gap, last] = (edge.style === 'dotted' ? END_DOTS[width - 1]?.[length % (2 * width)] : null) ?? [
    0, 0, 0,
  ];
  if (first > 0) stroke(0, first, {});
  if (last > 0) stroke(length - last, length, {});
  stroke(first + gap, last > 0 ? length - last - 1 : length, pattern);
}
