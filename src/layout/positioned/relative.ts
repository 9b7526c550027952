import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { type LengthPercentageOrAuto, resolveLength } from '../../css/values/computed/length.js';
import { type LogicalOffset, toLogicalSides, type WritingDirection } from '../logical.js';
import type { BoxGeometry } from '../sizing/geometry.js';

const NO_OFFSET: LogicalOffset = { inlineOffset: 0, blockOffset: 0 };

/** Null for `auto`, and for a percentage of an indefinite size. */
export function resolveInset(inset: LengthPercentageOrAuto, base: number | null): number | null {
  if (inset === 'auto' || (base === null && typeof inset !== 'number')) return null;
  return toLayoutUnit(resolveLength(inset, base ?? 0));
}

/**
 * How far `position: relative` moves a box, in the axes of its containing block, which has the given sizes.
 * https://drafts.csswg.org/css-position-3/#relpos-insets
 */
export function relativeOffset(
  style: ComputedStyle,
  writing: WritingDirection,
  inlineSize: number,
  blockSize: number | null,
): LogicalOffset {
  if (style.position !== 'relative') return NO_OFFSET;
  const insets = toLogicalSides(style, writing);
  return {
    inlineOffset: resolveInset(insets.inlineStart, inlineSize) ?? 0 - (resolveInset(insets.inlineEnd, inlineSize) ?? 0),
    blockOffset: resolveInset(insets.blockStart, blockSize) ?? 0 - (resolveInset(insets.blockEnd, blockSize) ?? 0),
  };
}

/** How far the inline boxes around a float move it, though its fragment is not inside theirs. */
export function offsetOfInlineAncestors(box: Box, container: BoxGeometry): LogicalOffset {
  const { parent } = box;
  if (parent?.kind !== 'inline') return NO_OFFSET;
  const own = relativeOffset(parent.style, container.writing, container.contentInlineSize, container.childPercentBlock);
  const outer = offsetOfInlineAncestors(parent, container);
  return { inlineOffset: own.inlineOffset + outer.inlineOffset, blockOffset: own.blockOffset + outer.blockOffset };
}
