/** What a box paints under its content: shadows, background and border. */
import { isEmpty, type Sides } from '../base/geometry.js';
import { resolveColor } from '../css/values/computed/color.js';
import { hasBackground, hasImages, paintBackground } from './background/background.js';
import { boxBackgroundArea, type BorderCover } from './background/box-background.js';
import { paintInnerShadows, paintOuterShadows, shadowReach } from './background/box-shadow.js';
import { borderImageOutsets, hasBorderImage, paintBorderImage } from './border/border-image.js';
import { paintBorder } from './border/border.js';
import { borderEdges, isBroken, type Edge } from './border/edge.js';
import { rectShape, type DisplayListBuilder } from './builder.js';
import type { Surroundings } from './context.js';
import { paintControl } from './controls/paint-control.js';
import type { RectShape } from './display-list.js';
import { hasCollapsedBorders, PaintedBox } from './painted-box.js';
import { insetShape } from './radii.js';
import { inflateRect, intersects, mapSides, offsetRect, SIDES } from './rects.js';
import { snapRect } from './snap.js';

function hasBorder({ fragment: { border }, box }: PaintedBox): boolean {
  return border.top + border.right + border.bottom + border.left > 0 && !hasCollapsedBorders(box);
}

function hidesOuterEdge({ width, style, color }: Edge): boolean {
  return width > 0 && color.alpha === 1 && !isBroken(style);
}

/**
 * Two anti-aliased edges along one curve let the lower colour bleed through. Chromium: under an opaque border the
 * background stops half way; otherwise all is drawn square in a layer, which is clipped once. Null asks for that layer.
 */
function coverOf({ style }: PaintedBox, outer: RectShape, edges: Sides<Edge> | null): BorderCover | null {
  if (edges === null) {
    const layers = style.backgroundImage.length + (resolveColor(style.backgroundColor, style.color).alpha > 0 ? 1 : 0);
    return outer.radii !== null && layers > 1 && hasImages(style.backgroundImage)
      ? null
      : { shape: outer, isOpaque: false };
  }
  const isDouble = SIDES.some((side) => edges[side].style === 'double');
  if (outer.radii === null) {
    const isOpaque = SIDES.every((side) => edges[side].width === 0 || hidesOuterEdge(edges[side]));
    return { shape: outer, isOpaque: isOpaque && !isDouble && style.borderImageSource === 'none' };
  }
  if (!SIDES.every((side) => hidesOuterEdge(edges[side]))) return null;
  const insets = mapSides((side) => edges[side].width / (isDouble ? 6 : 2));
  return { shape: insetShape(outer, insets), isOpaque: false };
}

function paintBackgroundAndBorder(list: DisplayListBuilder, box: PaintedBox, around: Surroundings): void {
  const { style, fragment } = box;
  const outer = box.shapeAt('border-box');
  const edges = hasBorder(box) ? borderEdges(style, fragment.border) : null;
  const fills = hasBackground(style) && box.box !== around.tree.canvasBackgroundSource && !isEmpty(outer.rect);
  const cover = fills ? coverOf(box, outer, edges) : { shape: outer, isOpaque: false };
  const paint = (): void => {
    const square = { shape: rectShape(outer.rect), isOpaque: false };
    if (fills) paintBackground(list, style, boxBackgroundArea(list, box, around, cover ?? square));
    if (style.boxShadow.length > 0) paintInnerShadows(list, box);
    if (edges === null || hasBorderImage(box)) return;
    paintBorderAroundLegend(list, box, () =>
      paintBorder(list, { outer, inner: box.shapeAt('padding-box'), edges, isClipped: cover === null }),
    );
  };
  if (cover === null) list.clip(outer, () => list.layer({}, paint));
  else paint();
  if (hasBorderImage(box)) paintBorderAroundLegend(list, box, () => paintBorderImage(list, box));
}

/** https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements */
function paintBorderAroundLegend(list: DisplayListBuilder, { fragment, rect }: PaintedBox, paint: () => void): void {
  const { decorations } = fragment;
  if (decorations?.kind !== 'fieldset') return paint();
  const origin = { x: rect.x - decorations.borderRect.x, y: rect.y - decorations.borderRect.y };
  list.clipOut(rectShape(snapRect(offsetRect(decorations.legend, origin))), paint);
}

/** A table is decorated without its captions, and a fieldset from the middle of its legend. */
export function decoratedPart(box: PaintedBox): PaintedBox {
  const { decorations } = box.fragment;
  if (decorations?.kind === 'table') return new PaintedBox(box.fragment, offsetRect(decorations.gridRect, box.rect));
  if (decorations?.kind !== 'fieldset') return box;
  return new PaintedBox(box.fragment, offsetRect(decorations.borderRect, box.rect));
}

function decorationsShow({ style, rect }: PaintedBox, { visible }: Surroundings): boolean {
  if (intersects(rect, visible)) return true;
  const outsets = style.borderImageSource === 'none' ? [] : Object.values(borderImageOutsets(style));
  return intersects(inflateRect(rect, Math.max(shadowReach(style.boxShadow), ...outsets) + 1), visible);
}

export function paintDecorations(list: DisplayListBuilder, whole: PaintedBox, around: Surroundings): void {
  const { style, fragment } = whole;
  const { control } = whole.box;
  const isBare = !hasBackground(style) && !hasBorder(whole) && style.borderImageSource === 'none';
  if ((isBare && style.boxShadow.length === 0 && control === null) || !decorationsShow(whole, around)) return;
  const box = decoratedPart(whole);
  if (style.boxShadow.length > 0) paintOuterShadows(list, box, box.box !== around.tree.canvasBackgroundSource);
  if (control === null || control.kind === 'styled-menu-list') paintBackgroundAndBorder(list, box, around);
  if (control !== null) paintControl(list, fragment, box.rect);
}
