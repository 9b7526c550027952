/** https://drafts.csswg.org/css-tables-3/#computing-cell-measures */
import { clamp } from '../../base/geometry.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { MaxSize, PreferredSize } from '../../css/values/computed/length.js';
import { constraintsFor } from '../constraints.js';
import { measureBlockSize } from '../layout.js';
import { blockSum, inlineSum, isOrthogonal, type WritingDirection } from '../logical.js';
import type { MinMax } from '../result.js';
import { edgesOf } from '../sizing/edges.js';
import { intrinsicSizes } from '../sizing/intrinsic.js';
import { axisSizes } from '../sizing/logical-style.js';
import type { Measure } from './column-widths.js';

/** A table part's own sizes in one axis, as far as tables heed them. Lengths are border-box sizes. */
export interface SpecifiedSizes {
  readonly size: number | null;
  readonly min: number;
  readonly max: number;
  readonly percent: number | null;
}

function percentOf(size: PreferredSize | MaxSize): number | null {
  if (typeof size !== 'object') return null;
  if (size.kind === 'percentage') return size.percent;
  // Chromium: a calculation that also holds a length counts as `auto`.
  return size.resolve(0) === 0 && size.resolve(200) === 2 * size.resolve(100) ? size.resolve(100) : null;
}

export function specifiedSizesOf(
  { style }: Box,
  isHorizontalAxis: boolean,
  borderPadding: number = 0,
  isBorderBox: boolean = style.boxSizing === 'border-box',
): SpecifiedSizes {
  const { size, min, max } = axisSizes(style, isHorizontalAxis);
  const lengthOf = (value: PreferredSize | MaxSize): number | null => {
    if (typeof value !== 'number') return null;
    return isBorderBox ? Math.max(toLayoutUnit(value), borderPadding) : toLayoutUnit(value) + borderPadding;
  };
  const percent = percentOf(size);
  return {
    size: lengthOf(size),
    min: lengthOf(min) ?? 0,
    max: lengthOf(max) ?? Infinity,
    percent: percent === null ? null : Math.min(percent, percentOf(max) ?? Infinity),
  };
}

export function measureCell(cell: Box, writing: WritingDirection, isFixedLayout: boolean): Measure {
  const edges = edgesOf(cell, 0);
  const isRotated = isOrthogonal(writing, cell.style);
  const borderPadding = isRotated ? blockSum(edges.borderPadding) : inlineSum(edges.borderPadding);
  const specified = specifiedSizesOf(cell, writing.isHorizontal, borderPadding);

  let content: MinMax = { min: 0, max: 0 };
  if (!isFixedLayout || specified.size === null) {
    const constraints = constraintsFor(cell, writing, { availableInline: null, availableBlock: null });
    const across = isRotated ? measureBlockSize(cell, constraints) : 0;
    content = isRotated ? { min: across, max: across } : intrinsicSizes(cell, constraints, edges);
  }
  const contentMin = Math.max(content.min, hasNowrapQuirk(cell) ? (specified.size ?? 0) : 0);
  const min = clamp(isFixedLayout ? 0 : contentMin, specified.min, specified.max);
  return {
    min,
    max: Math.max(min, clamp(specified.size ?? content.max, specified.min, specified.max)),
    percent: specified.percent,
    percentEdges:
      isFixedLayout && specified.percent !== null && cell.style.boxSizing === 'content-box' ? borderPadding : 0,
    isConstrained: specified.size !== null,
  };
}

/** https://quirks.spec.whatwg.org/#the-table-cell-nowrap-minimum-width-calculation-quirk */
function hasNowrapQuirk({ page, element }: Box): boolean {
  return page.mode === 'quirks' && element !== null && element.attribute('nowrap') !== null;
}
