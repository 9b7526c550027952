/** Puts layers together in stacking order, with their effects. */

import { hasOutline, paintOutline } from '../border/outline.js';
import { DisplayListBuilder } from '../builder.js';
import { decoratedPart } from '../decorations.js';
import type { DisplayItem } from '../display-list.js';
import { IDENTITY_4, multiply4 } from '../matrix4.js';

import { parentElementBox, preserves3d } from '../transform.js';
import { sharedChain, withClips, type ClipChain } from './clip-chain.js';
import { hasEffects, withEffects } from './layer-effects.js';
import type { Layer } from './layer.js';
import { addPlanes, type Plane } from './planes.js';

function inStackingOrder(layers: readonly Layer[]): Layer[] {
  return layers
    .filter(({ pieces }) => pieces.length > 0)
    .sort((a, b) => a.zIndex - b.zIndex || a.box.index - b.box.index);
}

/** https://drafts.csswg.org/css-position-4/#paint-a-stacking-context. `applied` are the clips in force already. */
function paintStack(list: DisplayListBuilder, layer: Layer, applied: ClipChain | null, children: Layer[]): void {
  const { style } = layer.box;
  const add = ({ outerClips, items }: Layer): void => withClips(list, outerClips, applied, () => list.addAll(items));
  withClips(list, layer.innerClips, applied, () => list.addAll(layer.decorations.items));
  for (const child of children) if (child.zIndex < 0) add(child);
  withClips(list, layer.innerClips, applied, () => {
    layer.content.drainInto(list);
    if (hasOutline(style) && style.visibility === 'visible') paintOutline(list, layer.pieces.map(decoratedPart));
  });
  for (const child of children) if (child.zIndex >= 0) add(child);
}

function paintWithEffects(list: DisplayListBuilder, layer: Layer, applied: ClipChain | null): void {
  withEffects(list, layer, () => paintStack(list, layer, applied, inStackingOrder(layer.children)));
}

/** Whether a layer is a plane of its own in the 3D context of another. */
function joinsContext(child: Layer, parent: Layer): boolean {
  return parentElementBox(child.box) === parent.box && (child.matrix !== null || child.zIndex >= 0);
}

/** https://drafts.csswg.org/css-transforms-2/#3d-rendering-contexts */
function planesOf(list: DisplayListBuilder, layer: Layer): Plane[] {
  const { box, pieces } = layer;
  const matrix = layer.matrix ?? IDENTITY_4;
  const hidesBack = box.style.backfaceVisibility === 'hidden';
  const plane = (paint: () => void): Plane => ({ matrix, items: list.record(paint), rect: pieces[0].rect, hidesBack });
  if (!preserves3d(box)) return [plane(() => paintWithEffects(list, layer, layer.matrix ? null : layer.outerClips))];
  const children = inStackingOrder(layer.children);
  const flat = children.filter((child) => !joinsContext(child, layer));
  const inner = children.flatMap((child) => (joinsContext(child, layer) ? child.planes : []));
  return [
    plane(() => paintStack(list, layer, null, flat)),
    ...inner.map((each) => ({ ...each, matrix: multiply4(matrix, each.matrix) })),
  ];
}

/** Composes a layer whose children are composed. */
function compose(layer: Layer, parent: Layer | null): void {
  const list = new DisplayListBuilder();
  // A positioned descendant may escape some of the clips around the layer, unless it has a space of its own.
  layer.outerClips = layer.matrix === null ? layer.innerClips : layer.clips;
  for (const child of layer.matrix === null ? layer.children : [])
    if (child.items.length > 0) layer.outerClips = sharedChain(layer.outerClips, child.outerClips);
  if (parent !== null && preserves3d(parent.box) && joinsContext(layer, parent)) layer.planes = planesOf(list, layer);
  else if (layer.matrix !== null) addPlanes(list, planesOf(list, layer));
  else paintWithEffects(list, layer, layer.outerClips);
  layer.items = list.items;
}

/** All that a layer and those in it paint. They are composed from the inside out, so that depth costs no stack. */
export function composeLayers(root: Layer): readonly DisplayItem[] {
  const outsideIn: [Layer, Layer | null][] = [[root, null]];
  for (const [layer] of outsideIn)
    for (const child of layer.children) {
      if (child.pieces.length === 0) continue;
      child.effectDepth = layer.effectDepth + (hasEffects(child) ? 1 : 0);
      outsideIn.push([child, layer]);
    }
  for (const [layer, parent] of outsideIn.reverse()) {
    layer.box.page.job.deadline.tick();
    compose(layer, parent);
  }
  return root.items;
}
