import type { Box } from '../../boxes/box.js';
import { itemBoxesOf } from '../alignment/items.js';
import { blockSum, inlineSum } from '../logical.js';
import type { MinMax } from '../result.js';
import { aspectRatioOf, transferredInlineLimits } from '../sizing/aspect-ratio.js';
import type { BoxGeometry, IntrinsicGeometry } from '../sizing/geometry.js';
import { clampSizes } from '../sizing/intrinsic.js';
import { inlineSizesOf } from '../sizing/logical-style.js';
import { GridAxis } from './axis.js';
import { ExplicitAxis } from './explicit-grid.js';
import { implicitAxisOf } from './implicit-grid.js';
import { GridItem } from './item.js';
import { type AxisPlacement, placeItems } from './placement.js';
import { type InheritedAxis, SubgriddedAxis, SubgridInput } from './subgrid.js';
import type { Room } from './template.js';

/** A grid container during one run of the algorithm, with its items placed. */
export class Grid {
  readonly columns: GridAxis;
  readonly rows: GridAxis;
  readonly items: readonly GridItem[];

  /** Size containment asks what the grid would be without `itemBoxes`. */
  constructor(
    readonly box: Box,
    readonly geometry: BoxGeometry | IntrinsicGeometry,
    itemBoxes: readonly Box[] = itemBoxesOf(box),
    rowRoom: Room = rowRoomOf(geometry),
  ) {
    const input = geometry.parentInput instanceof SubgridInput ? geometry.parentInput : null;
    const inheritedColumns = input?.columns ?? null;
    const inheritedRows = input?.rows ?? null;
    const columnRoom = columnRoomOf(box, geometry);
    const { columns, rows } = placeItems(
      box,
      itemBoxes,
      new ExplicitAxis(box, true, columnRoom, inheritedColumns),
      new ExplicitAxis(box, false, rowRoom, inheritedRows),
    );
    this.items = itemBoxes.map((item, index) => new GridItem(item, this, columns.spanOf(index), rows.spanOf(index)));
    this.columns = this.createAxis(true, columns, columnRoom, inheritedColumns);
    this.rows = this.createAxis(false, rows, rowRoom, inheritedRows);
  }

  private createAxis(isColumns: boolean, placement: AxisPlacement, room: Room, parent: InheritedAxis | null): GridAxis {
    const { style } = this.box;
    const gap = isColumns ? style.columnGap : style.rowGap;
    const subgridded = parent && new SubgriddedAxis(parent.layout, this.geometry, isColumns, gap, room.available);
    const spans = this.items.map((item) => (isColumns ? item.columns : item.rows));
    const implicit = implicitAxisOf(placement, isColumns ? style.gridAutoColumns : style.gridAutoRows, spans);
    return new GridAxis(style, this.geometry, isColumns, implicit, room, subgridded);
  }
}

export function definiteRoom(size: number): Room {
  return { available: size, min: size, max: size };
}

function roomWithin({ min, max }: MinMax, borderPadding: number): Room {
  return {
    available: null,
    min: Math.max(0, min - borderPadding),
    max: Math.max(0, Math.max(min, max) - borderPadding),
  };
}

function columnRoomOf(box: Box, geometry: BoxGeometry | IntrinsicGeometry): Room {
  if (!('inlineLimits' in geometry)) return definiteRoom(geometry.contentInlineSize);
  const ratio = inlineSizesOf(box.style).size === 'auto' ? aspectRatioOf(box) : null;
  const { inlineLimits, blockSizing, borderPadding } = geometry;
  const limits = ratio ? clampSizes(transferredInlineLimits(blockSizing, ratio, geometry), inlineLimits) : inlineLimits;
  return roomWithin(limits, inlineSum(borderPadding));
}

function rowRoomOf({ contentBlockSize, blockSizing, borderPadding }: BoxGeometry | IntrinsicGeometry): Room {
  return contentBlockSize === null ? roomWithin(blockSizing, blockSum(borderPadding)) : definiteRoom(contentBlockSize);
}
