import { intersectionOf } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { hasTransform } from '../../boxes/traits.js';
import type { Surroundings } from '../context.js';
import { filterReach, filtersOf } from '../effects/filters.js';
import { clipPropertyOf } from '../effects/overflow-clip.js';
import { invert, mapRect } from '../matrix.js';
import { flatten, hasPerspective, IDENTITY_4, isTranslation4, product4, translation4 } from '../matrix4.js';
import { PaintedBox } from '../painted-box.js';
import { EVERYWHERE, inflateRect, NOWHERE, offsetRect } from '../rects.js';
import { childPerspective, fragmentTransform, hasOwnSpace, parentElementBox, preserves3d } from '../transform.js';
import { extendChain, type ClipChain } from './clip-chain.js';
import type { Layer, LayerTree } from './layer.js';
import type { Phases } from './phases.js';

/** Where the walk of the fragments stands. */
export interface Place extends Surroundings {
  readonly layers: LayerTree;
  /**
   * The steps that are still to take, the last one first: a stack of our own, since boxes nest deeper than calls can.
   * What must follow the children of a box is pushed before they are.
   */
  readonly agenda: (() => void)[];
  readonly phases: Phases;
  readonly clips: ClipChain | null;
  /** The top of the nearest line or inline box, from which text is snapped. */
  readonly lineTop: number;
  /** The pieces so far of each inline box with an outline, in the current block container. */
  readonly outlined: Map<Box, PaintedBox[]>;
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
  return new PaintedBox(fragment, offsetRect(rect, keepsFraction ? { x: -x, y: -y } : { x: -rect.x, y: -rect.y }));
}

/** Adds a fragment of a stacked box to its layer. Returns the box in the layer's space, and the place inside it. */
export function enterLayer(placed: PaintedBox, place: Place): { layer: Layer; box: PaintedBox; inside: Place } {
  const { style } = placed;
  const ownSpace = hasOwnSpace(placed.box);
  const layer = ownSpace ? place.layers.startLayer(placed.box) : place.layers.layerOf(placed.box);
  layer.visible = place.visible;
  const box = ownSpace ? enterSpace(layer, placed, place) : placed;
  const functions = style.filter.filter(({ kind }) => kind !== 'url');
  if (functions.length > 0)
    layer.visible = inflateRect(layer.visible, filterReach(filtersOf(functions, style, box.box.page.job)));
  layer.pieces.push(box);
  layer.clips = place.clips;
  const clip = clipPropertyOf(box);
  const inherited = ownSpace ? null : place.clips;
  const clips = (layer.innerClips = clip === null ? inherited : extendChain(inherited, clip));
  const shift = { x: box.rect.x - placed.rect.x, y: box.rect.y - placed.rect.y };
  const viewport = place.viewport === null || hasTransform(box.box) ? null : offsetRect(place.viewport, shift);
  const inside = { ...place, visible: layer.visible, viewport, phases: layer.content, lineTop: box.rect.y, clips };
  return { layer, box, inside };
}
