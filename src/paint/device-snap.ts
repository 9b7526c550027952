/** At a fractional scale, whole CSS pixels fall between device pixels. This moves straight edges onto the latter. */
import { insetRect, type Point, type Rect } from '../base/geometry.js';
import { rectShape } from './builder.js';
import type { DisplayItem, RectShape, Shape, StrokeItem } from './display-list.js';
import { isTranslation, mapRect, rectToRect } from './matrix.js';
import { inflateRect } from './rects.js';

class DeviceGrid {
  constructor(
    /** A point that lies on the corner of a device pixel. */
    private readonly origin: Point,
    private readonly scale: number,
  ) {}

  items(items: readonly DisplayItem[]): DisplayItem[] {
    return items.map((item) => this.item(item));
  }

  private item(item: DisplayItem): DisplayItem {
    switch (item.kind) {
      case 'fill':
      case 'shadow':
        return { ...item, shape: this.shape(item.shape) };
      case 'stroke':
        return this.stroke(item);
      case 'backdrop':
        return { ...item, shape: this.rectShape(item.shape) };
      case 'image': {
        const rect = this.rect(item.rect);
        return { ...item, rect, placement: mapRect(rectToRect(item.rect, rect), item.placement) };
      }
      case 'clip':
        return { ...item, shape: this.shape(item.shape), items: this.items(item.items) };
      case 'layer':
        return { ...item, mask: item.mask && this.items(item.mask), items: this.items(item.items) };
      case 'transform': {
        if (!isTranslation(item.matrix)) return item;
        const origin = { x: this.origin.x - item.matrix.e, y: this.origin.y - item.matrix.f };
        return { ...item, items: new DeviceGrid(origin, this.scale).items(item.items) };
      }
      default:
        return item;
    }
  }

  private point({ x, y }: Point): Point {
    const { origin, scale } = this;
    return {
      x: origin.x + Math.round((x - origin.x) * scale) / scale,
      y: origin.y + Math.round((y - origin.y) * scale) / scale,
    };
  }

  /** Lines of one width stay alike wherever they lie, and none vanishes. */
  private lineWidth(width: number): number {
    return width <= 0 ? 0 : Math.max(1, Math.floor(width * this.scale)) / this.scale;
  }

  private rect(rect: Rect): Rect {
    const { x, y } = this.point(rect);
    const far = this.point({ x: rect.x + rect.width, y: rect.y + rect.height });
    const length = (snapped: number, own: number): number =>
      own <= 1 || snapped === 0 ? this.lineWidth(own) : snapped;
    return { x, y, width: length(far.x - x, rect.width), height: length(far.y - y, rect.height) };
  }

  private rectShape({ rect, radii }: RectShape): RectShape {
    return rectShape(this.rect(rect), radii);
  }

  private shape(shape: Shape): Shape {
    if (shape.kind === 'rect') return this.rectShape(shape);
    if (shape.kind === 'polygon') return { ...shape, points: shape.points.map((point) => this.point(point)) };
    if (shape.kind === 'path') return shape;
    const [from, to] = [shape.outer.rect, shape.inner.rect];
    const outer = this.rectShape(shape.outer);
    const inner = insetRect(outer.rect, {
      top: this.lineWidth(to.y - from.y),
      right: this.lineWidth(from.x + from.width - to.x - to.width),
      bottom: this.lineWidth(from.y + from.height - to.y - to.height),
      left: this.lineWidth(to.x - from.x),
    });
    return { kind: 'ring', outer, inner: rectShape(inner, shape.inner.radii) };
  }

  private stroke(item: StrokeItem): StrokeItem {
    const { shape, stroke } = item;
    if (shape.kind !== 'rect') return item;
    const width = this.lineWidth(stroke.width);
    const rect = inflateRect(this.rect(inflateRect(shape.rect, stroke.width / 2)), -width / 2);
    return { ...item, shape: rectShape(rect, shape.radii), stroke: { ...stroke, width } };
  }
}

/** `origin` is the corner of the picture. Text needs nothing: the canvas puts each baseline on a device pixel. */
export function snapToDevice(items: readonly DisplayItem[], origin: Point, scale: number): DisplayItem[] {
  return new DeviceGrid(origin, scale).items(items);
}
