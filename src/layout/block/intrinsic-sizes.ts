import type { Box } from '../../boxes/box.js';
import { inlineContentSizes } from '../inline/inline-content.js';
import { inlineSum, type LogicalSides } from '../logical.js';
import { isSpanner } from '../multicol/spanners.js';
import type { MinMax } from '../result.js';
import { contributionConstraints, contributionOf } from '../sizing/contribution.js';
import { marginsOf } from '../sizing/edges.js';
import type { IntrinsicGeometry } from '../sizing/geometry.js';
import { LEFT, RIGHT } from './exclusion-space.js';
import { floatSides } from './floats.js';
import { isIndependent } from './independence.js';

/**
 * The widest contribution among the children, where floats that follow one another count side by side, and with an
 * independent box that comes after them. https://drafts.csswg.org/css-sizing-3/#block-intrinsic
 */
export function blockIntrinsicSizes(box: Box, geometry: IntrinsicGeometry): MinMax {
  if (box.hasInlineContent) return inlineContentSizes(box, geometry);
  const { writing } = geometry;
  let min = 0;
  let max = 0;
  let floatsLeft = 0;
  let floatsRight = 0;
  for (const child of box.children) {
    if (child.kind === 'text' || child.isOutOfFlow || isSpanner(child)) continue;
    const sizes = contributionOf(child, writing, contributionConstraints(child, geometry));
    const margin = marginsOf(child.style, writing, 0);
    const outerMax = sizes.max + inlineSum(margin);
    min = Math.max(min, sizes.min + inlineSum(margin));

    const clear = floatSides(child.style.clear, writing);
    if (clear & LEFT) floatsLeft = 0;
    if (clear & RIGHT) floatsRight = 0;
    if (child.isFloating) {
      if (floatSides(child.style.float, writing) === LEFT) floatsLeft += Math.max(0, outerMax);
      else floatsRight += Math.max(0, outerMax);
      max = Math.max(max, floatsLeft + floatsRight);
      continue;
    }
    const [before, after] = writing.isLtr ? [floatsLeft, floatsRight] : [floatsRight, floatsLeft];
    max = Math.max(
      max,
      before + after > 0 && isIndependent(child, box) ? sizes.max + insetBesideFloats(margin, before, after) : outerMax,
    );
    floatsLeft = floatsRight = 0;
  }
  return { min, max: Math.max(min, max) };
}

/** A float may lie in a positive margin. */
function insetBesideFloats({ inlineStart, inlineEnd }: LogicalSides, before: number, after: number): number {
  return (
    (inlineStart > 0 ? Math.max(before, inlineStart) : before + inlineStart) +
    (inlineEnd > 0 ? Math.max(after, inlineEnd) : after + inlineEnd)
  );
}
