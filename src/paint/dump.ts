import type { Color } from '../base/color.js';
import type { Rect } from '../base/geometry.js';
import type { DisplayItem, DisplayList, Filter, LayerItem, Paint, Shape } from './display-list.js';

function number(value: number): string {
  return String(Number(value.toFixed(3)));
}

function rectText({ x, y, width, height }: Rect): string {
  return `${number(width)}×${number(height)} at ${number(x)},${number(y)}`;
}

function colorText({ r, g, b, alpha }: Color): string {
  const hex = (level: number): string =>
    Math.round(Math.max(0, Math.min(1, level)) * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${hex(r)}${hex(g)}${hex(b)}${alpha < 1 ? hex(alpha) : ''}`;
}

function shapeText(shape: Shape): string {
  switch (shape.kind) {
    case 'rect': {
      const radii = shape.radii?.map(({ x, y }) => (x === y ? number(x) : `${number(x)}/${number(y)}`));
      return rectText(shape.rect) + (radii ? ` round ${radii.join(' ')}` : '');
    }
    case 'ring':
      return `${shapeText(shape.outer)} less ${shapeText(shape.inner)}`;
    case 'polygon':
      return `polygon ${shape.points.map(({ x, y }) => `${number(x)},${number(y)}`).join(' ')}`;
    case 'path':
      return `path ${shape.data.length > 60 ? `${shape.data.slice(0, 60)}…` : shape.data}`;
  }
}

function paintText(paint: Paint): string {
  if (paint.kind === 'color') return colorText(paint);
  if (paint.kind === 'pattern')
    return `pattern ${rectText({ x: paint.transform.e, y: paint.transform.f, ...paint.tile })}`;
  const { stops } = paint;
  return `${paint.geometry.kind} gradient ${colorText(stops[0].color)} to ${colorText(stops[stops.length - 1].color)}`;
}

function filterText(filter: Filter): string {
  return 'amount' in filter ? `${filter.kind}(${number(filter.amount)})` : filter.kind;
}

function layerText({ filters, mask, opacity, compositing }: LayerItem): string {
  const effects = [
    ...filters.map(filterText),
    mask && 'masked',
    opacity < 1 && `opacity ${number(opacity)}`,
    compositing !== 'normal' && compositing,
  ];
  return ['layer', ...effects.filter(Boolean)].join(' ');
}

function itemText(item: DisplayItem): string {
  switch (item.kind) {
    case 'fill':
      return `fill ${shapeText(item.shape)} ${paintText(item.paint)}`;
    case 'stroke':
      return `stroke ${shapeText(item.shape)} ${paintText(item.paint)} width ${number(item.stroke.width)}`;
    case 'shadow':
      return `shadow ${shapeText(item.shape)} ${colorText(item.color)} sigma ${number(item.sigma)}`;
    case 'image':
      return `image ${rectText(item.rect)} ${item.image.url.slice(0, 80)}`;
    case 'text':
      return `text ${JSON.stringify(item.text)} at ${number(item.origin.x)},${number(item.origin.y)}`;
    case 'backdrop':
      return `backdrop ${shapeText(item.shape)} ${item.filters.map(filterText).join(' ')}`;
    case 'clip':
      return `clip ${item.outside ? 'out ' : ''}${shapeText(item.shape)}`;
    case 'transform': {
      const { a, b, c, d, e, f } = item.matrix;
      return `transform ${[a, b, c, d, e, f].map(number).join(' ')}`;
    }
    case 'projection':
      return `projection ${item.matrix.map(number).join(' ')}`;
    case 'layer':
      return layerText(item);
  }
}

/** One line for each item, with groups indented. */
export function dumpDisplayList({ area, scale, background, items }: DisplayList): string {
  const lines = [`picture ${rectText(area)} scale ${scale} ${colorText(background)}`];
  const visit = (item: DisplayItem, indent: string): void => {
    lines.push(indent + itemText(item));
    if ('items' in item) for (const child of item.items) visit(child, `${indent}  `);
  };
  for (const item of items) visit(item, '  ');
  return `${lines.join('\n')}\n`;
}
