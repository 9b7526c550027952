/** What applies to a stacking context as a whole. */
import { isRootBox } from '../../boxes/traits.js';
import { hasImages } from '../background/background.js';
import type { DisplayListBuilder } from '../builder.js';
import { withClipPath } from '../effects/clip-path.js';
import { filtersOf } from '../effects/filters.js';
import { maskOf } from '../effects/mask.js';
import { clipPropertyOf } from '../effects/overflow-clip.js';
import { allowsEffectDepth } from '../limits.js';
import { withSvgFilter } from '../svg/paint-svg.js';
import type { Layer } from './layer.js';

/** The root has nothing under it to blend with, and its children blend with the canvas. */
function takesPartInBlending({ box, children }: Layer): boolean {
  const blends =
    box.style.mixBlendMode !== 'normal' || children.some((child) => child.box.style.mixBlendMode !== 'normal');
  return blends && box.parent !== null && !isRootBox(box);
}

function needsSurface(layer: Layer): boolean {
  const { opacity, filter, maskImage } = layer.box.style;
  return opacity < 1 || filter.length > 0 || hasImages(maskImage) || takesPartInBlending(layer);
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

function paintGroup(list: DisplayListBuilder, { box, pieces, visible }: Layer, paint: () => void): void {
  const { style } = box;
  const [first] = pieces;
  const namesSvgFilter = style.filter.some(({ kind }) => kind === 'url');
  const effects = {
    filters: namesSvgFilter ? [] : filtersOf(style.filter, style, box.page.job),
    mask: maskOf(list, pieces, visible),
    opacity: style.opacity,
    compositing: isRootBox(box) ? 'normal' : style.mixBlendMode,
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
