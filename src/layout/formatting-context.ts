import type { Box } from '../boxes/box.js';
import type { Constraints } from './constraints.js';
import type { LayoutResult, MinMax } from './result.js';
import type { Edges } from './sizing/edges.js';
import type { BoxGeometry, IntrinsicGeometry } from './sizing/geometry.js';

/**
 * A layout mode. It reads nothing but the box and its geometry, which is the constraints as they apply to this box,
 * and so its answers are cached by geometry.
 */
export interface FormattingContext {
  layout(box: Box, geometry: BoxGeometry): LayoutResult;
  /** The min-content and max-content inline sizes of the content box. */
  intrinsicSizes(box: Box, geometry: IntrinsicGeometry): MinMax;
  /** `LayoutResult.intrinsicBlockSize`, where it can be had for less than a layout. */
  measure?(box: Box, geometry: BoxGeometry): number;
  /** Whether `intrinsicSizes` can change with the block size. Taken to be true if absent. */
  dependsOnBlockSize?(box: Box): boolean;
  /** The border-box inline size, where the usual rules do not give it. */
  inlineSize?(box: Box, constraints: Constraints, edges: Edges): number;
  /** Deals with size containment itself, since the box has a size even without content. */
  readonly appliesSizeContainment?: boolean;
}
