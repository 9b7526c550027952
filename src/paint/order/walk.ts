/** Walks the fragments once, and sorts what each paints into its layer and its step of the painting order. */
import { intersectionOf, isEmpty, type Rect } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { hasTransform, isAtomicInline, isInlineFlow, isScrollContainer, isTableTrack } from '../../boxes/traits.js';
import type { BoxFragment, LineFragment, TextFragment } from '../../layout/fragment.js';
import { hasOutline, paintOutline } from '../border/outline.js';
import type { DisplayListBuilder } from '../builder.js';
import { paintColumnRules } from '../column-rules.js';
import type { Surroundings } from '../context.js';
import { paintResizer } from '../controls/resizer.js';
import { decoratedPart, paintDecorations } from '../decorations.js';
import { filterReach, filtersOf } from '../effects/filters.js';
import { clipPropertyOf, overflowClipOf } from '../effects/overflow-clip.js';
import { invert, mapRect } from '../matrix.js';
import { flatten, hasPerspective, IDENTITY_4, isTranslation4, product4, translation4 } from '../matrix4.js';
import { PaintedBox } from '../painted-box.js';
import { EVERYWHERE, inflateRect, intersects, NOWHERE, offsetRect } from '../rects.js';
import { paintReplaced } from '../replaced.js';
import { isHiddenEmptyCell, paintCollapsedBorders, paintColumnBackgrounds, paintTrackDecorations } from '../table.js';
import { paintText, textReach } from '../text/paint-text.js';
import { shadowReach } from '../background/box-shadow.js';
import { childPerspective, fragmentTransform, hasOwnSpace, parentElementBox, preserves3d } from '../transform.js';
import { extendChain, type ClipChain } from './clip-chain.js';
import { isFlexOrGridItem, isStacked, LayerTree, type Layer } from './layer.js';
import { Phases } from './phases.js';

/** Where the walk stands. */
interface Place extends Surroundings {
  readonly layers: LayerTree;
  readonly phases: Phases;
  readonly clips: ClipChain | null;
  /** The top of the nearest line or stacked box, from which text is snapped. */
  readonly lineTop: number;
  /** The pieces so far of each inline box with an outline, in the current block container. */
  readonly outlined: Map<Box, PaintedBox[]>;
}

/** The layer of the viewport, which holds all others. */
export function collectLayers(viewport: BoxFragment, around: Surroundings): Layer {
  const layers = new LayerTree();
  const place = { ...around, layers, phases: new Phases(), clips: null, lineTop: 0, outlined: new Map() };
  visitBox(viewport, 0, 0, place);
  return layers.layerOf(viewport.box);
}

function visitChildren(parent: BoxFragment | LineFragment, left: number, top: number, place: Place): void {
  for (const { fragment, x, y } of parent.children) {
    if (fragment.kind === 'box') visitBox(fragment, left + x, top + y, place);
    else if (fragment.kind === 'line') visitChildren(fragment, left + x, top + y, { ...place, lineTop: top + y });
    else visitText(fragment, left + x, top + y, place);
  }
}

function visitText(fragment: TextFragment, x: number, y: number, { visible, phases, lineTop }: Place): void {
  const { style, width, height } = fragment;
  if (style.visibility !== 'visible') return;
  const reach = textReach(fragment) + shadowReach(style.textShadow);
  if (intersects(inflateRect({ x, y, width, height }, reach), visible))
    paintText(phases.foreground, fragment, { x, y }, false, lineTop);
}

function visitBox(fragment: BoxFragment, x: number, y: number, place: Place): void {
  const { box, width, height } = fragment;
  box.page.job.deadline.tick();
  const painted = new PaintedBox(fragment, { x, y, width, height });
  if (isStacked(box)) return visitStacked(painted, place);
  if (box.isFloating) return visitAtomic(painted, place, floatPhases(box, place).floats);
  if (isAtomicInline(box) || isFlexOrGridItem(box)) return visitAtomic(painted, place, place.phases.foreground);
  paintSelf(isInlineFlow(box) ? place.phases.foreground : place.phases.backgrounds, painted, place);
  visitContent(painted, place);
  if (hasOutline(fragment.style)) addOutline(painted, place);
}

/** A float is laid out by its block container, but an inline box around it may be what paints it. */
function floatPhases(float: Box, place: Place): Phases {
  for (let box = float.parent; box !== null && box.kind === 'inline'; box = box.parent) {
    if (isStacked(box)) return place.layers.layerOf(box).content;
  }
  return place.phases;
}

/** Paints a box as if it were a stacking context, but for its stacked descendants. */
function visitAtomic(box: PaintedBox, place: Place, list: DisplayListBuilder): void {
  const inside = { ...place, phases: new Phases() };
  paintSelf(list, box, inside);
  visitContent(box, inside);
  if (hasOutline(box.style)) addOutline(box, inside);
  inside.phases.drainInto(list);
}

