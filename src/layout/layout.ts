import type { Box } from '../boxes/box.js';
import { cachedStep, layoutWork } from './cache.js';
import type { Constraints } from './constraints.js';
import { formattingContextOf } from './formatting-contexts.js';
import { blockSizeOf } from './logical.js';
import type { LayoutResult } from './result.js';
import { contentBasedBlockSize } from './sizing/block-size.js';
import { type BoxGeometry, geometryOf, isSameGeometry } from './sizing/geometry.js';

/** Lays out a box as an independent formatting context. The caller places the fragment. */
export function layout(box: Box, constraints: Constraints): LayoutResult {
  return layoutWithGeometry(box, geometryOf(box, constraints));
}

export const layoutWithGeometry: (box: Box, geometry: BoxGeometry) => LayoutResult = cachedStep<
  BoxGeometry,
  LayoutResult
>(isSameGeometry, (box, geometry) => {
  layoutWork.layouts++;
  return formattingContextOf(box).layout(box, geometry);
});

/** `layout(box, constraints).intrinsicBlockSize`, without the fragments where the layout mode can spare them. */
export function measureIntrinsicBlockSize(box: Box, constraints: Constraints): number {
  return measureWithGeometry(box, geometryOf(box, constraints));
}

export const measureWithGeometry: (box: Box, geometry: BoxGeometry) => number = cachedStep<BoxGeometry, number>(
  isSameGeometry,
  (box, geometry) => {
    const context = formattingContextOf(box);
    if (!context.measure) return layoutWithGeometry(box, geometry).intrinsicBlockSize;
    layoutWork.measures++;
    return contentBasedBlockSize(box, geometry, context.measure(box, geometry));
  },
);

/** The border-box block size that `layout` would give. It does not look inside a box whose size is known. */
export function measureBlockSize(box: Box, constraints: Constraints): number {
  const geometry = geometryOf(box, constraints);
  const { blockSizing } = geometry;
  // A table grows past any size of its own to hold its rows.
  if (box.kind === 'table') return blockSizeOf(layoutWithGeometry(box, geometry).fragment, geometry.writing);
  return blockSizing.resolve(blockSizing.dependsOnContent ? measureWithGeometry(box, geometry) : 0);
}
