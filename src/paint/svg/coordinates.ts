/** https://svgwg.org/svg2-draft/coords.html */
import type { Rect, Size } from '../../base/geometry.js';
import { parseSvgLength, parseSvgNumbers } from '../../boxes/replaced/svg.js';
import { resolveLength } from '../../css/values/computed/length.js';
import { IDENTITY, type Matrix, multiply, rectToRect, scaling, translation } from '../matrix.js';
import { sineAndCosine } from '../transform.js';
import type { Axis, SvgNode } from './node.js';

export function rotation(degrees: number): Matrix {
  const [sine, cosine] = sineAndCosine(degrees);
  return { a: cosine, b: sine, c: -sine, d: cosine, e: 0, f: 0 };
}

export function around(matrix: Matrix, x: number, y: number): Matrix {
  return x === 0 && y === 0 ? matrix : multiply(translation(x, y), multiply(matrix, translation(-x, -y)));
}

function transformFunction(name: string, numbers: readonly number[]): Matrix | null {
  const [a, b, c, d, e, f] = numbers;
  switch (`${name} ${numbers.length}`) {
    case 'matrix 6':
      return { a, b, c, d, e, f };
    case 'translate 1':
    case 'translate 2':
      return translation(a, b ?? 0);
    case 'scale 1':
    case 'scale 2':
      return scaling(a, b ?? a);
    case 'rotate 1':
    case 'rotate 3':
      return around(rotation(a), b ?? 0, c ?? 0);
    case 'skewX 1':
      return { ...IDENTITY, c: Math.tan((a * Math.PI) / 180) };
    case 'skewY 1':
      return { ...IDENTITY, b: Math.tan((a * Math.PI) / 180) };
    default:
      return null;
  }
}

function isNumberList(text: string): boolean {
  return !/[^\d\s,.eE+-]|^\s*,|,\s*(,|$)/.test(text);
}

/** A list with an error transforms nothing. https://drafts.csswg.org/css-transforms-1/#svg-syntax */
export function parseTransformList(text: string | null): Matrix {
  let matrix = IDENTITY;
  if (text === null) return matrix;
  for (const [, name, numbers] of text.matchAll(/[\s,]*([a-z]+)\s*\(([^()]*)\)/giy)) {
    const step = isNumberList(numbers) ? transformFunction(name, parseSvgNumbers(numbers)) : null;
    if (step === null) return IDENTITY;
    matrix = multiply(matrix, step);
  }
  return matrix;
}

/** https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform */
export function fitViewBox(viewBox: Rect, viewport: Rect, preserveAspectRatio: string | null): Matrix {
  const text = preserveAspectRatio ?? '';
  if (text.includes('none')) return rectToRect(viewBox, viewport);
  const scale = (text.includes('slice') ? Math.max : Math.min)(
    viewport.width / viewBox.width,
    viewport.height / viewBox.height,
  );
  const shareOf = (axis: string): number => (text.includes(`${axis}Min`) ? 0 : text.includes(`${axis}Max`) ? 1 : 0.5);
  const e = viewport.x + shareOf('x') * (viewport.width - viewBox.width * scale) - viewBox.x * scale;
  const f = viewport.y + shareOf('Y') * (viewport.height - viewBox.height * scale) - viewBox.y * scale;
  return { a: scale, b: 0, c: 0, d: scale, e, f };
}

export function atOrigin({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

/** From the unit square to a bounding box. */
export function boundingBoxUnits({ x, y, width, height }: Rect): Matrix {
  return { a: width, b: 0, c: 0, d: height, e: x, f: y };
}

/** A length of a gradient, pattern, mask or filter: in user units, or as a fraction of the bounding box. */
export function lengthInUnits(
  node: SvgNode,
  text: string | null,
  initial: string,
  axis: Axis,
  isRelative: boolean,
): number {
  const length = parseSvgLength(text, node.style) ?? parseSvgLength(initial, node.style) ?? 0;
  return isRelative ? resolveLength(length, 1) : node.resolve(length, axis);
}

/** The region of a mask, filter or pattern. `bounds` is null where the attributes are in user units. */
export function regionOf(
  node: SvgNode,
  attribute: (name: string) => string | null,
  initial: readonly [offset: string, size: string],
  bounds: Rect | null,
): Rect {
  const read = (name: string, fallback: string, axis: 'width' | 'height'): number =>
    lengthInUnits(node, attribute(name), fallback, axis, bounds !== null) * (bounds?.[axis] ?? 1);
  return {
    x: (bounds?.x ?? 0) + read('x', initial[0], 'width'),
    y: (bounds?.y ?? 0) + read('y', initial[0], 'height'),
    width: read('width', initial[1], 'width'),
    height: read('height', initial[1], 'height'),
  };
}
