/** https://svgwg.org/svg2-draft/shapes.html */
import { BoundedCache } from '../../base/bounded-cache.js';
import type { Point, Rect } from '../../base/geometry.js';
import { parseSvgNumbers } from '../../boxes/replaced/svg.js';
import type { FillRule } from '../../css/values/computed/effects.js';
import { ellipseShape, rectShape } from '../builder.js';
import type { RectShape, Shape } from '../display-list.js';
import { SQUARE } from '../radii.js';
import { boundsOfPoints, NOWHERE } from '../rects.js';
import { extremaOf, lengthOf, parsePathData, segmentsOf, serializePathData } from './path-data.js';
import type { SvgNode } from './node.js';

export type SvgShape = Extract<Shape, { kind: 'rect' | 'path' }>;

/** OPTIMIZATION: pages repeat their icons. Weighted by characters. */
const validPathData: BoundedCache<string, string> = new BoundedCache(2 ** 20);

function pathDataOf(data: string): string {
  return validPathData.get(data) ?? validPathData.set(data, serializePathData(parsePathData(data)), data.length + 64);
}

/** Where only one radius is given, it serves for both. */
function radiiOf(node: SvgNode): { x: number; y: number } {
  const [x, y] = [node.length('rx', 'width'), node.length('ry', 'height')].map((radius) =>
    radius !== null && radius < 0 ? null : radius,
  );
  return { x: x ?? y ?? 0, y: y ?? x ?? 0 };
}

function rectangleOf(node: SvgNode): RectShape | null {
  const rect = node.rect(NOWHERE);
  if (rect.width <= 0 || rect.height <= 0) return null;
  const { x, y } = radiiOf(node);
  const corner = { x: Math.min(x, rect.width / 2), y: Math.min(y, rect.height / 2) };
  return rectShape(rect, x > 0 && y > 0 ? [corner, corner, corner, corner] : null);
}

function ellipseOf(node: SvgNode): RectShape | null {
  const radius = node.length('r', 'diagonal') ?? 0;
  const { x, y } = node.name === 'circle' ? { x: radius, y: radius } : radiiOf(node);
  const [centerX, centerY] = [node.length('cx', 'width') ?? 0, node.length('cy', 'height') ?? 0];
  return x > 0 && y > 0 ? ellipseShape({ x: centerX - x, y: centerY - y, width: 2 * x, height: 2 * y }) : null;
}

function outlineOf(node: SvgNode): string {
  switch (node.name) {
    case 'path':
      return pathDataOf(node.element.attribute('d') ?? '');
    case 'line': {
      const end = (index: number): string =>
        `${node.length(`x${index}`, 'width') ?? 0} ${node.length(`y${index}`, 'height') ?? 0}`;
      return `M${end(1)}L${end(2)}`;
    }
    case 'polyline':
    case 'polygon': {
      const data = pathDataOf(`M${parseSvgNumbers(node.element.attribute('points')).join(' ')}`);
      return data !== '' && node.name === 'polygon' ? `${data}Z` : data;
    }
    default:
      return '';
  }
}

/** Null for an element that is no shape, or an empty one. */
export function shapeOf(node: SvgNode, fillRule: FillRule): SvgShape | null {
  if (node.name === 'rect') return rectangleOf(node);
  if (node.name === 'circle' || node.name === 'ellipse') return ellipseOf(node);
  const data = outlineOf(node);
  return data === '' ? null : { kind: 'path', data, fillRule };
}

/** The equivalent path, which starts where SVG says, as dashes need. https://svgwg.org/svg2-draft/shapes.html#RectElement */
export function asPath(shape: SvgShape, isEllipse: boolean): Extract<Shape, { kind: 'path' }> {
  if (shape.kind === 'path') return shape;
  const { x, y, width, height } = shape.rect;
  const [a, b, c, d] = shape.radii ?? [SQUARE, SQUARE, SQUARE, SQUARE];
  const arc = (radius: Point, dx: number, dy: number): string =>
    radius.x === 0 ? '' : `a${radius.x} ${radius.y} 0 0 1 ${dx * radius.x} ${dy * radius.y}`;
  const [right, bottom] = [x + width, y + height];
  const data = isEllipse
    ? `M${right} ${y + b.y}${arc(c, -1, 1)}${arc(d, -1, -1)}${arc(a, 1, -1)}${arc(b, 1, 1)}Z`
    : `M${x + a.x} ${y}H${right - b.x}${arc(b, 1, 1)}V${bottom - c.y}${arc(c, -1, 1)}` +
      `H${x + d.x}${arc(d, -1, -1)}V${y + a.y}${arc(a, 1, -1)}Z`;
  return { kind: 'path', data, fillRule: 'nonzero' };
}

/** What dash lengths are multiplied by. https://svgwg.org/svg2-draft/paths.html#PathLengthAttribute */
export function dashScaleOf(node: SvgNode, shape: SvgShape): number {
  const [stated] = parseSvgNumbers(node.element.attribute('pathLength'));
  if (!(stated > 0)) return 1;
  const drawn = segmentsOf(parsePathData(asPath(shape, false).data)).filter(({ kind }) => kind !== 'move');
  return drawn.reduce((sum, segment) => sum + lengthOf(segment), 0) / stated;
}

export function boundsOfShape(shape: SvgShape): Rect | null {
  if (shape.kind === 'rect') return shape.rect;
  const drawn = segmentsOf(parsePathData(shape.data)).filter(({ kind }) => kind !== 'move');
  return drawn.length === 0 ? null : boundsOfPoints(drawn.flatMap(extremaOf));
}
