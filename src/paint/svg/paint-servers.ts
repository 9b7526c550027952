/** https://svgwg.org/svg2-draft/pservers.html */
import type { Color } from '../../base/color.js';
import { clamp, isEmpty, type Rect } from '../../base/geometry.js';
import { svgHrefOf } from '../../boxes/image-sources.js';
import { parseViewBox } from '../../boxes/replaced/svg.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { SvgPaint } from '../../css/values/computed/effects.js';
import type { GradientGeometry, GradientStop, Paint } from '../display-list.js';
import { IDENTITY, invert, mapRect, type Matrix, multiply, scaling, translation } from '../matrix.js';
import { cornersOf } from '../rects.js';
import { atOrigin, boundingBoxUnits, fitViewBox, lengthInUnits, parseTransformList, regionOf } from './coordinates.js';
import type { Axis, SvgNode } from './node.js';

const MAX_PERIODS = 200;

/** A gradient or pattern, with those that it takes missing attributes and content from. */
class Template {
  private readonly chain: SvgNode[] = [];

  constructor(readonly node: SvgNode) {
    for (let link: SvgNode | null = node; link !== null; link = link.reference(svgHrefOf(link.element)))
      this.chain.push(link);
  }

  readonly attribute = (name: string): string | null =>
    this.chain.map(({ element }) => element.attribute(name)).find((value) => value !== null) ?? null;

  /** The first in the chain that has child elements. */
  get content(): SvgNode {
    return this.chain.find(({ element }) => element.children.some(({ kind }) => kind === 'element')) ?? this.node;
  }
}

function faded(color: Color, opacity: number): Color {
  return opacity === 1 ? color : { ...color, alpha: color.alpha * opacity };
}

function stopsOf(template: Template, opacity: number): GradientStop[] {
  let offset = 0;
  const stops = template.content.children().filter(({ name }) => name === 'stop');
  return stops.map((stop) => {
    const { stopColor, stopOpacity, color } = stop.style;
    offset = clamp(lengthInUnits(stop, stop.element.attribute('offset'), '0', 'width', true), offset, 1);
    return { offset, color: faded(resolveColor(stopColor, color), stopOpacity * opacity) };
  });
}

type SvgGradient = Exclude<GradientGeometry, { kind: 'conic' }>;

function geometryOf(template: Template, isRelative: boolean): SvgGradient {
  const read = (name: string, initial: string, axis: Axis): number =>
    lengthInUnits(template.node, template.attribute(name), initial, axis, isRelative);
  if (template.node.name === 'linearGradient') {
    const from = { x: read('x1', '0', 'width'), y: read('y1', '0', 'height') };
    return { kind: 'linear', from, to: { x: read('x2', '100%', 'width'), y: read('y2', '0', 'height') } };
  }
  const to = { x: read('cx', '50%', 'width'), y: read('cy', '50%', 'height') };
  const from = {
    x: template.attribute('fx') === null ? to.x : read('fx', '50%', 'width'),
    y: template.attribute('fy') === null ? to.y : read('fy', '50%', 'height'),
  };
  return {
    kind: 'radial',
    from,
    fromRadius: Math.max(0, read('fr', '0', 'diagonal')),
    to,
    toRadius: read('r', '50%', 'diagonal'),
  };
}

function lengthOf(geometry: SvgGradient): number {
  const { from, to } = geometry;
  return geometry.kind === 'radial' ? geometry.toRadius : Math.hypot(to.x - from.x, to.y - from.y);
}

