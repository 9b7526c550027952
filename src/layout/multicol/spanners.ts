/** https://drafts.csswg.org/css-multicol-1/#spanning-columns */
import { NO_SIDES } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { containsFixedPosition } from '../../boxes/traits.js';
import { isIndependent, isMulticolContainer } from '../block/independence.js';
import { type LayoutResult, NO_BASELINES } from '../result.js';

function isInFlow(box: Box): boolean {
  return !box.isFloating && !box.isOutOfFlow;
}

/** Whether a spanner inside this box can reach a multi-column container outside it. */
function letsSpannersOut(box: Box): boolean {
  if (box.kind === 'inline') return true;
  return (
    box.parent !== null &&
    isInFlow(box) &&
    !box.isInlineLevel &&
    !isIndependent(box, box.parent) &&
    !containsFixedPosition(box)
  );
}

/** The multi-column container whose columns the box spans, if it does. */
export function spannedContainerOf(box: Box): Box | null {
  if (box.style.columnSpan !== 'all' || box.isInlineLevel || !isInFlow(box)) return null;
  let ancestor = box.parent;
  while (ancestor && letsSpannersOut(ancestor)) ancestor = ancestor.parent;
  return ancestor && isMulticolContainer(ancestor) ? ancestor : null;
}

export function isSpanner(box: Box): boolean {
  return spannedContainerOf(box) !== null;
}

export function spannersOf(container: Box): Box[] {
  return container.children.flatMap((child) => {
    if (child.kind === 'text') return [];
    return isSpanner(child) ? [child] : letsSpannersOut(child) ? spannersOf(child) : [];
  });
}

/** Marks a spanner's place in the column content. The container lays out the spanner itself. */
export function spannerPlaceholder(box: Box): LayoutResult {
  return {
    fragment: {
      kind: 'box',
      width: 0,
      height: 0,
      box,
      style: box.style,
      border: NO_SIDES,
      padding: NO_SIDES,
      margin: NO_SIDES,
      children: [],
      slice: null,
      decorations: null,
    },
    intrinsicBlockSize: 0,
    baselines: NO_BASELINES,
    outOfFlow: [],
  };
}
