/** https://drafts.csswg.org/css-sizing-3/#intrinsic-contribution */
import type { Box } from '../../boxes/box.js';
import { type Constraints, constraintsFor } from '../constraints.js';
import { measureBlockSize } from '../layout.js';
import { isOrthogonal, type WritingDirection } from '../logical.js';
import type { MinMax } from '../result.js';
import { edgesOf } from './edges.js';
import type { IntrinsicGeometry } from './geometry.js';
import { inlineLimitsOf, resolveInlineSize, specifiedInlineLimits } from './inline-size.js';
import { clampSizes, contentSizes } from './intrinsic.js';
import { inlineAxisOf } from './lengths.js';
import { inlineSizesOf, isPercentage } from './logical-style.js';
import { replacedSize } from './replaced.js';

/** The constraints for a child that is asked for its contribution, where the parent imposes nothing else. */
export function contributionConstraints(child: Box, parent: IntrinsicGeometry): Constraints {
  return constraintsFor(child, parent.writing, {
    availableInline: null,
    availableBlock: parent.contentBlockSize,
    percentBlock: parent.childPercentBlock,
  });
}

/**
 * A child's min-content and max-content contributions along its parent's inline axis: border-box sizes, to which the
 * parent adds the margins. It does not look inside a child whose size is fixed.
 */
export function contributionOf(child: Box, parent: WritingDirection, constraints: Constraints): MinMax {
  if (isOrthogonal(parent, child.style)) {
    const size = measureBlockSize(child, constraints);
    return { min: size, max: size };
  }
  const edges = edgesOf(child, constraints.percentEdges);
  const axis = inlineAxisOf(child, constraints, edges);
  const specified = inlineSizesOf(child.style);
  const content = (): MinMax => contentSizes(child, constraints, edges);
  if (child.kind === 'replaced') {
    const { inlineSize } = replacedSize(child, constraints, edges);
    // https://drafts.csswg.org/css-sizing-3/#min-content-zero
    const isCompressed = isPercentage(specified.size) || isPercentage(specified.max);
    return {
      min: isCompressed ? Math.min(inlineSize, specifiedInlineLimits(child, axis, content).min) : inlineSize,
      max: inlineSize,
    };
  }
  const size = resolveInlineSize(specified.size, axis, content);
  return clampSizes(
    size === null ? content() : { min: size, max: size },
    inlineLimitsOf(child, constraints, edges, content),
  );
}
