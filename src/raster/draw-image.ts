import type { Canvas, Image } from '@napi-rs/canvas';
import { intersectionOf, isEmpty, type Rect, type Size } from '../base/geometry.js';
import type { ImageItem, Sampling } from '../paint/display-list.js';
import { mapRect, multiply, rectToRect, type Matrix } from '../paint/matrix.js';
import { containsRect, enclosingRect, inflateRect } from '../paint/rects.js';
import type { Context } from './canvas.js';
import { imageKey } from './images.js';
import { Surface } from './surface.js';

import type { Target } from './target.js';

/** Pixels that stand for a part of an image, and must be disposed of after use if they have a surface. */
export interface Bitmap {
  readonly source: Image | Canvas;
  readonly surface: Surface | null;
}

export function setSampling(context: Context, sampling: Sampling, quality: 'low' | 'medium' = 'low'): void {
  context.imageSmoothingEnabled = sampling === 'smooth';
  context.imageSmoothingQuality = quality;
}

/** Chromium: a bitmap is halved for as long as it stays no smaller than it is drawn, and then filtered bilinearly. */
function reducedSize({ width, height }: Size, toDevice: Matrix): Size {
  const drawnWidth = Math.max(1, Math.round(width * Math.hypot(toDevice.a, toDevice.b)));
  const drawnHeight = Math.max(1, Math.round(height * Math.hypot(toDevice.c, toDevice.d)));
  let size = { width, height };
  for (let divisor = 2; size.width > 1 || size.height > 1; divisor *= 2) {
    const half = { width: Math.ceil(width / divisor), height: Math.ceil(height / divisor) };
    if (half.width < drawnWidth || half.height < drawnHeight) break;
    size = half;
  }
  return size;
}

/** The pixels `part` of an image, cut out so that no others bleed into them when they are scaled. */
function cutOut(image: Image, part: Rect, toDevice: Matrix, sampling: Sampling): Bitmap {
  if (part.width === image.width && part.height === image.height) return { source: image, surface: null };
  const { width, height } = sampling === 'smooth' ? reducedSize(part, toDevice) : part;
  const surface = new Surface(width, height);
  drawPart(surface.context, image, part, { x: 0, y: 0, width, height });
  return { source: surface.canvas, surface };
}

function drawPart(context: Context, source: Image | Canvas, from: Rect, to: Rect): void {
  context.drawImage(source, from.x, from.y, from.width, from.height, to.x, to.y, to.width, to.height);
}

export function drawImage(target: Target, item: ImageItem): void {
  const { session, context, matrix } = target;
  const image = session.images.get(imageKey(item));
  if (image === undefined || isEmpty(item.placement)) return;
  const { rect, placement, sampling } = item;
  const whole = { x: 0, y: 0, width: image.width, height: image.height };
  const from = containsRect(rect, placement)
    ? whole
    : intersectionOf(whole, mapRect(rectToRect(placement, whole), rect));
  if (isEmpty(from)) return;
  setSampling(context, sampling);
  if (item.image.format === 'svg') return drawPart(context, image, from, rect);
  const part = enclosingRect(inflateRect(from, -Math.min(1e-3, from.width / 4, from.height / 4)));
  const { source, surface } = cutOut(image, part, multiply(matrix, rectToRect(whole, placement)), sampling);
  const own = { x: 0, y: 0, width: source.width, height: source.height };
  drawPart(context, source, mapRect(rectToRect(part, own), from), rect);
  if (surface !== null) target.surface.noteDrawn(surface);
  surface?.dispose();
}