/** Stretches a gradient over enough periods to cover `area`. https://svgwg.org/svg2-draft/pservers.html#LinearGradientElementSpreadMethodAttribute */
function spread(
  geometry: SvgGradient,
  stops: GradientStop[],
  area: Rect,
  reflects: boolean,
): [SvgGradient, GradientStop[]] {
  const { from, to } = geometry;
  const reach = Math.max(...cornersOf(area).map(({ x, y }) => Math.hypot(x - from.x, y - from.y)));
  const last = Math.min(MAX_PERIODS, Math.ceil(reach / lengthOf(geometry)) + 1);
  const first = geometry.kind === 'linear' ? -last : 0;
  const period = [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }];
  const mirrored = period.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
  const repeated = Array.from({ length: last - first }, (_, index) =>
    (reflects && (first + index) % 2 !== 0 ? mirrored : period).map(({ offset, color }) => ({
      offset: (index + offset) / (last - first),
      color,
    })),
  );
  const pointAt = (t: number): SvgGradient['to'] => ({
    x: from.x + (to.x - from.x) * t,
    y: from.y + (to.y - from.y) * t,
  });
  const ends = { from: pointAt(first), to: pointAt(last) };
  if (geometry.kind === 'linear') return [{ ...geometry, ...ends }, repeated.flat()];
  return [
    { ...geometry, ...ends, toRadius: geometry.fromRadius + (geometry.toRadius - geometry.fromRadius) * last },
    repeated.flat(),
  ];
}

function gradientOf(template: Template, opacity: number, bounds: Rect): Paint | null {
  const isRelative = template.attribute('gradientUnits') !== 'userSpaceOnUse';
  const stops = stopsOf(template, opacity);
  const units = isRelative ? boundingBoxUnits(bounds) : IDENTITY;
  const transform = multiply(units, parseTransformList(template.attribute('gradientTransform')));
  const inverse = invert(transform);
  if (stops.length === 0 || inverse === null) return null;
  const geometry = geometryOf(template, isRelative);
  if (stops.length === 1 || lengthOf(geometry) <= 0) return stops[stops.length - 1].color;
  const method = template.attribute('spreadMethod');
  if (method !== 'repeat' && method !== 'reflect') return { kind: 'gradient', geometry, stops, transform };
  const [wide, repeated] = spread(geometry, stops, mapRect(inverse, bounds), method === 'reflect');
  return { kind: 'gradient', geometry: wide, stops: repeated, transform };
}

function patternOf(template: Template, opacity: number, bounds: Rect): Paint | null {
  const { node, attribute } = template;
  const tile = regionOf(node, attribute, ['0', '0'], attribute('patternUnits') === 'userSpaceOnUse' ? null : bounds);
  const viewBox = parseViewBox(attribute('viewBox'));
  if (isEmpty(tile) || (viewBox !== null && isEmpty(viewBox))) return null;
  const units: Matrix =
    attribute('patternContentUnits') === 'objectBoundingBox' ? scaling(bounds.width, bounds.height) : IDENTITY;
  const inner = viewBox ? fitViewBox(viewBox, atOrigin(tile), attribute('preserveAspectRatio')) : units;
  const { list, paint } = node.drawing;
  const paintContent = (): void => list.transform(inner, () => template.content.children().forEach(paint));
  const items = list.record(() => (opacity === 1 ? paintContent() : list.layer({ opacity }, paintContent)));
  const transform = multiply(parseTransformList(attribute('patternTransform')), translation(tile.x, tile.y));
  return { kind: 'pattern', tile: atOrigin(tile), items, transform, sampling: 'smooth' };
}

/** What a `fill` or `stroke` comes to; null if nothing is drawn. https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint */
export function paintOf(node: SvgNode, paint: SvgPaint, opacity: number, boundsOf: () => Rect | null): Paint | null {
  if (paint === 'none') return null;
  if (paint.kind !== 'url') return faded(resolveColor(paint, node.style.color), opacity);
  const server = node.reference(paint.url);
  const create = server?.name === 'pattern' ? patternOf : server?.name.endsWith('Gradient') ? gradientOf : null;
  const bounds = boundsOf();
  const served = server && bounds && create?.(new Template(server), opacity, bounds);
  return served ?? paintOf(node, paint.fallback, opacity, boundsOf);
}
