/** https://drafts.csswg.org/css-grid-2/#layout-algorithm */
import type { Box } from '../../boxes/box.js';
import { outOfFlowChildrenOf } from '../alignment/items.js';
import type { FormattingContext } from '../formatting-context.js';
import { FragmentBuilder } from '../fragment-builder.js';
import type { LayoutResult } from '../result.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { placeItem, settleBaselines } from './alignment.js';
import { baselinesOf } from './baselines.js';
import { dependsOnBlockSize, intrinsicSizes, measureGrid, sizeGrid } from './grid-sizing.js';
import { gridAreaOf, staticPositionOf } from './out-of-flow.js';

export const gridContext: FormattingContext = {
  layout,
  measure: measureGrid,
  intrinsicSizes,
  dependsOnBlockSize,
  appliesSizeContainment: true,
};

function layout(box: Box, geometry: BoxGeometry): LayoutResult {
  // 1 to 3. Place the items, and size the container and the tracks.
  const { grid, intrinsicBlockSize, blockSize } = sizeGrid(box, geometry);
  const { columns, rows } = grid;
  // 4. Lay out the items in their grid areas.
  settleBaselines(grid, columns);
  settleBaselines(grid, rows);
  const placed = grid.items.map(placeItem);

  const builder = new FragmentBuilder(box, geometry);
  for (const { item, result, inlineOffset, blockOffset } of placed) {
    builder.add(
      result,
      inlineOffset,
      blockOffset,
      columns.layout.extentOf(item.columns),
      rows.layout.extentOf(item.rows),
    );
  }
  const size = { inlineSize: geometry.inlineSize, blockSize };
  for (const child of outOfFlowChildrenOf(box)) builder.addOutOfFlow(child, staticPositionOf(child, grid, size));
  return builder.finish({
    intrinsicBlockSize,
    blockSize,
    baselines: baselinesOf(grid, placed),
    containingBlockFor: (descendant) => gridAreaOf(descendant, grid, size),
  });
}
