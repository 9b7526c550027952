import { rgb, TRANSPARENT, WHITE, type Color } from '../base/color.js';
import { intersectionOf, type Rect } from '../base/geometry.js';
import type { BoxTree } from '../boxes/box.js';
import type { BoxFragment } from '../layout/fragment.js';
import { hasImages, paintBackground } from './background/background.js';
import { canvasBackgroundArea } from './background/box-background.js';

import type { Surroundings } from './context.js';
import { snapToDevice } from './device-snap.js';
import type { DisplayList } from './display-list.js';
import { collectLayers } from './order/walk.js';
import { composeLayers } from './order/compose.js';
import type { Layer } from './order/layer.js';
import { enclosingRect } from './rects.js';
import { documentSize } from './scrollable-size.js';

export interface PaintOptions {
  /** The part of the page to show. */
  readonly area: Rect;
  readonly scale: number;
  readonly omitBackground: boolean;
}

const DARK_CANVAS: Color = rgb(18, 18, 18);

/** https://drafts.csswg.org/css-color-adjust-1/#color-scheme-effect */
function baseColor({ root }: BoxTree, omitBackground: boolean): Color {
  if (omitBackground) return TRANSPARENT;
  return root?.style.usedColorScheme === 'dark' ? DARK_CANVAS : WHITE;
}

/** The canvas background is the first thing that the root paints, and takes the root's effects. */
function addCanvasBackground(viewport: Layer, around: Surroundings): void {
  const { root, canvasBackgroundSource: source } = around.tree;
  const layer = viewport.children.find(({ box }) => box === root);
  if (source === null || layer === undefined || layer.pieces.length === 0) return;
  const list = layer.decorations;
  const visible = enclosingRect(layer.visible);
  // Chromium: beyond the document there is only the colour.
  const isBounded = hasImages(source.style.backgroundImage) && layer.matrix === null;
  const tiled = isBounded
    ? intersectionOf(visible, { x: 0, y: 0, ...documentSize(viewport.pieces[0].fragment) })
    : visible;
  const area = canvasBackgroundArea(layer.pieces[0], { ...around, visible }, tiled);
  list.items = list.record(() => paintBackground(list, source.style, area)).concat(list.items);
}

/** The display list of a page that has been laid out. */
export function paintPage(tree: BoxTree, viewport: BoxFragment, options: PaintOptions): DisplayList {
  const { area, scale, omitBackground } = options;
  const around = { tree, visible: enclosingRect(area), viewport: { x: 0, y: 0, ...tree.viewport.page.viewport } };
  const layers = collectLayers(viewport, around);
  addCanvasBackground(layers, around);
  const composed = composeLayers(layers);
  const items = Number.isInteger(scale) ? composed : snapToDevice(composed, area, scale);
  return { area, scale, background: baseColor(tree, omitBackground), items };
}
