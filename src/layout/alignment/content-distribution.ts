/** `justify-content` and `align-content`. https://drafts.csswg.org/css-align-3/#content-distribution */
import { LAYOUT_EPSILON, scaleLayoutUnit } from '../../base/layout-unit.js';
import type { Alignment, AlignmentKeyword } from '../../css/values/computed/alignment.js';
import type { WritingDirection } from '../logical.js';
import { spaceBefore } from '../positioned/self-alignment.js';
import { type Anchor, flipAnchor } from '../positioned/static-position.js';

/** The axis along which content is aligned. */
export interface ContentAxis {
  readonly writing: WritingDirection;
  readonly isInline: boolean;
  /** `flex-start` is the end of the axis. */
  readonly isReversed: boolean;
}

/** The edge that the content keeps to as a whole: for a distribution, that of its fallback. */
export function contentAnchor(keyword: AlignmentKeyword, axis: ContentAxis): Anchor {
  switch (keyword) {
    case 'center':
    case 'space-around':
    case 'space-evenly':
      return 'center';
    case 'start':
    case 'end':
      return keyword;
    case 'left':
    case 'right':
      if (axis.isInline) return (keyword === 'left') === axis.writing.isLtr ? 'start' : 'end';
      return axis.writing.blockEnd === keyword ? 'end' : 'start';
    default:
      return flipAnchor(keyword === 'flex-end' ? 'end' : 'start', axis.isReversed);
  }
}

/** Into how many equal shares the free space is cut, of which one goes between each two subjects; 0 if none does. */
export function distributedShares(keyword: AlignmentKeyword, freeSpace: number, count: number): number {
  if (freeSpace <= 0 || count <= 1) return 0;
  if (keyword === 'space-between') return count - 1;
  if (keyword === 'space-around') return count;
  return keyword === 'space-evenly' ? count + 1 : 0;
}

/** The free space that lies before the first of `count` subjects. */
export function leadingSpace(alignment: Alignment, axis: ContentAxis, freeSpace: number, count: number): number {
  const { keyword } = alignment;
  const shares = distributedShares(keyword, freeSpace, count);
  if (shares > 0) {
    if (keyword === 'space-between') return 0;
    return scaleLayoutUnit(freeSpace, 1, keyword === 'space-around' ? 2 * shares : shares);
  }
  const isSafe = alignment.overflow === 'safe' || keyword === 'space-around' || keyword === 'space-evenly';
  return isSafe && freeSpace < 0 ? 0 : spaceBefore(contentAnchor(keyword, axis), freeSpace);
}

/** The share at `index` of a length that is cut into `shares`. The remainder is spread, so that they add up exactly. */
export function diffusedShare(length: number, shares: number, index: number): number {
  if (index >= shares) return 0;
  const units = length / LAYOUT_EPSILON;
  return (Math.round((units * (index + 1)) / shares) - Math.round((units * index) / shares)) * LAYOUT_EPSILON;
}
