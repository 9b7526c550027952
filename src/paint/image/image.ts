import type { Rect, Size } from '../../base/geometry.js';
import type { Page } from '../../boxes/box.js';
import { orientedImage } from '../../boxes/replaced/orientation.js';
import type { NaturalSize } from '../../resources/image.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { StyleImage } from '../../css/values/computed/image.js';
import type { DisplayListBuilder } from '../builder.js';
import type { Paint, Sampling } from '../display-list.js';
import { IDENTITY, multiply, rectToRect } from '../matrix.js';
import { paintDrawing } from './drawing.js';
import { gradientPaint } from './gradient.js';

/** An `<image>` that is ready to be drawn at any size. */
export interface PaintableImage {
  /** In CSS pixels. */
  readonly natural: NaturalSize;
  readonly isGradient: boolean;
  readonly sampling: Sampling;
  /** Draws the part inside `rect` of the image, laid out at `size` and stretched over `placement`. */
  draw(list: DisplayListBuilder, rect: Rect, placement: Rect, size?: Size): void;
}

const NO_NATURAL_SIZE: NaturalSize = { width: null, height: null, ratio: null };

/** Null for `none`, and for an image that did not load. */
export function paintableImage(source: StyleImage | 'none', style: ComputedStyle, page: Page): PaintableImage | null {
  if (source === 'none') return null;
  const { imageRendering, effectiveZoom: zoom } = style;
  const sampling = imageRendering === 'pixelated' || imageRendering === 'crisp-edges' ? 'pixelated' : 'smooth';
  if (source.kind !== 'url') {
    // OPTIMIZATION: all the tiles of a layer have one size, and so one paint.
    let last: { size: Size; paint: Paint } | null = null;
    const draw: PaintableImage['draw'] = (list, rect, placement, size = placement) => {
      const box = { x: 0, y: 0, width: size.width, height: size.height };
      if (last?.size.width !== size.width || last.size.height !== size.height)
        last = { size, paint: gradientPaint(source, box, style.color, page.job) };
      const { paint } = last;
      if (paint.kind !== 'gradient') return list.fillRect(rect, paint);
      list.fillRect(rect, { ...paint, transform: multiply(rectToRect(box, placement), paint.transform ?? IDENTITY) });
    };
    return { natural: NO_NATURAL_SIZE, isGradient: true, sampling, draw };
  }
  const image = orientedImage(source.url, style, page);
  if (image === undefined) return null;
  const { width, height, ratio } = image.natural;
  const drawing = page.drawings?.get(source.url);
  const factor = zoom / source.density;
  return {
    natural: { width: width && width * factor, height: height && height * factor, ratio },
    isGradient: false,
    sampling,
    draw(list, rect, placement, size = placement) {
      const viewport = { width: size.width / zoom, height: size.height / zoom };
      if (drawing) paintDrawing(list, drawing, image.natural, { rect, placement, viewport });
      else list.add({ kind: 'image', image, rect, placement, viewport, sampling });
    },
  };
}

/** https://drafts.csswg.org/css-images-3/#cover-contain */
export function fitRatio(ratio: number | null, area: Size, fit: 'contain' | 'cover'): Size {
  if (ratio === null || ratio === 0) return area;
  const isWider = area.height * ratio > area.width;
  return isWider === (fit === 'contain')
    ? { width: area.width, height: area.width / ratio }
    : { width: area.height * ratio, height: area.height };
}

/** https://drafts.csswg.org/css-images-3/#default-sizing */
export function concreteSize(natural: NaturalSize, width: number | null, height: number | null, area: Size): Size {
  const { ratio } = natural;
  if (width !== null) return { width, height: height ?? (ratio ? width / ratio : (natural.height ?? area.height)) };
  if (height !== null) return { width: ratio ? height * ratio : (natural.width ?? area.width), height };
  if (natural.width === null && natural.height === null) return fitRatio(ratio, area, 'contain');
  return concreteSize(natural, natural.width, natural.height, area);
}
