/** Walks the fragments once, and sorts what each paints into its layer and its step of the painting order. */
import { intersectionOf, isEmpty, type Rect } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { isAtomicInline, isInlineFlow, isScrollContainer, isTableTrack } from '../../boxes/traits.js';
import type { BoxFragment, LineFragment, TextFragment } from '../../layout/fragment.js';
import { isCulledInline } from '../../layout/inline/culled.js';
import { shadowReach } from '../background/box-shadow.js';
import { hasOutline, paintOutline } from '../border/outline.js';
import type { DisplayListBuilder } from '../builder.js';
import { paintColumnRules } from '../column-rules.js';
import type { Surroundings } from '../context.js';
import { paintResizer } from '../controls/resizer.js';
import { decoratedPart, paintDecorations } from '../decorations.js';
import { overflowClipOf } from '../effects/overflow-clip.js';
import { PaintedBox } from '../painted-box.js';
import { inflateRect, intersects } from '../rects.js';
import { paintReplaced } from '../replaced.js';
import { isHiddenEmptyCell, paintCollapsedBorders, paintColumnBackgrounds, paintTrackDecorations } from '../table.js';
import { paintText, textReach } from '../text/paint-text.js';

import { extendChain } from './clip-chain.js';
import { isFlexOrGridItem, isStacked, LayerTree, type Layer } from './layer.js';
import { Phases } from './phases.js';
import { enterLayer, type Place } from './place.js';

/** The layer of the viewport, which holds all others. */
export function collectLayers(viewport: BoxFragment, around: Surroundings): Layer {
  const layers = new LayerTree();
  const agenda: Place['agenda'] = [];
  visitBox(viewport, 0, 0, {
    ...around,
    layers,
    agenda,
    phases: new Phases(),
    clips: null,
    lineTop: 0,
    outlined: new Map(),
  });
  for (let step = agenda.pop(); step !== undefined; step = agenda.pop()) step();
  return layers.layerOf(viewport.box);
}

/** Puts the children on the agenda, as one step that comes back for as long as any are left. */
function visitChildren({ children }: BoxFragment | LineFragment, left: number, top: number, place: Place): void {
  let index = 0;
  const visitNext = (): void => {
    const { fragment, x, y } = children[index++];
    if (index < children.length) place.agenda.push(visitNext);
    if (fragment.kind === 'box') visitBox(fragment, left + x, top + y, place);
    else if (fragment.kind === 'line') visitChildren(fragment, left + x, top + y, { ...place, lineTop: top + y });
    else visitText(fragment, left + x, top + y, place);
  };
  if (children.length > 0) place.agenda.push(visitNext);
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
  if (hasOutline(fragment.style)) place.agenda.push(() => addOutline(painted, place));
  const anchorsText = box.kind === 'inline' && !isCulledInline(fragment);
  visitContent(painted, anchorsText ? { ...place, lineTop: y } : place);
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
  place.agenda.push(() => {
    if (hasOutline(box.style)) addOutline(box, inside);
    inside.phases.drainInto(list);
  });
  visitContent(box, inside);
}

function visitStacked(placed: PaintedBox, place: Place): void {
  if (placed.style.opacity === 0) return;
  const { layer, box, inside } = enterLayer(placed, place);
  paintSelf(box.box.kind === 'inline' ? layer.content.foreground : layer.decorations, box, inside);
  visitContent(box, inside);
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

  if (box.style.resize !== 'none' && box.style.visibility === 'visible' && isScrollContainer(box.box))
    place.agenda.push(() => paintResizer(place.phases.foreground, box.fragment, box.rect));
  if (box.fragment.children.length > 0 && box.style.contentVisibility !== 'hidden') visitClipped(box, place);
}

function visitClipped(box: PaintedBox, place: Place): void {
  const clip = overflowClipOf(box);
  if (clip === null) return visitUnclipped(box, place);
  const visible = intersectionOf(place.visible, clip.rect);
  if (isEmpty(visible)) return;
  const inside = { ...place, visible, phases: new Phases(), clips: extendChain(place.clips, clip) };
  place.agenda.push(() => place.phases.addClipped(inside.phases, clip));
  visitUnclipped(box, inside);
}

function reachesView({ rect, style }: PaintedBox, visible: Rect): boolean {
  return style.overflowX === 'visible' || intersects(inflateRect(rect, style.overflowClipMargin.margin + 1), visible);
}

function visitUnclipped(box: PaintedBox, place: Place): void {
  const { fragment, rect, style } = box;
  const decorations = style.visibility === 'visible' ? fragment.decorations : null;
  if (decorations?.kind === 'column-rules') paintColumnRules(place.phases.backgrounds, box, decorations.rules);
  if (decorations?.kind === 'table')
    place.agenda.push(() => paintCollapsedBorders(place.phases.backgrounds, box, decorations, place));
  if (box.box.hasInlineContent && box.box.kind !== 'inline')
    place.agenda.push(() => paintInlineOutlines(box.box, place));
  visitChildren(fragment, rect.x, rect.y, place);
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
