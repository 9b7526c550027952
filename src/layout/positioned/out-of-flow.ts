import { insetRect, type Rect, type Sides, type Size } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { containsAbsolutePosition, containsFixedPosition } from '../../boxes/traits.js';
import type { Placed } from '../fragment.js';
import { writingDirectionOf } from '../logical.js';
import { spannedContainerOf } from '../multicol/spanners.js';
import { perBox } from '../../boxes/per-box.js';
import type { OutOfFlowDescendant } from '../result.js';
import { layoutAbsolute } from './absolute.js';
import { InlineContainingBlocks } from './inline-containing-block.js';

/** A box whose size and in-flow children are final. */
export interface SizedContainer {
  readonly box: Box;
  readonly size: Size;
  readonly border: Sides;
  /** The positioned boxes that it contains are appended here. */
  readonly children: Placed[];
  /** A containing block other than the padding box, such as a grid area. */
  areaFor(descendant: Box): Rect | null;
}

/** The box that makes the containing block of a positioned box. https://drafts.csswg.org/css-position-3/#def-cb */
const containingBoxOf = perBox((box): Box => {
  const contains = box.style.position === 'fixed' ? containsFixedPosition : containsAbsolutePosition;
  let ancestor = box.parent ?? box;
  // A spanner has left the boxes between it and its multi-column container.
  while (ancestor.parent && !contains(ancestor)) ancestor = spannedContainerOf(ancestor) ?? ancestor.parent;
  // A fieldset leaves this to the anonymous box that holds its content, as that is what scrolls.
  const content = ancestor.kind === 'fieldset' ? ancestor.children.at(-1) : undefined;
  return content && content.kind !== 'text' && isInside(box, content) ? content : ancestor;
});

function isInside(box: Box, ancestor: Box): boolean {
  for (let parent = box.parent; parent; parent = parent.parent) if (parent === ancestor) return true;
  return false;
}

function nearestNonInline(box: Box): Box {
  while (box.kind === 'inline' && box.parent) box = box.parent;
  return box;
}

/** Lays out those descendants whose containing block is the container or an inline box in it, and returns the others. */
export function layoutOutOfFlow(container: SizedContainer, descendants: OutOfFlowDescendant[]): OutOfFlowDescendant[] {
  const paddingBox = insetRect({ x: 0, y: 0, ...container.size }, container.border);
  const passedOn: OutOfFlowDescendant[] = [];
  let inlines: InlineContainingBlocks | undefined;
  // The list grows as it is read: a fixed box inside an absolute one turns up only when that is laid out.
  for (const descendant of descendants) {
    const containingBox = containingBoxOf(descendant.box);
    if (nearestNonInline(containingBox) !== container.box) {
      passedOn.push(descendant);
      continue;
    }
    const area =
      containingBox === container.box
        ? container.areaFor(descendant.box)
        : (inlines ??= new InlineContainingBlocks(container)).rectOf(containingBox);
    const { x, y, result } = layoutAbsolute(descendant, area ?? paddingBox, writingDirectionOf(containingBox.style));
    container.children.push({ x, y, fragment: result.fragment });
    for (const { box, staticPosition } of result.outOfFlow) {
      descendants.push({
        box,
        staticPosition: { ...staticPosition, x: staticPosition.x + x, y: staticPosition.y + y },
      });
    }
  }
  return passedOn;
}
