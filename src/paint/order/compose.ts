/** Puts layers together in stacking order, with their effects. */

import { isRootBox } from '../../boxes/traits.js';
import { hasOutline, paintOutline } from '../border/outline.js';
import type { DisplayListBuilder } from '../builder.js';
import { decoratedPart } from '../decorations.js';
import { withClipPath } from '../effects/clip-path.js';
import { filtersOf } from '../effects/filters.js';
import { maskOf } from '../effects/mask.js';
import { clipPropertyOf } from '../effects/overflow-clip.js';
import { IDENTITY_4, multiply4, showsBackFace, type Matrix4 } from '../matrix4.js';

import { parentElementBox, preserves3d } from '../transform.js';
import { sharedChain, withClips, type ClipChain } from './clip-chain.js';
import type { Layer } from './layer.js';
import { addPlanes, addTransformed, type Plane } from './planes.js';

/** The clips that can go around a whole layer: a positioned descendant may escape some of the layer's own. */
function outerClips(layer: Layer): ClipChain | null {
  if (layer.matrix !== null) return layer.clips;
  return layer.children.reduce((clips, child) => sharedChain(clips, outerClips(child)), layer.innerClips);
}

function inStackingOrder(layers: readonly Layer[]): Layer[] {
  return layers
    .filter(({ pieces }) => pieces.length > 0)
    .sort((a, b) => a.zIndex - b.zIndex || a.box.index - b.box.index);
}

/** https://drafts.csswg.org/css-position-4/#paint-a-stacking-context */
function paintStack(list: DisplayListBuilder, layer: Layer, applied: ClipChain | null, children: Layer[]): void {
  const { style } = layer.box;
  withClips(list, layer.innerClips, applied, () => list.addAll(layer.decorations.items));
  for (const child of children) if (child.zIndex < 0) paintLayer(list, child, applied);
  withClips(list, layer.innerClips, applied, () => {
    layer.content.drainInto(list);
    if (hasOutline(style) && style.visibility === 'visible') paintOutline(list, layer.pieces.map(decoratedPart));
  });
  for (const child of children) if (child.zIndex >= 0) paintLayer(list, child, applied);
}

/** https://drafts.fxtf.org/filter-effects-2/#backdrop-filter-operation */
function paintBackdrop(list: DisplayListBuilder, { box, pieces }: Layer): void {
  const { style } = box;
  if (style.backdropFilter.length === 0 || style.visibility !== 'visible' || isRootBox(box)) return;
  const filters = filtersOf(style.backdropFilter, style, box.page.job);
  for (const piece of pieces)
    list.add({ kind: 'backdrop', shape: piece.shapeAt('border-box'), filters, opacity: style.opacity });
}

/** The effects apply in the order of https://drafts.fxtf.org/compositing-2/#compositingandblendingorder. */
function paintWithEffects(list: DisplayListBuilder, layer: Layer, applied: ClipChain | null): void {
  const { box, pieces } = layer;
  const { style } = box;
  const children = inStackingOrder(layer.children);
  const paint = (): void => paintStack(list, layer, applied, children);
  const filters = filtersOf(style.filter, style, box.page.job);
  const mask = maskOf(list, pieces, layer.visible);
  const { opacity } = style;
  const compositing = isRootBox(box) ? 'normal' : style.mixBlendMode;
  // The root blends with the canvas, which is all that lies under it.
  const isolates = !isRootBox(box) && children.some((child) => child.box.style.mixBlendMode !== 'normal');
  const isGroup = isolates || filters.length > 0 || mask !== null || opacity < 1 || compositing !== 'normal';
  // `clip` is among the clips inside the layer, but cuts what a filter spreads too.
  const clip = filters.length > 0 ? clipPropertyOf(pieces[0]) : null;
  withClipPath(list, pieces[0], () => {
    paintBackdrop(list, layer);
    if (isGroup) list.clip(clip, () => list.layer({ filters, mask, opacity, compositing }, paint));
    else paint();
  });
}

function isFacingAway({ box }: Layer, matrix: Matrix4): boolean {
  return box.style.backfaceVisibility === 'hidden' && showsBackFace(matrix);
}

/** https://drafts.csswg.org/css-transforms-2/#3d-rendering-contexts */
function collectPlanes(list: DisplayListBuilder, layer: Layer, outer: Matrix4, planes: Plane[]): Plane[] {
  const matrix = multiply4(outer, layer.matrix ?? IDENTITY_4);
  const addPlane = (paint: () => void): void => {
    if (!isFacingAway(layer, matrix)) planes.push({ matrix, items: list.record(paint), rect: layer.pieces[0].rect });
  };
  if (!preserves3d(layer.box)) {
    addPlane(() => paintWithEffects(list, layer, layer.matrix === null ? layer.clips : null));
    return planes;
  }
  const children = inStackingOrder(layer.children);
  const joins = (child: Layer): boolean => parentElementBox(child.box) === layer.box && child.zIndex >= 0;
  const flat = children.filter((child) =>
    child.matrix === null ? !joins(child) : parentElementBox(child.box) !== layer.box,
  );
  addPlane(() => paintStack(list, layer, null, flat));
  for (const child of children) if (!flat.includes(child)) collectPlanes(list, child, matrix, planes);
  return planes;
}

/** Adds a layer and all that it holds. `applied` are the clips that are in force already. */
export function paintLayer(list: DisplayListBuilder, layer: Layer, applied: ClipChain | null): void {
  layer.box.page.job.deadline.tick();
  const clips = outerClips(layer);
  const { matrix } = layer;
  withClips(list, clips, applied, () => {
    if (matrix === null) paintWithEffects(list, layer, clips);
    else if (preserves3d(layer.box)) addPlanes(list, collectPlanes(list, layer, IDENTITY_4, []));
    else if (!isFacingAway(layer, matrix))
      addTransformed(
        list,
        matrix,
        list.record(() => paintWithEffects(list, layer, null)),
      );
  });
}
