/** https://drafts.csswg.org/css-values-4/#lengths and the sections after it. */
import type { Size } from '../../base/geometry.js';
import type { ComputeContext } from './specified.js';

/** What a number measures. */
export type Dimension = 'number' | 'length' | 'angle' | 'time' | 'frequency' | 'resolution' | 'flex' | 'percentage';

/** The extent of the viewport or of a container that a unit is a hundredth of. */
export type UnitAxis = 'width' | 'height' | 'inline' | 'block' | 'min' | 'max';

export type FontMetric = 'em' | 'ex' | 'ch' | 'cap' | 'ic' | 'lh';

/** What a relative length unit refers to. */
export type RelativeUnit =
  | { readonly basis: 'font' | 'root-font'; readonly metric: FontMetric }
  | { readonly basis: 'viewport' | 'container'; readonly axis: UnitAxis };

/** `size` is a multiple of px, deg, s, Hz, dppx or fr, unless it depends on the element. */
export interface Unit {
  readonly dimension: Dimension;
  readonly size: number | RelativeUnit;
}

const ABSOLUTE_UNITS: readonly (readonly [Dimension, Record<string, number>])[] = [
  ['length', { px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }],
  ['angle', { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }],
  ['time', { s: 1, ms: 0.001 }],
  ['frequency', { hz: 1, khz: 1000 }],
  ['resolution', { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }],
  ['flex', { fr: 1 }],
];
const FONT_METRICS: readonly FontMetric[] = ['em', 'ex', 'ch', 'cap', 'ic', 'lh'];
const AXES: Record<string, UnitAxis> = { w: 'width', h: 'height', i: 'inline', b: 'block', min: 'min', max: 'max' };

function unitTable(): Map<string, Unit> {
  const units = new Map<string, Unit>();
  const addLength = (name: string, size: RelativeUnit): unknown => units.set(name, { dimension: 'length', size });
  for (const [dimension, sizes] of ABSOLUTE_UNITS) {
    for (const [name, size] of Object.entries(sizes)) units.set(name, { dimension, size });
  }
  for (const metric of FONT_METRICS) {
    addLength(metric, { basis: 'font', metric });
    addLength(`r${metric}`, { basis: 'root-font', metric });
  }
  for (const [suffix, axis] of Object.entries(AXES)) {
    // With no browser around the page, the small, large and dynamic viewports are one.
    for (const prefix of ['v', 'sv', 'lv', 'dv']) addLength(prefix + suffix, { basis: 'viewport', axis });
    addLength(`cq${suffix}`, { basis: 'container', axis });
  }
  return units;
}

export const UNITS: ReadonlyMap<string, Unit> = unitTable();

/** In the canonical unit of the dimension; a length is zoomed. */
export function toCanonicalUnit(value: number, { dimension, size }: Unit, context: ComputeContext): number {
  const unzoomed = value * (typeof size === 'number' ? size : context.unitSize(size));
  return dimension === 'length' ? unzoomed * context.zoom : unzoomed;
}

/** One unit of `axis`, given the extent along each plain axis. */
export function hundredthOf(axis: UnitAxis, extent: (axis: Exclude<UnitAxis, 'min' | 'max'>) => number): number {
  if (axis === 'min') return Math.min(extent('inline'), extent('block')) / 100;
  if (axis === 'max') return Math.max(extent('inline'), extent('block')) / 100;
  return extent(axis) / 100;
}

/** What relative units mean where there is no element. */
export interface UnitBases {
  readonly fontSize: number;
  readonly rootFontSize: number;
  readonly viewport: Size;
}

/** The metrics of the default font, in em. */
const DEFAULT_FONT_METRICS: Readonly<Record<FontMetric, number>> = {
  em: 1,
  ex: 0.459,
  ch: 0.5,
  cap: 0.655,
  ic: 1,
  lh: 1.125,
};

/** A context for values that belong to no element: in conditions and descriptors. */
export function contextWithoutElement({ fontSize, rootFontSize, viewport }: UnitBases): ComputeContext {
  return {
    zoom: 1,
    unitSize: (unit) =>
      'metric' in unit
        ? (unit.basis === 'font' ? fontSize : rootFontSize) * DEFAULT_FONT_METRICS[unit.metric]
        : hundredthOf(unit.axis, (axis) => (axis === 'width' || axis === 'inline' ? viewport.width : viewport.height)),
    colorScheme: () => 'light',
    devicePixelRatio: () => 1,
    parent: () => null,
    fontSize: () => fontSize,
    isVertical: () => false,
  };
}

export const DEFAULT_CONTEXT: ComputeContext = contextWithoutElement({
  fontSize: 16,
  rootFontSize: 16,
  viewport: { width: 1280, height: 720 },
});
