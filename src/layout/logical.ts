/** Flow-relative geometry and its conversions. https://drafts.csswg.org/css-writing-modes-4/#abstract-box */
import type { Point, Rect, Side, Sides, Size } from '../base/geometry.js';
import type { ComputedStyle, Direction, WritingMode } from '../style/computed-style.js';

export interface LogicalSize {
  readonly inlineSize: number;
  readonly blockSize: number;
}

/** From the inline-start and block-start edges of a container to the same edges of what lies in it. */
export interface LogicalOffset {
  readonly inlineOffset: number;
  readonly blockOffset: number;
}

export interface LogicalRect extends LogicalOffset, LogicalSize {}

export interface LogicalSides<T = number> {
  readonly inlineStart: T;
  readonly inlineEnd: T;
  readonly blockStart: T;
  readonly blockEnd: T;
}

export const NO_LOGICAL_SIDES: LogicalSides = { inlineStart: 0, inlineEnd: 0, blockStart: 0, blockEnd: 0 };

/** A writing mode with a direction, and the physical side of each logical one. Equal ones are the same object. */
export interface WritingDirection extends LogicalSides<Side> {
  readonly writingMode: WritingMode;
  readonly isHorizontal: boolean;
  readonly isLtr: boolean;
}

const OPPOSITE: Sides<Side> = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' };

function bothDirections(
  writingMode: WritingMode,
  blockStart: Side,
  lineLeft: Side,
): Record<Direction, WritingDirection> {
  const create = (isLtr: boolean): WritingDirection => ({
    writingMode,
    isHorizontal: blockStart === 'top',
    isLtr,
    inlineStart: isLtr ? lineLeft : OPPOSITE[lineLeft],
    inlineEnd: isLtr ? OPPOSITE[lineLeft] : lineLeft,
    blockStart,
    blockEnd: OPPOSITE[blockStart],
  });
  return { ltr: create(true), rtl: create(false) };
}

const WRITING_DIRECTIONS: Record<WritingMode, Record<Direction, WritingDirection>> = {
  'horizontal-tb': bothDirections('horizontal-tb', 'top', 'left'),
  'vertical-rl': bothDirections('vertical-rl', 'right', 'top'),
  'vertical-lr': bothDirections('vertical-lr', 'left', 'top'),
  'sideways-rl': bothDirections('sideways-rl', 'right', 'top'),
  'sideways-lr': bothDirections('sideways-lr', 'left', 'bottom'),
};

const HORIZONTAL_LTR: WritingDirection = WRITING_DIRECTIONS['horizontal-tb'].ltr;

export function writingDirectionOf({
  writingMode,
  direction,
}: Pick<ComputedStyle, 'writingMode' | 'direction'>): WritingDirection {
  // OPTIMIZATION: nearly every box, without two keyed look-ups.
  if (writingMode === 'horizontal-tb' && direction === 'ltr') return HORIZONTAL_LTR;
  return WRITING_DIRECTIONS[writingMode][direction];
}

export function isOrthogonal(writing: WritingDirection, style: ComputedStyle): boolean {
  return writing.isHorizontal !== (style.writingMode === 'horizontal-tb');
}

export function inlineSum(sides: LogicalSides): number {
  return sides.inlineStart + sides.inlineEnd;
}

export function blockSum(sides: LogicalSides): number {
  return sides.blockStart + sides.blockEnd;
}

export function inlineSizeOf(size: Size, writing: WritingDirection): number {
  return writing.isHorizontal ? size.width : size.height;
}

export function blockSizeOf(size: Size, writing: WritingDirection): number {
  return writing.isHorizontal ? size.height : size.width;
}

export function toPhysicalSize(inlineSize: number, blockSize: number, writing: WritingDirection): Size {
  return writing.isHorizontal ? { width: inlineSize, height: blockSize } : { width: blockSize, height: inlineSize };
}

export function toLogicalSides<T>(sides: Sides<T>, writing: WritingDirection): LogicalSides<T> {
  // OPTIMIZATION: as in `writingDirectionOf`.
  if (writing === HORIZONTAL_LTR) {
    return { inlineStart: sides.left, inlineEnd: sides.right, blockStart: sides.top, blockEnd: sides.bottom };
  }
  const { inlineStart, inlineEnd, blockStart, blockEnd } = writing;
  return {
    inlineStart: sides[inlineStart],
    inlineEnd: sides[inlineEnd],
    blockStart: sides[blockStart],
    blockEnd: sides[blockEnd],
  };
}

export function toPhysicalSides<T>(sides: LogicalSides<T>, writing: WritingDirection): Sides<T> {
  const { inlineStart, inlineEnd, blockStart, blockEnd } = sides;
  const physical = { top: blockStart, right: inlineEnd, bottom: blockEnd, left: inlineStart };
  if (writing === HORIZONTAL_LTR) return physical;
  physical[writing.inlineStart] = inlineStart;
  physical[writing.inlineEnd] = inlineEnd;
  physical[writing.blockStart] = blockStart;
  physical[writing.blockEnd] = blockEnd;
  return physical;
}

/** Whether the logical axis that lies along x starts at the right. */
export function startsAtRight(writing: WritingDirection): boolean {
  return writing.inlineStart === 'right' || writing.blockStart === 'right';
}

/** Whether the logical axis that lies along y starts at the bottom. */
export function startsAtBottom(writing: WritingDirection): boolean {
  return writing.inlineStart === 'bottom';
}

/** The top left corner of something of size `inner` that lies at `offset` in something of size `outer`. */
export function toPhysicalOffset(offset: LogicalOffset, inner: Size, outer: Size, writing: WritingDirection): Point {
  const x = writing.isHorizontal ? offset.inlineOffset : offset.blockOffset;
  const y = writing.isHorizontal ? offset.blockOffset : offset.inlineOffset;
  return {
    x: startsAtRight(writing) ? outer.width - inner.width - x : x,
    y: startsAtBottom(writing) ? outer.height - inner.height - y : y,
  };
}

export function toPhysicalRect(rect: LogicalRect, outer: Size, writing: WritingDirection): Rect {
  const size = toPhysicalSize(rect.inlineSize, rect.blockSize, writing);
  const { x, y } = toPhysicalOffset(rect, size, outer, writing);
  return { x, y, width: size.width, height: size.height };
}

export function toLogicalRect(rect: Rect, outer: Size, writing: WritingDirection): LogicalRect {
  const x = startsAtRight(writing) ? outer.width - rect.width - rect.x : rect.x;
  const y = startsAtBottom(writing) ? outer.height - rect.height - rect.y : rect.y;
  return writing.isHorizontal
    ? { inlineOffset: x, blockOffset: y, inlineSize: rect.width, blockSize: rect.height }
    : { inlineOffset: y, blockOffset: x, inlineSize: rect.height, blockSize: rect.width };
}
