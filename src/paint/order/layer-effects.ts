/** What applies to a stacking context as a whole. */
import type { Sides } from '../../base/geometry.js';
import { isRootBox } from '../../boxes/traits.js';
import { hasImages } from '../background/background.js';
import type { DisplayListBuilder } from '../builder.js';
import { withClipPath } from '../effects/clip-path.js';
import { filtersOf } from '../effects/filters.js';
import { maskOf } from '../effects/mask.js';
import { clipPropertyOf } from '../effects/overflow-clip.js';
import { allowsEffectDepth } from '../limits.js';
import { outsetRect } from '../rects.js';
import { withSvgFilter } from '../svg/paint-svg.js';
import type { Layer } from './layer.js';

const LARGEST_FIXED_SURFACE = 256 * 256;
/** Chromium: such a surface starts at the corner of its box, and is made of tiles that reach past the far edges. */
const TILE_ROOM: Sides = { top: 0, right: 2, bottom: 2, left: 0 };

/** The root has nothing under it to blend with, and its children blend with the canvas. */
function takesPartInBlending({ box, children }: Layer): boolean {
  const blends =
    box.style.mixBlendMode !== 'normal' || children.some((child) => child.box.style.mixBlendMode !== 'normal');
  return blends && box.parent !== null && !isRootBox(box);
}

/**
 * Chromium draws a fixed box on a surface of its own, which shows in the last bit of soft edges. That is copied only
 * where it is cheap, and hides no backdrop from a descendant.
 */
function isCompositedApart({ box, pieces: [{ rect }], children }: Layer): boolean {
  if (box.style.position !== 'fixed' || rect.width * rect.height > LARGEST_FIXED_SURFACE) return false;
  return children.every((child) => child.children.length === 0 && child.box.style.backdropFilter.length === 0);
}

function needsSurface(layer: Layer): boolean {
  const { opacity, filter, maskImage } = layer.box.style;
  return (
    opacity < 1 || filter.length > 0 || hasImages(maskImage) || takesPartInBlending(layer) || isCompositedApart(layer)
  );
}

export function hasEffects(layer: Layer): boolean {
  const { clipPath, backdropFilter } = layer.box.style;
  return clipPath !== 'none' || backdropFilter.length > 0 || needsSurface(layer);
}

/** https://drafts.fxtf.org/filter-effects-2/#backdrop-filter-operation */
function paintBackdrop(list: DisplayListBuilder, { box, pieces }: Layer): void {
  const { style } = box;
  if (style.backdropFilter.length === 0 || style.visibility !== 'visible' || isRootBox(box)) return;
  const filters = filtersOf(style.backdropFilter, style, box.page.job);
  for (const piece of pieces)
    list.add({ kind: 'backdrop', shape: piece.shapeAt('border-box'), filters, opacity: style.opacity });
}

function paintGroup(list: DisplayListBuilder, layer: Layer, paint: () => void): void {
  const { box, pieces, visible } = layer;
  const { style } = box;
  const [first] = pieces;
  const namesSvgFilter = style.filter.some(({ kind }) => kind === 'url');
  const effects = {
    filters: namesSvgFilter ? [] : filtersOf(style.filter, style, box.page.job),
    mask: maskOf(list, pieces, visible),
    opacity: style.opacity,
    compositing: isRootBox(box) ? 'normal' : style.mixBlendMode,
    extent: isCompositedApart(layer) ? outsetRect(first.rect, TILE_ROOM) : null,
  };
  // `clip` is among the clips inside the layer, but cuts what a filter spreads too.
  list.clip(style.filter.length > 0 ? clipPropertyOf(first) : null, () =>
    list.layer(effects, namesSvgFilter ? () => withSvgFilter(list, first.fragment, first.rect, paint) : paint),
  );
}

/** https://drafts.fxtf.org/compositing-2/#compositingandblendingorder */
export function withEffects(list: DisplayListBuilder, layer: Layer, paint: () => void): void {
  if (!hasEffects(layer) || !allowsEffectDepth(layer.effectDepth, layer.box.page.job)) return paint();
  withClipPath(list, layer.pieces[0], () => {
    paintBackdrop(list, layer);
    if (needsSurface(layer)) paintGroup(list, layer, paint);
    else paint();
  });
}