function visitStacked(placed: PaintedBox, place: Place): void {
  const { box, style } = placed;
  if (style.opacity === 0) return;
  const ownSpace = hasOwnSpace(box);
  const layer = ownSpace ? place.layers.startLayer(box) : place.layers.layerOf(box);
  const painted = ownSpace ? enterSpace(layer, placed, place) : placed;
  if (!ownSpace) layer.visible = place.visible;
  if (style.filter.length > 0)
    layer.visible = inflateRect(layer.visible, filterReach(filtersOf(style.filter, style, box.page.job)));
  layer.pieces.push(painted);
  layer.clips = place.clips;
  const clip = clipPropertyOf(painted);
  const clips = ownSpace ? null : place.clips;
  const inside: Place = {
    ...place,
    visible: layer.visible,
    viewport: hasTransform(box)
      ? null
      : place.viewport &&
        offsetRect(place.viewport, { x: painted.rect.x - placed.rect.x, y: painted.rect.y - placed.rect.y }),
    phases: layer.content,
    lineTop: painted.rect.y,
    clips: clip === null ? clips : extendChain(clips, clip),
  };
  layer.innerClips = inside.clips;
  paintSelf(box.kind === 'inline' ? layer.content.foreground : layer.decorations, painted, inside);
  visitContent(painted, inside);
}

/**
 * Gives a layer its matrix, and returns its box in the new space. Chromium: the space starts at a whole pixel, and the
 * fraction that is left over moves the box only if the transform does no more than move it.
 */
function enterSpace(layer: Layer, { fragment, box, rect }: PaintedBox, place: Place): PaintedBox {
  const own = fragmentTransform(fragment);
  const [x, y] = [Math.round(rect.x), Math.round(rect.y)];
  const parentBox = parentElementBox(box);
  const parent = parentBox !== null && hasOwnSpace(parentBox) ? place.layers.layerOf(parentBox).pieces[0] : undefined;
  const perspective = parent ? childPerspective(parent.style, parent.rect) : IDENTITY_4;
  const matrix = product4(perspective, translation4(x, y), own);
  const inverse = invert(flatten(matrix));
  const isDeep = hasPerspective(matrix) || preserves3d(box) || (parent !== undefined && preserves3d(parent.box));
  layer.matrix = matrix;
  layer.visible = isDeep ? EVERYWHERE : inverse ? intersectionOf(mapRect(inverse, place.visible), EVERYWHERE) : NOWHERE;
  const keepsFraction = isTranslation4(own) && !box.style.willChange.includes('transform');
  const { width, height } = rect;
  return new PaintedBox(fragment, {
    x: keepsFraction ? rect.x - x : 0,
    y: keepsFraction ? rect.y - y : 0,
    width,
    height,
  });
}

function paintSelf(list: DisplayListBuilder, box: PaintedBox, place: Place): void {
  const { decorations } = box.fragment;
  if (box.style.visibility !== 'visible' || decorations?.kind === 'block-in-inline') return;
  if (isTableTrack(box.box)) paintTrackDecorations(list, box, place);
  else if (!isHiddenEmptyCell(box.fragment)) paintDecorations(list, box, place);
  if (decorations?.kind === 'table') paintColumnBackgrounds(list, box, decorations, place);
}

function visitContent(box: PaintedBox, place: Place): void {
  const { replaced } = box.box;
  if (replaced !== null && box.style.visibility === 'visible' && reachesView(box, place.visible))
    paintReplaced(place.phases.foreground, box, replaced);
  if (box.fragment.children.length > 0 && box.style.contentVisibility !== 'hidden') visitClipped(box, place);
  if (box.style.resize !== 'none' && box.style.visibility === 'visible' && isScrollContainer(box.box))
    paintResizer(place.phases.foreground, box.fragment, box.rect);
}

function visitClipped(box: PaintedBox, place: Place): void {
  const clip = overflowClipOf(box);
  if (clip === null) return visitUnclipped(box, place);
  const visible = intersectionOf(place.visible, clip.rect);
  if (isEmpty(visible)) return;
  const inside = { ...place, visible, phases: new Phases(), clips: extendChain(place.clips, clip) };
  visitUnclipped(box, inside);
  place.phases.addClipped(inside.phases, clip);
}

function reachesView({ rect, style }: PaintedBox, visible: Rect): boolean {
  return style.overflowX === 'visible' || intersects(inflateRect(rect, style.overflowClipMargin.margin + 1), visible);
}

function visitUnclipped(box: PaintedBox, place: Place): void {
  const { fragment, rect, style } = box;
  const decorations = style.visibility === 'visible' ? fragment.decorations : null;
  if (decorations?.kind === 'column-rules') paintColumnRules(place.phases.backgrounds, box, decorations.rules);
  visitChildren(fragment, rect.x, rect.y, place);
  if (decorations?.kind === 'table') paintCollapsedBorders(place.phases.backgrounds, box, decorations, place);
  if (box.box.hasInlineContent && box.box.kind !== 'inline') paintInlineOutlines(box.box, place);
}

function addOutline(box: PaintedBox, { phases, outlined }: Place): void {
  if (box.style.visibility !== 'visible') return;
  if (box.box.kind !== 'inline') return paintOutline(phases.outlines, [decoratedPart(box)]);
  const pieces = outlined.get(box.box);
  if (pieces) pieces.push(box);
  else outlined.set(box.box, [box]);
}

/** Once a block container has ended, all pieces of the inline boxes in it are known. */
function paintInlineOutlines(container: Box, { phases, outlined }: Place): void {
  for (const [box, pieces] of outlined) {
    if (box.index < container.index) continue;
    paintOutline(phases.outlines, pieces);
    outlined.delete(box);
  }
}
