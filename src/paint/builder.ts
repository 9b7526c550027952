import type { Rect } from '../base/geometry.js';
import type { DisplayItem, LayerEffects, Paint, Radii, RectShape, Shape, Stroke } from './display-list.js';
import type { Matrix } from './matrix.js';

const PLAIN_STROKE: Stroke = { width: 1, cap: 'butt', join: 'miter', miterLimit: 4, dashes: [], dashOffset: 0 };

export function rectShape(rect: Rect, radii: Radii | null = null): RectShape {
  return { kind: 'rect', rect, radii };
}

export function ellipseShape(rect: Rect): RectShape {
  const radius = { x: rect.width / 2, y: rect.height / 2 };
  return rectShape(rect, [radius, radius, radius, radius]);
}

function isInvisible(paint: Paint): boolean {
  return paint.kind === 'color' && paint.alpha === 0;
}

/** Collects display items. A group takes what its callback adds, and is left out if that is nothing. */
export class DisplayListBuilder {
  /** What has been added at the current level. */
  items: DisplayItem[] = [];

  add(item: DisplayItem): void {
    this.items.push(item);
  }

  addAll(items: readonly DisplayItem[]): void {
    for (const item of items) this.items.push(item);
  }

  /** The items that `paint` adds, which do not go into the list. */
  record(paint: () => void): DisplayItem[] {
    const outer = this.items;
    const inner: DisplayItem[] = [];
    this.items = inner;
    paint();
    this.items = outer;
    return inner;
  }

  fill(shape: Shape, paint: Paint, antialias: boolean = true): void {
    if (!isInvisible(paint)) this.add({ kind: 'fill', shape, paint, antialias });
  }

  fillRect(rect: Rect, paint: Paint): void {
    if (rect.width > 0 && rect.height > 0) this.fill(rectShape(rect), paint);
  }

  stroke(shape: Shape, paint: Paint, options: Partial<Stroke>, antialias: boolean = true): void {
    const stroke = { ...PLAIN_STROKE, ...options };
    if (stroke.width > 0 && !isInvisible(paint)) this.add({ kind: 'stroke', shape, paint, stroke, antialias });
  }

  /** A null shape clips nothing. */
  clip(shape: Shape | null, paint: () => void, antialias: boolean = true): void {
    if (shape === null) return paint();
    const items = this.record(paint);
    if (items.length > 0) this.add({ kind: 'clip', shape, outside: false, antialias, items });
  }

  clipOut(shape: Shape, paint: () => void, antialias: boolean = true): void {
    const items = this.record(paint);
    if (items.length > 0) this.add({ kind: 'clip', shape, outside: true, antialias, items });
  }

  transform(matrix: Matrix, paint: () => void): void {
    const items = this.record(paint);
    if (items.length > 0) this.add({ kind: 'transform', matrix, items });
  }

  layer(effects: Partial<LayerEffects>, paint: () => void): void {
    const { filters = [], mask = null, opacity = 1, compositing = 'normal', extent = null } = effects;
    const items = this.record(paint);
    const erases = compositing === 'source-in' || compositing === 'source-out' || compositing === 'destination-in';
    if (items.length > 0 || erases) this.add({ kind: 'layer', filters, mask, opacity, compositing, extent, items });
  }
}
