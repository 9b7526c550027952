import type { Rect } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment, hasTransformRelatedProperty, isRootBox } from '../../boxes/traits.js';
import { hasImages } from '../background/background.js';
import { DisplayListBuilder } from '../builder.js';
import type { DisplayItem } from '../display-list.js';
import type { Matrix4 } from '../matrix4.js';
import type { PaintedBox } from '../painted-box.js';
import { NOWHERE } from '../rects.js';
import { preserves3d } from '../transform.js';
import type { ClipChain } from './clip-chain.js';
import { Phases } from './phases.js';
import type { Plane } from './planes.js';

const STACKING_HINTS: ReadonlySet<string> = new Set([
  'opacity',
  'filter',
  'backdrop-filter',
  'mix-blend-mode',
  'isolation',
  'clip-path',
  'mask',
  'mask-image',
  'position',
  'contain',
]);

export function isFlexOrGridItem({ parent, isOutOfFlow }: Box): boolean {
  return (parent?.kind === 'flex' || parent?.kind === 'grid') && !isOutOfFlow;
}

function takesZIndex(box: Box): boolean {
  return box.style.position !== 'static' || isFlexOrGridItem(box);
}

/** https://drafts.csswg.org/css-position-4/#stacking-context */
export function isStackingContext(box: Box): boolean {
  const { style } = box;
  if (box.parent === null) return true;
  if (box.kind === 'line-break' || box.kind === 'word-break') return false;
  return (
    style.position === 'fixed' ||
    style.position === 'sticky' ||
    (style.zIndex !== 'auto' && takesZIndex(box)) ||
    style.opacity < 1 ||
    style.filter.length > 0 ||
    style.backdropFilter.length > 0 ||
    style.mixBlendMode !== 'normal' ||
    style.isolation === 'isolate' ||
    style.clipPath !== 'none' ||
    hasImages(style.maskImage) ||
    style.willChange.some((name) => STACKING_HINTS.has(name) || (name === 'z-index' && takesZIndex(box))) ||
    hasTransformRelatedProperty(box) ||
    hasContainment(box, 'paint') ||
    hasContainment(box, 'layout') ||
    isRootBox(box)
  );
}

/** Whether a box is painted by its stacking context, and not with its parent. */
export function isStacked(box: Box): boolean {
  if (box.style.position !== 'static' || isStackingContext(box)) return true;
  // A box that can turn its back in a 3D context is a plane of its own.
  return box.style.backfaceVisibility === 'hidden' && box.parent !== null && preserves3d(box.parent);
}

/** What a positioned box or a stacking context paints, kept until its place in the stacking order is known. */
export class Layer {
  readonly zIndex: number;
  /** The fragments of the box. */
  readonly pieces: PaintedBox[] = [];
  /** The box's own background and border. */
  readonly decorations: DisplayListBuilder = new DisplayListBuilder();
  readonly content: Phases = new Phases();
  /** The layers in this stacking context, if it is one. */
  readonly children: Layer[] = [];
  /** The clips around the box. */
  clips: ClipChain | null = null;
  /** The clips on what the box paints: these start anew in a space of its own, and include its `clip`. */
  innerClips: ClipChain | null = null;
  /** From the box's own space, if it has one, to that around it. */
  matrix: Matrix4 | null = null;
  /** What can show of the box's space. */
  visible: Rect = NOWHERE;

  /** How many layers with effects it lies in, itself included. */
  effectDepth: number = 0;
  /** Once it is composed: all that it paints, and the clips that must still go around that. */
  items: readonly DisplayItem[] = [];
  outerClips: ClipChain | null = null;
  /** Once it is composed, if it lies in a 3D context: its planes, in the space around it. */
  planes: readonly Plane[] = [];

  constructor(readonly box: Box) {
    const { zIndex } = box.style;
    this.zIndex = zIndex !== 'auto' && takesZIndex(box) ? zIndex : 0;
  }
}

/** The layers of a page. Stacking follows the box tree, in whichever order the fragments are met. */
export class LayerTree {
  private readonly layers: Map<Box, Layer> = new Map();

  layerOf(box: Box): Layer {
    return this.layers.get(box) ?? this.startLayer(box);
  }

  /** Gives a box a new layer, for a fragment that cannot share one with those before it. */
  startLayer(box: Box): Layer {
    const layer = new Layer(box);
    this.layers.set(box, layer);
    let context = box.parent;
    while (context !== null && !isStackingContext(context)) context = context.parent;
    if (context !== null) this.layerOf(context).children.push(layer);
    return layer;
  }
}
