/** https://drafts.fxtf.org/filter-effects-1/#FilterElement */
import { isEmpty, type Rect } from '../../base/geometry.js';
import { parseSvgNumbers } from '../../boxes/replaced/svg.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { FilterFunction } from '../../css/values/computed/effects.js';
import { rectShape } from '../builder.js';
import type { Filter } from '../display-list.js';
import { filtersOf } from '../effects/filters.js';
import { limitBlur } from '../limits.js';
import { regionOf } from './coordinates.js';
import type { SvgNode } from './node.js';
import { filteredImage } from './serialize.js';

/** A primitive that the display list has a filter for, or null. */
function simpleFilterOf(primitive: SvgNode): Filter | null {
  const { element, style, drawing } = primitive;
  const isShadow = primitive.name === 'feDropShadow';
  const number = (name: string): number => parseSvgNumbers(element.attribute(name))[0] ?? (isShadow ? 2 : 0);
  const sigma = limitBlur(Math.max(0, number('stdDeviation')), drawing.document.page.job);
  if ((element.attribute('in') ?? 'SourceGraphic') !== 'SourceGraphic') return null;
  if (primitive.name === 'feGaussianBlur') return { kind: 'blur', amount: sigma };
  const color = resolveColor(style.floodColor, style.color);
  const faded = { ...color, alpha: color.alpha * style.floodOpacity };
  return isShadow ? { kind: 'drop-shadow', x: number('dx'), y: number('dy'), sigma, color: faded } : null;
}

function withFilterElement(node: SvgNode, filter: SvgNode, bounds: () => Rect, paint: () => void): void {
  const { list } = node.drawing;
  const { element } = filter;
  const box = element.attribute('filterUnits') === 'userSpaceOnUse' ? null : bounds();
  const region = regionOf(filter, (name) => element.attribute(name), ['-10%', '120%'], box);
  const primitives = filter.children().filter(({ name }) => name.startsWith('fe'));
  if (isEmpty(region) || primitives.length === 0) return;
  const simple = primitives.length === 1 ? simpleFilterOf(primitives[0]) : null;
  if (simple !== null) return list.clip(rectShape(region), () => list.layer({ filters: [simple] }, paint));
  const image = filteredImage(filter, region, list.record(paint));
  if (image !== null)
    return list.add({ kind: 'image', image, rect: region, placement: region, viewport: region, sampling: 'smooth' });
  node.warnUnsupported(
    'On text, images, patterns and masks, only an SVG filter of one blur or drop shadow is applied.',
  );
  paint();
}

function withFilterStep(node: SvgNode, step: FilterFunction, bounds: () => Rect, paint: () => void): void {
  const { list, document } = node.drawing;
  if (step.kind !== 'url') return list.layer({ filters: filtersOf([step], node.style, document.page.job) }, paint);
  const filter = node.reference(step.url);
  if (filter?.name === 'filter') withFilterElement(node, filter, bounds, paint);
  else paint();
}

export function withFilters(node: SvgNode, bounds: () => Rect, paint: () => void): void {
  const { list } = node.drawing;
  let items = list.record(paint);
  const replay = (): void => items.forEach((item) => list.add(item));
  for (const step of node.style.filter) items = list.record(() => withFilterStep(node, step, bounds, replay));
  replay();
}
