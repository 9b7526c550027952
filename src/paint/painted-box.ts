import { insetRect, NO_SIDES, type Rect, type Sides } from '../base/geometry.js';
import type { Box } from '../boxes/box.js';
import type { BoxFragment } from '../layout/fragment.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { GeometryBox } from '../css/values/computed/effects.js';
import { rectShape } from './builder.js';
import type { Radii, RectShape } from './display-list.js';
import { fittedShape, insetRadii, mapRadii, resolveRadii, SQUARE } from './radii.js';
import { allSides, mapSides, offsetRect } from './rects.js';
import { snapRect } from './snap.js';

const ALL_EDGES: Sides<boolean> = allSides(true);

/** A fragment at its place on the page, or in the space of its nearest transformed ancestor. */
export class PaintedBox {
  readonly box: Box;
  readonly style: ComputedStyle;

  constructor(
    readonly fragment: BoxFragment,
    /** The border box, not snapped. */
    readonly rect: Rect,
  ) {
    this.box = fragment.box;
    this.style = fragment.style;
  }

  /** Which edges of the box lie in this piece of it. */
  get edges(): Sides<boolean> {
    return this.fragment.slice?.edges ?? ALL_EDGES;
  }

  /** The border box that the pieces of the box would make if joined. */
  get whole(): Rect {
    const { slice } = this.fragment;
    return slice === null ? this.rect : offsetRect(slice.whole, this.rect);
  }

  /** From the border edge in to another edge. */
  insetsTo(edge: GeometryBox): Sides {
    const { border, padding, margin } = this.fragment;
    if (edge === 'padding-box') return border;
    if (edge === 'content-box' || edge === 'fill-box') return mapSides((side) => border[side] + padding[side]);
    return edge === 'margin-box' ? mapSides((side) => -margin[side]) : NO_SIDES;
  }

  rectAt(edge: GeometryBox): Rect {
    return insetRect(this.rect, this.insetsTo(edge));
  }

  /** An edge of the box, snapped and with its rounded corners. */
  shapeAt(edge: GeometryBox): RectShape {
    const outer = fittedShape(snapRect(this.rect), this.borderRadii());
    const insets = this.insetsTo(edge);
    if (insets === NO_SIDES) return outer;
    return rectShape(snapRect(insetRect(this.rect, insets)), insetRadii(outer.radii, insets));
  }

  private borderRadii(): Radii | null {
    const { borderTopLeftRadius: a, borderTopRightRadius: b } = this.style;
    const { borderBottomRightRadius: c, borderBottomLeftRadius: d } = this.style;
    if (a.x === 0 && b.x === 0 && c.x === 0 && d.x === 0) return null;
    const radii = resolveRadii([a, b, c, d], this.rect);
    if (this.fragment.slice === null) return radii;
    const { top, right, bottom, left } = this.edges;
    const isPresent = [top && left, top && right, bottom && right, bottom && left];
    return mapRadii(radii, (radius, corner) => (isPresent[corner] ? radius : SQUARE));
  }
}

/** A table or a part of one in the collapsing borders model, where the table paints all borders. */
export function hasCollapsedBorders(box: Box): boolean {
  let table: Box | null = box;
  while (table?.kind === 'table-cell' || table?.kind === 'table-row' || table?.kind === 'table-section')
    table = table.parent;
  return table?.kind === 'table' && table.style.borderCollapse === 'collapse';
}
