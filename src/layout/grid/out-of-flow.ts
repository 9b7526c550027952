/** https://drafts.csswg.org/css-grid-2/#abspos */
import type { Box } from '../../boxes/box.js';
import { containsAbsolutePosition, containsFixedPosition } from '../../boxes/traits.js';
import type { GridLine } from '../../css/values/computed/grid.js';
import { resolveSelfAlignment } from '../alignment/items.js';
import { blockSum, inlineSum, type LogicalRect, type LogicalSides, type LogicalSize } from '../logical.js';
import { selfAlignmentAnchor, spaceBefore } from '../positioned/self-alignment.js';
import type { LogicalStaticPosition } from '../positioned/static-position.js';
import type { GridAxis } from './axis.js';
import type { Grid } from './grid.js';
import { resolvePlacement } from './line-placement.js';

/** The grid area of a positioned box whose containing block is the grid container, which has the border-box size `size`. */
export function gridAreaOf({ style }: Box, grid: Grid, size: LogicalSize): LogicalRect {
  const paddingBox = insetBy(grid.geometry.border, size);
  const [inlineStart, inlineEnd] = edgesAlong(grid.columns, style.gridColumnStart, style.gridColumnEnd);
  const [blockStart, blockEnd] = edgesAlong(grid.rows, style.gridRowStart, style.gridRowEnd);
  const inlineOffset = inlineStart ?? paddingBox.inlineOffset;
  const blockOffset = blockStart ?? paddingBox.blockOffset;
  return {
    inlineOffset,
    blockOffset,
    inlineSize: Math.max(0, (inlineEnd ?? paddingBox.inlineOffset + paddingBox.inlineSize) - inlineOffset),
    blockSize: Math.max(0, (blockEnd ?? paddingBox.blockOffset + paddingBox.blockSize) - blockOffset),
  };
}

/** Null stands for the padding edge: for `auto`, and for a line that the grid does not have. */
function edgesAlong(axis: GridAxis, start: GridLine, end: GridLine): [number | null, number | null] {
  const { explicit, explicitStart } = axis.implicit;
  const span = resolvePlacement(start, end, explicit);
  if (typeof span === 'number') return [null, null];
  const { offsets, gutter, trackCount } = axis.layout;
  const offsetOf = (line: number, isBeforeGutter: boolean): number | null => {
    if (line < 0 || line > trackCount) return null;
    return isBeforeGutter || line === trackCount ? Math.max(offsets[0], offsets[line] - gutter) : offsets[line];
  };
  return [
    start === 'auto' ? null : offsetOf(span.start + explicitStart, false),
    end === 'auto' ? null : offsetOf(span.end + explicitStart, true),
  ];
}

/** Where a positioned child would be as the only item of its area. https://drafts.csswg.org/css-grid-2/#static-position */
export function staticPositionOf(child: Box, grid: Grid, size: LogicalSize): LogicalStaticPosition {
  const { style } = child;
  const { writing, borderPadding } = grid.geometry;
  const contains = style.position === 'fixed' ? containsFixedPosition : containsAbsolutePosition;
  const area = contains(grid.box) ? gridAreaOf(child, grid, size) : insetBy(borderPadding, size);
  const justify = resolveSelfAlignment(style.justifySelf, grid.box.style.justifyItems);
  const align = resolveSelfAlignment(style.alignSelf, grid.box.style.alignItems);
  const inlineEdge = selfAlignmentAnchor(justify.keyword, style, writing, 'inline');
  const blockEdge = selfAlignmentAnchor(align.keyword, style, writing, 'block');
  return {
    inlineOffset: area.inlineOffset + spaceBefore(inlineEdge, area.inlineSize),
    blockOffset: area.blockOffset + spaceBefore(blockEdge, area.blockSize),
    inlineEdge,
    blockEdge,
  };
}

function insetBy(sides: LogicalSides, { inlineSize, blockSize }: LogicalSize): LogicalRect {
  return {
    inlineOffset: sides.inlineStart,
    blockOffset: sides.blockStart,
    inlineSize: inlineSize - inlineSum(sides),
    blockSize: blockSize - blockSum(sides),
  };
}
