/** An SVG image that is painted from its styled elements, as inline SVG is. */
import type { Rect, Size } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { parseViewBox } from '../../boxes/replaced/svg.js';
import type { NaturalSize } from '../../resources/image.js';
import { rectShape, type DisplayListBuilder } from '../builder.js';
import type { DisplayItem } from '../display-list.js';
import { rectToRect } from '../matrix.js';
import { paintSvg } from '../svg/paint-svg.js';

/** OPTIMIZATION: a page mostly shows an image at one size, however often. */
const latest: WeakMap<Box, { readonly box: Rect; readonly items: readonly DisplayItem[] }> = new WeakMap();

/** Chromium: a document with a size and no viewBox is stretched as a bitmap would be. */
function layoutBox({ element }: Box, { width, height }: NaturalSize, viewport: Size): Rect {
  const isStretched = width && height && parseViewBox(element?.attribute('viewBox') ?? null) === null;
  return isStretched ? { x: 0, y: 0, width, height } : { x: 0, y: 0, width: viewport.width, height: viewport.height };
}

/** Draws the part inside `rect` of the document, laid out in `viewport` and stretched over `placement`. */
export function paintDrawing(
  list: DisplayListBuilder,
  root: Box,
  natural: NaturalSize,
  { rect, placement, viewport }: { readonly rect: Rect; readonly placement: Rect; readonly viewport: Size },
): void {
  const box = layoutBox(root, natural, viewport);
  let drawn = latest.get(root);
  if (drawn?.box.width !== box.width || drawn.box.height !== box.height) {
    drawn = { box, items: list.record(() => paintSvg(list, { box: root, style: root.style }, box)) };
    latest.set(root, drawn);
  }
  const { items } = drawn;
  if (box.width > 0 && box.height > 0)
    list.clip(rectShape(rect), () => list.transform(rectToRect(box, placement), () => list.addAll(items)));
}
