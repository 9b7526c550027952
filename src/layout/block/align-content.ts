import { halve } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { ParentInput } from '../constraints.js';

/** Where a table row wants the first baseline of a cell, from the cell's block-start border edge. */
export class RowBaseline implements ParentInput {
  constructor(readonly offset: number) {}

  equals(other: ParentInput): boolean {
    return other instanceof RowBaseline && other.offset === this.offset;
  }
}

export type ContentPosition = 'start' | 'center' | 'end' | 'baseline';

/** Where a block container's content lies in the block axis. https://drafts.csswg.org/css-align-3/#distribution-block */
export function contentPositionOf(box: Box): ContentPosition {
  switch (box.style.alignContent.keyword) {
    case 'normal':
      return box.kind === 'table-cell' ? cellContentPosition(box) : box.centersContent ? 'center' : 'start';
    case 'center':
    case 'space-around':
    case 'space-evenly':
      return 'center';
    case 'end':
    case 'flex-end':
      return 'end';
    case 'baseline':
      return box.kind === 'table-cell' ? 'baseline' : 'start';
    default:
      return 'start';
  }
}

/** https://drafts.csswg.org/css2/#height-layout */
function cellContentPosition({ style: { verticalAlign } }: Box): ContentPosition {
  if (verticalAlign === 'top') return 'start';
  if (verticalAlign === 'bottom') return 'end';
  return verticalAlign === 'middle' ? 'center' : 'baseline';
}

/** How far the content moves, given the free space in the content box and the content's own first baseline. */
export function contentShiftOf(box: Box, freeSpace: number, baseline: number, input: ParentInput | null): number {
  const position = contentPositionOf(box);
  if (position === 'start') return 0;
  if (position === 'baseline') return input instanceof RowBaseline ? input.offset - baseline : 0;
  const free = box.style.alignContent.overflow === 'unsafe' ? freeSpace : Math.max(0, freeSpace);
  return position === 'center' ? halve(free) : free;
}
