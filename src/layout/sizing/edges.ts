import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { type LengthPercentageOrAuto, resolveLength } from '../../css/values/computed/length.js';
import {
  type LogicalSides,
  NO_LOGICAL_SIDES,
  toLogicalSides,
  type WritingDirection,
  writingDirectionOf,
} from '../logical.js';
import { collapsedBorderWidths, collapsesBorders } from '../table/edges.js';

/** A box's used margins (`auto` as 0), borders and padding, in its own writing direction. */
export interface Edges {
  readonly writing: WritingDirection;
  readonly margin: LogicalSides;
  readonly border: LogicalSides;
  readonly padding: LogicalSides;
  readonly borderPadding: LogicalSides;
}

/** A length or percentage as a layout unit, with `auto` as 0. */
export function resolveOrZero(length: LengthPercentageOrAuto, base: number): number {
  return length === 0 || length === 'auto' ? 0 : toLayoutUnit(resolveLength(length, base));
}

function logicalSides(
  top: number,
  right: number,
  bottom: number,
  left: number,
  writing: WritingDirection,
): LogicalSides {
  // OPTIMIZATION: most boxes have none, and the shared object makes later sums and comparisons trivial.
  if (top === 0 && right === 0 && bottom === 0 && left === 0) return NO_LOGICAL_SIDES;
  return toLogicalSides({ top, right, bottom, left }, writing);
}

/** As seen in any writing direction, usually the parent's. */
export function marginsOf(style: ComputedStyle, writing: WritingDirection, base: number): LogicalSides {
  const { marginTop, marginRight, marginBottom, marginLeft } = style;
  return logicalSides(
    resolveOrZero(marginTop, base),
    resolveOrZero(marginRight, base),
    resolveOrZero(marginBottom, base),
    resolveOrZero(marginLeft, base),
    writing,
  );
}

export function paddingOf(style: ComputedStyle, writing: WritingDirection, base: number): LogicalSides {
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = style;
  return logicalSides(
    resolveOrZero(paddingTop, base),
    resolveOrZero(paddingRight, base),
    resolveOrZero(paddingBottom, base),
    resolveOrZero(paddingLeft, base),
    writing,
  );
}

export function bordersOf(style: ComputedStyle, writing: WritingDirection): LogicalSides {
  const { borderTopWidth, borderRightWidth, borderBottomWidth, borderLeftWidth } = style;
  return logicalSides(
    toLayoutUnit(borderTopWidth),
    toLayoutUnit(borderRightWidth),
    toLayoutUnit(borderBottomWidth),
    toLayoutUnit(borderLeftWidth),
    writing,
  );
}

export function addSides(a: LogicalSides, b: LogicalSides): LogicalSides {
  if (a === NO_LOGICAL_SIDES) return b;
  if (b === NO_LOGICAL_SIDES) return a;
  return {
    inlineStart: a.inlineStart + b.inlineStart,
    inlineEnd: a.inlineEnd + b.inlineEnd,
    blockStart: a.blockStart + b.blockStart,
    blockEnd: a.blockEnd + b.blockEnd,
  };
}

export function isSameSides(a: LogicalSides, b: LogicalSides): boolean {
  return (
    a === b ||
    (a.inlineStart === b.inlineStart &&
      a.inlineEnd === b.inlineEnd &&
      a.blockStart === b.blockStart &&
      a.blockEnd === b.blockEnd)
  );
}

/** `base` is what percentages resolve against. */
export function edgesOf(box: Box, base: number): Edges {
  const { style } = box;
  const writing = writingDirectionOf(style);
  const border = collapsedBorderWidths(box, writing) ?? bordersOf(style, writing);
  const padding = collapsesBorders(box) ? NO_LOGICAL_SIDES : paddingOf(style, writing, base);
  const margin = box.kind === 'table-cell' ? NO_LOGICAL_SIDES : marginsOf(style, writing, base);
  return { writing, margin, border, padding, borderPadding: addSides(border, padding) };
}
