/** https://drafts.csswg.org/css-grid-2/#algo-track-sizing */
import { edgesOf } from '../sizing/edges.js';
import { geometryOf, intrinsicGeometryOf } from '../sizing/geometry.js';
import type { GridAxis } from './axis.js';
import { shareBaselines } from './baselines.js';
import { Contributor, Footprint } from './contribution.js';
import { roomToGrowthLimit, shareOut, unlimited } from './extra-space.js';
import { expandFlexibleTracks } from './flexible-tracks.js';
import { Grid } from './grid.js';
import { resolveIntrinsicTrackSizes } from './intrinsic-tracks.js';
import { groupBySpan } from './item-group.js';
import type { GridItem } from './item.js';
import { trackCountOf } from './span.js';
import { totalBaseSize, type Track } from './track.js';

/** All that lies in the tracks of one axis, down through the subgrids. */
export interface Occupants {
  readonly items: Contributor[];
  readonly subgrids: Footprint[];
}

/**
 * Sizes and aligns the tracks of an axis that is new or reset, and returns the items that had a say. Unless the grid is
 * sized under a min-content constraint, its free space is what the axis has room for.
 */
export function sizeTracks(grid: Grid, axis: GridAxis, isMinContent: boolean = false): readonly Contributor[] {
  if (axis.subgridded) return [];
  const { tracks, gap, room } = axis;
  const freeSpace = (): number | null =>
    isMinContent ? 0 : room.available === null ? null : Math.max(0, room.available - totalBaseSize(tracks, gap));
  // 1. The tracks have their initial sizes. 2. Resolve the intrinsic ones.
  const needsItems = tracks.some((track) => track.isContentSized);
  const { items, subgrids } = needsItems ? occupantsOf(grid, axis) : { items: [], subgrids: [] };
  shareBaselines(items, axis.layout.trackCount);
  const groups = groupBySpan(axis, items);
  resolveIntrinsicTrackSizes(axis, groups, subgrids, grid.box.page.job.deadline);
  // 3. Maximize tracks.
  maximizeTracks(tracks, freeSpace());
  // 4. Expand flexible tracks.
  if (freeSpace() !== 0) expandFlexibleTracks(axis, groups, room.available);
  // 5. Stretch `auto` tracks.
  stretchAutoTracks(axis, freeSpace() ?? room.min - totalBaseSize(tracks, gap));
  axis.alignTracks();
  return items;
}

/** https://drafts.csswg.org/css-grid-2/#algo-grow-tracks */
function maximizeTracks(tracks: readonly Track[], freeSpace: number | null): void {
  if (freeSpace === null) for (const track of tracks) track.growBaseSizeTo(track.growthLimit);
  else growEqually(tracks, freeSpace, roomToGrowthLimit);
}

/** https://drafts.csswg.org/css-grid-2/#algo-stretch */
function stretchAutoTracks({ tracks, contentAlignment: { keyword } }: GridAxis, freeSpace: number): void {
  if (keyword !== 'normal' && keyword !== 'stretch') return;
  const autoTracks = tracks.filter((track) => track.max === 'auto');
  growEqually(autoTracks, freeSpace, unlimited);
}

function growEqually(tracks: readonly Track[], space: number, potentialOf: (track: Track) => number): void {
  if (space <= 0) return;
  for (const track of tracks) track.itemIncrease = 0;
  shareOut(space, tracks, potentialOf);
  for (const track of tracks) track.growBaseSizeTo(track.baseSize + track.itemIncrease);
}

/** A subgrid acts as if it were empty, and its items take its place. https://drafts.csswg.org/css-grid-2/#subgrid-size-contribution */
export function occupantsOf(grid: Grid, axis: GridAxis): Occupants {
  const occupants: Occupants = { items: [], subgrids: [] };
  for (const item of grid.items) {
    if (item.spanIn(axis).isSubgridded) addSubgrid(occupants, item, axis);
    else occupants.items.push(new Contributor(item, axis));
  }
  return occupants;
}

function addSubgrid(occupants: Occupants, item: GridItem, axis: GridAxis): void {
  const { box } = item;
  const area = item.spanIn(axis);
  const constraints = item.constraints(axis);
  const isColumns = item.isInlineAxis(axis);
  const subgrid = new Grid(
    box,
    isColumns
      ? intrinsicGeometryOf(box, constraints, edgesOf(box, constraints.percentEdges))
      : geometryOf(box, constraints),
  );
  // What its items ask of rows depends on its columns.
  if (!isColumns) sizeTracks(subgrid, subgrid.columns);
  const ownAxis = isColumns ? subgrid.columns : subgrid.rows;
  const { subgridded } = ownAxis;
  if (!subgridded) return;
  const { items, subgrids } = occupantsOf(subgrid, ownAxis);
  subgrids.push(new Footprint(0, trackCountOf(area)));
  const isFlipped = item.isFlippedIn(axis);
  for (const footprint of [...items, ...subgrids]) footprint.moveToParent(subgridded, area, isFlipped);
  for (const inner of items) occupants.items.push(inner);
  for (const inner of subgrids) occupants.subgrids.push(inner);
}
