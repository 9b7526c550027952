/** https://drafts.csswg.org/css-grid-2/#alignment */
import { distanceToBaseline } from '../alignment/baseline.js';
import { layout } from '../layout.js';
import { blockSizeOf, inlineSizeOf, type LogicalOffset, type LogicalSides } from '../logical.js';
import { spaceBefore } from '../positioned/self-alignment.js';
import type { LayoutResult } from '../result.js';
import type { GridAxis } from './axis.js';
import { shareBaselines } from './baselines.js';
import { canAlignByBaseline } from './contribution.js';
import type { Grid } from './grid.js';
import type { GridItem } from './item.js';
import { occupantsOf } from './track-sizing.js';

/** An item's final layout, with the offset of its border box from the container's. */
export interface PlacedItem extends LogicalOffset {
  readonly item: GridItem;
  readonly result: LayoutResult;
}

/** Sets the baselines of sized tracks. A subgrid has those of its parent. */
export function settleBaselines(grid: Grid, axis: GridAxis): void {
  const mayHaveGroup = (item: GridItem): boolean =>
    item.spanIn(axis).baseline !== null || item.spanIn(axis).isSubgridded;
  if (axis.subgridded || !grid.items.some(mayHaveGroup)) return;
  axis.layout = axis.layout.withBaselines(shareBaselines(occupantsOf(grid, axis).items, axis.layout.trackCount));
}

/** Lays out an item in its grid area, and aligns it there. */
export function placeItem(item: GridItem): PlacedItem {
  const constraints = item.constraints();
  const result = layout(item.box, constraints);
  const margins = item.marginsUnder(constraints);
  return {
    item,
    result,
    inlineOffset: offsetAlong(item.grid.columns, item, result, margins),
    blockOffset: offsetAlong(item.grid.rows, item, result, margins),
  };
}

function offsetAlong(axis: GridAxis, item: GridItem, result: LayoutResult, margins: LogicalSides): number {
  const { layout: tracks, isColumns } = axis;
  const span = item.spanIn(axis);
  const areaStart = tracks.offsets[span.start];
  const room =
    tracks.extentOf(span) - (isColumns ? inlineSizeOf : blockSizeOf)(result.fragment, item.grid.geometry.writing);

  const shared = span.baseline && tracks.baselineOf(span, span.baseline.group);
  if (span.baseline && shared !== null && canAlignByBaseline(item, axis, result)) {
    const fromEdge = shared - distanceToBaseline(result, span.baseline, item.grid.box.style);
    return areaStart + (span.baseline.group === 'start' ? fromEdge : room - fromEdge);
  }
  const marginStart = isColumns ? margins.inlineStart : margins.blockStart;
  const freeSpace = room - marginStart - (isColumns ? margins.inlineEnd : margins.blockEnd);
  return areaStart + marginStart + spaceBefore(span.anchor, span.isSafe ? Math.max(0, freeSpace) : freeSpace);
}
