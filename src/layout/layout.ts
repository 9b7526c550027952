import type { Box } from '../boxes/box.js';
import type { Constraints } from './constraints.js';
import { formattingContextOf } from './formatting-contexts.js';
import { GeometryCache, layoutWork } from './cache.js';
import { perBox } from './per-box.js';
import type { LayoutResult } from './result.js';
import { contentBasedBlockSize } from './sizing/block-size.js';
import { type BoxGeometry, geometryOf, isSameGeometry } from './sizing/geometry.js';

const layoutsOf = perBox(() => new GeometryCache<BoxGeometry, LayoutResult>(isSameGeometry));
const measuresOf = perBox(() => new GeometryCache<BoxGeometry, number>(isSameGeometry));

/** Lays out a box as an independent formatting context. The caller places the fragment. */
export function layout(box: Box, constraints: Constraints): LayoutResult {
  return layoutWithGeometry(box, geometryOf(box, constraints));
}

export function layoutWithGeometry(box: Box, geometry: BoxGeometry): LayoutResult {
  const cache = layoutsOf(box);
  const known = cache.get(geometry);
  if (known) return known;
  box.page.job.deadline.tick();
  layoutWork.layouts++;
  return cache.set(geometry, formattingContextOf(box).layout(box, geometry));
}

/** `layout(box, constraints).intrinsicBlockSize`, without the fragments where the layout mode can spare them. */
export function measureIntrinsicBlockSize(box: Box, constraints: Constraints): number {
  return measureWithGeometry(box, geometryOf(box, constraints));
}

/** The border-box block size that `layout` would give. It does not look inside a box whose size is known. */
export function measureBlockSize(box: Box, constraints: Constraints): number {
  const geometry = geometryOf(box, constraints);
  const { blockSizing } = geometry;
  if (box.kind === 'table')
    return layoutWithGeometry(box, geometry).fragment[geometry.writing.isHorizontal ? 'height' : 'width'];
  return blockSizing.resolve(blockSizing.dependsOnContent ? measureWithGeometry(box, geometry) : 0);
}

export function measureWithGeometry(box: Box, geometry: BoxGeometry): number {
  const context = formattingContextOf(box);
  if (!context.measure) return layoutWithGeometry(box, geometry).intrinsicBlockSize;
  const cache = measuresOf(box);
  const known = cache.get(geometry);
  if (known !== undefined) return known;
  box.page.job.deadline.tick();
  layoutWork.measures++;
  return cache.set(geometry, contentBasedBlockSize(box, geometry, context.measure(box, geometry)));
}
