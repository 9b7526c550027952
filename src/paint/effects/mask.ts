import { insetRect, type Rect } from '../../base/geometry.js';
import { hasImages } from '../background/background.js';
import { paintTextMask } from '../background/box-background.js';
import { layerValue, paintFillLayer } from '../background/fill-layer.js';
import type { DisplayListBuilder } from '../builder.js';
import type { Compositing, DisplayItem, Filter } from '../display-list.js';
import { paintableImage } from '../image/image.js';
import type { PaintedBox } from '../painted-box.js';
import { svgMaskOf } from '../svg/paint-svg.js';

/** https://drafts.fxtf.org/css-masking-1/#the-mask-composite */
const OPERATORS: Readonly<Record<string, Compositing>> = {
  add: 'normal',
  subtract: 'source-out',
  intersect: 'source-in',
  exclude: 'xor',
};

function paintMaskLayer(list: DisplayListBuilder, box: PaintedBox, index: number, visible: Rect): void {
  const { style } = box;
  const image = paintableImage(style.maskImage[index], style, box.box.page);
  if (image === null) return;
  const clip = layerValue(style.maskClip, index);
  const edge = clip === 'no-clip' || clip === 'text' ? 'border-box' : clip;
  const layer = {
    image,
    size: layerValue(style.maskSize, index),
    position: { x: layerValue(style.maskPositionX, index), y: layerValue(style.maskPositionY, index) },
    repeat: layerValue(style.maskRepeat, index),
    positioningArea: insetRect(box.whole, box.insetsTo(layerValue(style.maskOrigin, index))),
    paintingArea: clip === 'no-clip' ? visible : box.rectAt(edge),
  };
  const paint = (): void => paintFillLayer(list, layer, box.box.page.job);
  if (clip === 'text')
    return list.layer({ mask: list.record(() => paintTextMask(list, box.fragment, box.rect)) }, paint);
  const shape = box.shapeAt(edge);
  list.clip(clip === 'no-clip' || shape.radii === null ? null : shape, paint);
}

/** https://drafts.fxtf.org/css-masking-1/#positioned-masks. Null if the pieces of a box have no mask. */
export function maskOf(list: DisplayListBuilder, pieces: readonly PaintedBox[], visible: Rect): DisplayItem[] | null {
  const { maskImage, maskMode, maskComposite } = pieces[0].style;
  if (!hasImages(maskImage)) return null;
  const [first] = maskImage;
  const isImage = paintableImage(first, pieces[0].style, pieces[0].box.page) !== null;
  const referenced = isImage ? null : svgMaskOf(list, pieces[0].fragment, pieces[0].rect);
  if (referenced !== null) return referenced;
  return list.record(() => {
    for (let index = maskImage.length - 1; index >= 0; index--) {
      const compositing = index === maskImage.length - 1 ? 'normal' : OPERATORS[layerValue(maskComposite, index)];
      const filters: Filter[] = layerValue(maskMode, index) === 'luminance' ? [{ kind: 'luminance-to-alpha' }] : [];
      const paint = (): void => pieces.forEach((piece) => paintMaskLayer(list, piece, index, visible));
      if (compositing === 'normal' && filters.length === 0) paint();
      else list.layer({ compositing, filters }, paint);
    }
  });
}
