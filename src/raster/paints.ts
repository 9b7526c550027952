import type { GradientGeometry, GradientPaint, PatternPaint } from '../paint/display-list.js';
import { multiply, rectToRect } from '../paint/matrix.js';
import { containsRect } from '../paint/rects.js';
import type { CanvasGradient, CanvasPattern, Context } from './canvas.js';
import { exactColor, legacyColor } from './color.js';
import { setSampling, type Bitmap } from './draw-image.js';
import { imageKey } from './images.js';
import { intermediateSize } from './surface.js';
import { drawOffscreen, type Target } from './target.js';

function emptyGradient(context: Context, geometry: GradientGeometry): CanvasGradient {
  if (geometry.kind === 'conic')
    return context.createConicGradient(((geometry.angle - 90) * Math.PI) / 180, geometry.center.x, geometry.center.y);
  const { from, to } = geometry;
  if (geometry.kind === 'linear') return context.createLinearGradient(from.x, from.y, to.x, to.y);
  return context.createRadialGradient(from.x, from.y, geometry.fromRadius, to.x, to.y, geometry.toRadius);
}

/** In the space of its geometry. */
export function createGradient(context: Context, { geometry, stops, space }: GradientPaint): CanvasGradient {
  const gradient = emptyGradient(context, geometry);
  // The canvas blends in sRGB if all stops have the legacy syntax, and otherwise in Oklab.
  const serialize = space === 'oklab' ? exactColor : legacyColor;
  for (const { offset, color } of stops) gradient.addColorStop(offset, serialize(color));
  return gradient;
}

/** One tile: the bitmap itself if that is all it holds, or else its items at the resolution of the device. */
function tileBitmap({ session, matrix }: Target, { tile, items, transform }: PatternPaint): Bitmap {
  const toDevice = multiply(matrix, transform);
  const own = { x: 0, y: 0, ...tile };
  const [item] = items;
  const isBitmap = items.length === 1 && item.kind === 'image' && item.image.format !== 'svg';
  const isWhole = isBitmap && containsRect(item.rect, own) && containsRect(own, item.placement);
  const image = isWhole ? session.images.get(imageKey(item)) : undefined;
  if (image !== undefined) return { source: image, surface: null };
  const size = intermediateSize({
    width: tile.width * Math.hypot(toDevice.a, toDevice.b),
    height: tile.height * Math.hypot(toDevice.c, toDevice.d),
  });
  const area = { x: 0, y: 0, ...size };
  const { surface } = drawOffscreen(session, items, area, rectToRect(own, area));
  return { source: surface.canvas, surface };
}

export function createPattern(target: Target, paint: PatternPaint): CanvasPattern | null {
  const { source, surface } = tileBitmap(target, paint);
  const pixels = { x: 0, y: 0, width: source.width, height: source.height };
  const pattern = target.context.createPattern(source, 'repeat');
  pattern?.setTransform(multiply(paint.transform, rectToRect(pixels, { x: 0, y: 0, ...paint.tile })));
  // Chromium: a drawn tile is blended with rounding. At low quality the canvas truncates, which darkens faint patterns.
  setSampling(target.context, paint.sampling, surface === null ? 'low' : 'medium');
  if (surface !== null) target.surface.noteDrawn(surface);
  surface?.dispose();
  return pattern;
}
