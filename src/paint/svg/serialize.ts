/**
 * The display list has no filter graphs, but the canvas's SVG loader does. This writes a filter and the items under it
 * as an SVG image. Only numbers and plain words of the page reach that image, so it can refer to nothing outside.
 */
import type { Color } from '../../base/color.js';
import { clamp, type Rect } from '../../base/geometry.js';
import { contentKeyOf } from '../../resources/content-key.js';
import type { ImageResource } from '../../resources/image.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { DisplayItem, Paint, Shape, StrokeItem } from '../display-list.js';
import { IDENTITY, type Matrix } from '../matrix.js';
import type { SvgNode } from './node.js';
import { asPath } from './shapes.js';

type Attributes = Readonly<Record<string, string | number>>;

const PLAIN_VALUE = /^[\w\s.,%#+-]*$/;

function tag(name: string, attributes: Attributes, content: string = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

function rgbOf({ r, g, b }: Color): string {
  return `rgb(${[r, g, b].map((channel) => Math.round(clamp(channel, 0, 1) * 255)).join()})`;
}

function matrixOf({ a, b, c, d, e, f }: Matrix): string {
  return `matrix(${[a, b, c, d, e, f].join()})`;
}

function strokeAttributes({ stroke }: StrokeItem): Attributes {
  return {
    fill: 'none',
    'stroke-width': stroke.width,
    'stroke-linecap': stroke.cap,
    'stroke-linejoin': stroke.join,
    'stroke-miterlimit': stroke.miterLimit,
    'stroke-dasharray': stroke.dashes.join() || 'none',
    'stroke-dashoffset': stroke.dashOffset,
  };
}

function pathDataOf(shape: Shape): string {
  if (shape.kind === 'ring') return pathDataOf(shape.outer) + pathDataOf(shape.inner);
  if (shape.kind === 'polygon') return `M${shape.points.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;
  return asPath(shape, false).data;
}

class ItemWriter {
  readonly definitions: string[] = [];
  /** False once it has met something that it cannot write. */
  isComplete: boolean = true;

  write(items: readonly DisplayItem[]): string {
    return items.map((item) => this.writeItem(item)).join('');
  }

  private writeItem(item: DisplayItem): string {
    if (item.kind === 'fill') return this.writeShape(item.shape, this.paintAttributes('fill', item.paint));
    if (item.kind === 'stroke')
      return this.writeShape(item.shape, { ...strokeAttributes(item), ...this.paintAttributes('stroke', item.paint) });
    if (item.kind === 'transform') return tag('g', { transform: matrixOf(item.matrix) }, this.write(item.items));
    if (item.kind === 'clip' && !item.outside)
      return tag(
        'g',
        { 'clip-path': this.define('clipPath', {}, this.writeShape(item.shape, {})) },
        this.write(item.items),
      );
    if (item.kind === 'layer' && item.mask === null && item.filters.length === 0)
      return tag('g', { opacity: item.opacity }, this.write(item.items));
    return this.giveUp();
  }

  private writeShape(shape: Shape, attributes: Attributes): string {
    const data = pathDataOf(shape);
    if (!PLAIN_VALUE.test(data)) return this.giveUp();
    const rule = 'fillRule' in shape ? shape.fillRule : 'evenodd';
    const transform = matrixOf((shape.kind === 'path' && shape.transform) || IDENTITY);
    return tag('path', { d: data, transform, 'fill-rule': rule, 'clip-rule': rule, ...attributes });
  }

  private paintAttributes(property: 'fill' | 'stroke', paint: Paint): Attributes {
    if (paint.kind === 'color') return { [property]: rgbOf(paint), [`${property}-opacity`]: paint.alpha };
    if (paint.kind === 'pattern' || paint.geometry.kind === 'conic') return { [property]: this.giveUp() };
    const { geometry } = paint;
    const { from, to } = geometry;
    const stops = paint.stops.map(({ offset, color }) =>
      tag('stop', { offset, 'stop-color': rgbOf(color), 'stop-opacity': color.alpha }),
    );
    const placement: Attributes =
      geometry.kind === 'linear'
        ? { x1: from.x, y1: from.y, x2: to.x, y2: to.y }
        : { fx: from.x, fy: from.y, cx: to.x, cy: to.y, r: geometry.toRadius };
    const space = { gradientUnits: 'userSpaceOnUse', gradientTransform: matrixOf(paint.transform ?? IDENTITY) };
    return { [property]: this.define(`${geometry.kind}Gradient`, { ...placement, ...space }, stops.join('')) };
  }

  define(name: string, attributes: Attributes, content: string): string {
    const id = `d${this.definitions.length}`;
    this.definitions.push(tag(name, { ...attributes, id }, content));
    return `url(#${id})`;
  }

  private giveUp(): string {
    this.isComplete = false;
    return '';
  }
}

function plainAttributes({ element }: SvgNode): Attributes {
  const plain = element.attributes.filter(
    ({ name, value }) => /^(?!href|id|xmlns)[a-z][\w-]*$/i.test(name) && PLAIN_VALUE.test(value),
  );
  return Object.fromEntries(plain.map(({ name, value }) => [name, value]));
}

function writePrimitive(node: SvgNode): string {
  if (!/^fe[A-Za-z]+$/.test(node.name) || node.name === 'feImage') return '';
  const { floodColor, floodOpacity, color } = node.style;
  const flood = resolveColor(floodColor, color);
  const attributes = {
    ...plainAttributes(node),
    'flood-color': rgbOf(flood),
    'flood-opacity': flood.alpha * floodOpacity,
  };
  // The loader does not convert a flood's colour, so it must be told that the result is in sRGB.
  const space: Attributes = node.name === 'feFlood' ? { 'color-interpolation-filters': 'sRGB' } : {};
  return tag(node.name, { ...attributes, ...space }, node.children().map(writePrimitive).join(''));
}

/** An image of `region`, or null if the items hold something that cannot be written. */
export function filteredImage(filter: SvgNode, region: Rect, items: readonly DisplayItem[]): ImageResource | null {
  const writer = new ItemWriter();
  const content = writer.write(items);
  if (!writer.isComplete) return null;
  const { x, y, width, height } = region;
  const attributes = { ...plainAttributes(filter), filterUnits: 'userSpaceOnUse', x, y, width, height };
  const url = writer.define('filter', attributes, filter.children().map(writePrimitive).join(''));
  // A filter can paint where there is nothing, but the loader skips an empty group.
  const backdrop = tag('rect', { x, y, width, height, 'fill-opacity': 0 });
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `${x} ${y} ${width} ${height}` };
  const bytes = Buffer.from(
    tag('svg', root, tag('defs', {}, writer.definitions.join('')) + tag('g', { filter: url }, content + backdrop)),
  );
  const contentKey = contentKeyOf(bytes);
  return {
    url: `#${filter.element.id}`,
    contentKey,
    format: 'svg',
    bytes,
    natural: { width, height, ratio: width / height },
  };
}
