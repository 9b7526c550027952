/** https://drafts.csswg.org/css-position-3/#staticpos-rect */
import type { Point, Size } from '../../base/geometry.js';
import {
  type LogicalOffset,
  startsAtBottom,
  startsAtRight,
  toPhysicalOffset,
  type WritingDirection,
} from '../logical.js';

/** Which part of a margin box lies at a point, along one axis. */
export type Anchor = 'start' | 'center' | 'end';

/** Where a positioned box would have been, in its parent's axes and from its parent's border edge. */
export interface LogicalStaticPosition extends LogicalOffset {
  readonly inlineEdge: Anchor;
  readonly blockEdge: Anchor;
}

/** The same physically: `start` is left or top. */
export interface StaticPosition extends Point {
  readonly xEdge: Anchor;
  readonly yEdge: Anchor;
}

const POINT: Size = { width: 0, height: 0 };

export function flipAnchor(anchor: Anchor, flip: boolean): Anchor {
  if (!flip || anchor === 'center') return anchor;
  return anchor === 'start' ? 'end' : 'start';
}

export function toPhysicalStaticPosition(
  position: LogicalStaticPosition,
  outer: Size,
  writing: WritingDirection,
): StaticPosition {
  const { x, y } = toPhysicalOffset(position, POINT, outer, writing);
  const { inlineEdge, blockEdge } = position;
  return {
    x,
    y,
    xEdge: flipAnchor(writing.isHorizontal ? inlineEdge : blockEdge, startsAtRight(writing)),
    yEdge: flipAnchor(writing.isHorizontal ? blockEdge : inlineEdge, startsAtBottom(writing)),
  };
}
