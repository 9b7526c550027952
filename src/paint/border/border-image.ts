/** https://drafts.csswg.org/css-backgrounds-3/#border-images */
import { isEmpty, type Rect, type Side, type Sides, type Size } from '../../base/geometry.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveLength } from '../../css/values/computed/length.js';
import { rectShape, type DisplayListBuilder } from '../builder.js';
import { concreteSize, paintableImage, type PaintableImage } from '../image/image.js';
import { paintTiles } from '../image/tiles.js';
import { mapRect, rectToRect } from '../matrix.js';
import { hasCollapsedBorders, type PaintedBox } from '../painted-box.js';
import { mapSides, outsetRect, rectFromEdges } from '../rects.js';
import { snapRect } from '../snap.js';
import { isHorizontal } from './straight-side.js';

type Repeat = ComputedStyle['borderImageRepeat']['x'];

function borderWidths(style: ComputedStyle): Sides {
  const { borderTopWidth: top, borderRightWidth: right, borderBottomWidth: bottom, borderLeftWidth: left } = style;
  return { top, right, bottom, left };
}

function extentAcross(size: Size, side: Side): number {
  return isHorizontal(side) ? size.height : size.width;
}

export function borderImageOutsets(style: ComputedStyle): Sides {
  return mapSides((side) => {
    const outset = style.borderImageOutset[side];
    return typeof outset === 'number' ? outset : outset.factor * borderWidths(style)[side];
  });
}

/** https://drafts.csswg.org/css-backgrounds-3/#border-image-width */
function imageWidths(style: ComputedStyle, slices: Sides, area: Size): Sides {
  const widths = mapSides((side) => {
    const width = style.borderImageWidth[side];
    if (width === 'auto') return slices[side];
    if (typeof width === 'object' && width.kind === 'multiple') return width.factor * borderWidths(style)[side];
    return resolveLength(width, extentAcross(area, side));
  });
  const factor = Math.min(1, area.width / (widths.left + widths.right), area.height / (widths.top + widths.bottom));
  // Opposite sides that meet are rounded so that they still do.
  const round = (side: Side): number => {
    const [extent, width] = [extentAcross(area, side), widths[side] * factor];
    const opposite = side === 'right' ? widths.left : side === 'bottom' ? widths.top : null;
    if (opposite === null) return Math.round(width);
    return Math.min(Math.round(width), extent - Math.round(opposite * factor));
  };
  return mapSides(round);
}

/** One of the nine parts of a rectangle. */
function part({ x, y, width, height }: Rect, cuts: Sides, column: number, row: number): Rect {
  const xs = [x, x + cuts.left, x + width - cuts.right, x + width];
  const ys = [y, y + cuts.top, y + height - cuts.bottom, y + height];
  return rectFromEdges(xs[column], ys[row], xs[column + 1], ys[row + 1]);
}

/** https://drafts.csswg.org/css-backgrounds-3/#border-image-process, in one axis. */
function tileAxis(repeat: Repeat, tile: number, room: number): { offset: number; length: number; gap: number } {
  if (repeat === 'stretch') return { offset: 0, length: room, gap: 0 };
  if (repeat === 'round') return { offset: 0, length: room / Math.max(1, Math.round(room / tile)), gap: 0 };
  if (repeat === 'repeat') return { offset: (room - tile) / 2, length: tile, gap: 0 };
  const count = Math.floor(room / tile);
  const gap = (room - count * tile) / (count + 1);
  return { offset: gap, length: count === 0 ? 0 : tile, gap };
}

function paintParts(list: DisplayListBuilder, { style, box }: PaintedBox, image: PaintableImage, area: Rect): void {
  const { borderImageSlice, borderImageRepeat, borderImageSource: source } = style;
  const whole = { x: 0, y: 0, ...concreteSize(image.natural, null, null, area) };
  const unit = style.effectiveZoom / (source !== 'none' && source.kind === 'url' ? source.density : 1);
  const slices = mapSides((side) => {
    const [offset, extent] = [borderImageSlice.offsets[side], extentAcross(whole, side)];
    return Math.min(extent, typeof offset === 'number' ? offset * unit : resolveLength(offset, extent));
  });
  const widths = imageWidths(style, slices, area);
  const scale = mapSides((side) => (slices[side] > 0 ? widths[side] / slices[side] : 0));
  for (let index = 0; index < 9; index++) {
    const [column, row] = [index % 3, Math.floor(index / 3)];
    const [from, to] = [part(whole, slices, column, row), part(area, widths, column, row)];
    if (isEmpty(from) || isEmpty(to) || (index === 4 && !borderImageSlice.fill)) continue;
    const scaleX = row === 2 ? scale.bottom : scale.top || scale.bottom || 1;
    const scaleY = column === 2 ? scale.right : scale.left || scale.right || 1;
    const x = tileAxis(column === 1 ? borderImageRepeat.x : 'stretch', from.width * scaleX, to.width);
    const y = tileAxis(row === 1 ? borderImageRepeat.y : 'stretch', from.height * scaleY, to.height);
    const tile = { x: to.x + x.offset, y: to.y + y.offset, width: x.length, height: y.length };
    const draw: PaintableImage['draw'] = (target, rect, placement) =>
      image.draw(target, rect, mapRect(rectToRect(from, placement), whole), whole);
    const tiling = { area: to, tile, gap: { width: x.gap, height: y.gap } };
    paintTiles(list, tiling, { draw, sampling: image.sampling }, box.page.job);
  }
}

/** Whether an image has loaded to stand in for the border. */
export function hasBorderImage({ style, box }: PaintedBox): boolean {
  return paintableImage(style.borderImageSource, style, box.page) !== null && !hasCollapsedBorders(box);
}

export function paintBorderImage(list: DisplayListBuilder, box: PaintedBox): void {
  const image = paintableImage(box.style.borderImageSource, box.style, box.box.page);
  if (image === null) return;
  const outsets = borderImageOutsets(box.style);
  const area = snapRect(outsetRect(box.whole, outsets));
  const ownOutsets = mapSides((side) => (box.edges[side] ? outsets[side] : 0));
  const piece = box.fragment.slice && rectShape(snapRect(outsetRect(box.rect, ownOutsets)));
  if (!isEmpty(area)) list.clip(piece, () => paintParts(list, box, image, area));
}
