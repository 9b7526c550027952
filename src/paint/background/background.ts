import { insetRect, type Rect, type Sides } from '../../base/geometry.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { VisualBox } from '../../css/values/computed/effects.js';
import type { DisplayListBuilder } from '../builder.js';
import type { RectShape } from '../display-list.js';
import { paintableImage } from '../image/image.js';
import type { Page } from '../../boxes/box.js';
import { containsRect } from '../rects.js';
import { layerValue, paintFillLayer } from './fill-layer.js';

export type BackgroundClip = ComputedStyle['backgroundClip'][number];

/** Where a background goes. Boxes, table cells and the canvas each answer in their own way. */
export interface BackgroundArea {
  readonly page: Page;
  /** The border box in which images are positioned. */
  readonly origin: Rect;
  /** What fixed images are positioned in, or null if they scroll. */
  readonly viewport: Rect | null;
  /** The border box as it would be around all scrollable content, for `background-attachment: local`. */
  scrolledOrigin?(): Rect;
  insetsTo(edge: VisualBox): Sides;
  /** Calls `paint` with the painting area, not snapped, and the shape that it must keep within. */
  within(clip: BackgroundClip, paint: (area: Rect, shape: RectShape) => void): void;
}

export function hasImages(images: ComputedStyle['backgroundImage']): boolean {
  return images.length > 1 ? images.some((image) => image !== 'none') : images[0] !== 'none';
}

export function hasBackground(style: ComputedStyle): boolean {
  return resolveColor(style.backgroundColor, style.color).alpha > 0 || hasImages(style.backgroundImage);
}

/** The edge that the background colour is clipped to. */
function bottomClipOf({ backgroundClip, backgroundImage }: ComputedStyle): BackgroundClip {
  return layerValue(backgroundClip, backgroundImage.length - 1);
}

/** Clips to a shape. Chromium: a lone tile that covers it is drawn as a fill of the shape. */
function clipToCorners(list: DisplayListBuilder, shape: RectShape, paint: () => void): void {
  if (shape.radii === null) return paint();
  const items = list.record(paint);
  const [item] = items;
  if (
    items.length === 1 &&
    item.kind === 'fill' &&
    item.paint.kind !== 'pattern' &&
    item.shape.kind === 'rect' &&
    containsRect(item.shape.rect, shape.rect)
  )
    return list.fill(shape, item.paint);
  list.clip(shape, () => list.addAll(items));
}

function paintImageLayer(list: DisplayListBuilder, style: ComputedStyle, index: number, area: BackgroundArea): void {
  const image = paintableImage(style.backgroundImage[index], style, area.page);
  if (image === null) return;
  const attachment = layerValue(style.backgroundAttachment, index);
  const scrolled = attachment === 'local' ? area.scrolledOrigin?.() : undefined;
  const clip = layerValue(style.backgroundClip, index);
  const origin = layerValue(style.backgroundOrigin, index);
  const isBottom = index === style.backgroundImage.length - 1;
  const layer = {
    image,
    size: layerValue(style.backgroundSize, index),
    position: { x: layerValue(style.backgroundPositionX, index), y: layerValue(style.backgroundPositionY, index) },
    repeat: layerValue(style.backgroundRepeat, index),
    positioningArea:
      (attachment === 'fixed' ? area.viewport : null) ?? insetRect(scrolled ?? area.origin, area.insetsTo(origin)),
  };
  area.within(scrolled && clip === 'border-box' ? 'padding-box' : clip, (paintingArea, shape) =>
    clipToCorners(list, shape, () =>
      paintFillLayer(
        list,
        { ...layer, paintingArea, fillsRoundedShape: isBottom && shape.radii !== null },
        area.page.job,
      ),
    ),
  );
}

function paintBlendedLayer(list: DisplayListBuilder, style: ComputedStyle, index: number, area: BackgroundArea): void {
  const compositing = layerValue(style.backgroundBlendMode, index);
  if (compositing === 'normal') paintImageLayer(list, style, index, area);
  else list.layer({ compositing }, () => paintImageLayer(list, style, index, area));
}

/** The colour and the last image. Under text they share one mask, so that soft edges are not covered twice. */
function paintBottomLayer(list: DisplayListBuilder, style: ComputedStyle, area: BackgroundArea): void {
  const color = resolveColor(style.backgroundColor, style.color);
  const index = style.backgroundImage.length - 1;
  const clip = bottomClipOf(style);
  if (color.alpha > 0) {
    area.within(clip, (rect, shape) => {
      list.fill(shape, color);
      if (clip === 'text') paintBlendedLayer(list, style, index, { ...area, within: (_, paint) => paint(rect, shape) });
    });
  }
  if (color.alpha === 0 || clip !== 'text') paintBlendedLayer(list, style, index, area);
}

/** https://drafts.csswg.org/css-backgrounds-3/#layering */
export function paintBackground(list: DisplayListBuilder, style: ComputedStyle, area: BackgroundArea): void {
  const paintLayers = (): void => {
    paintBottomLayer(list, style, area);
    for (let index = style.backgroundImage.length - 2; index >= 0; index--) paintBlendedLayer(list, style, index, area);
  };
  // https://drafts.fxtf.org/compositing-2/#background-blend-mode: the layers blend with each other only.
  if (style.backgroundBlendMode.some((mode) => mode !== 'normal')) list.layer({}, paintLayers);
  else paintLayers();
}
