import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import {
  type LengthPercentage,
  type MaxSize,
  type PreferredSize,
  resolveLength,
} from '../../css/values/computed/length.js';
import type { Constraints } from '../constraints.js';
import { blockSum, inlineSum } from '../logical.js';
import type { Edges } from './edges.js';

/** One axis of a box under its constraints: all that it takes to resolve a size that does not depend on content. */
export interface SizingAxis {
  readonly percentBase: number | null;
  /** The border-box size that fills the available space. https://drafts.csswg.org/css-sizing-4/#stretch-fit-sizing */
  readonly stretchSize: number | null;
  readonly borderPadding: number;
  readonly isBorderBox: boolean;
}

function sizingAxis(
  box: Box,
  available: number | null,
  percentBase: number | null,
  margins: number,
  borderPadding: number,
): SizingAxis {
  const stretchSize = available === null ? null : Math.max(borderPadding, available - margins);
  return { percentBase, stretchSize, borderPadding, isBorderBox: box.style.boxSizing === 'border-box' };
}

export function inlineAxisOf(box: Box, constraints: Constraints, edges: Edges): SizingAxis {
  return sizingAxis(
    box,
    constraints.availableInline,
    constraints.percentInline,
    inlineSum(edges.margin),
    inlineSum(edges.borderPadding),
  );
}

export function blockAxisOf(box: Box, constraints: Constraints, edges: Edges): SizingAxis {
  return sizingAxis(
    box,
    constraints.availableBlock,
    constraints.percentBlock,
    blockSum(edges.margin),
    blockSum(edges.borderPadding),
  );
}

function toBorderBox(length: LengthPercentage, base: number, axis: SizingAxis): number {
  const size = toLayoutUnit(resolveLength(length, base));
  return axis.isBorderBox ? Math.max(size, axis.borderPadding) : Math.max(size, 0) + axis.borderPadding;
}

/** The border-box size for a length, a percentage or `stretch`; null for other keywords and where the base is indefinite. */
export function resolveExtrinsicSize(size: PreferredSize | MaxSize, axis: SizingAxis): number | null {
  if (typeof size === 'string') return size === 'stretch' ? axis.stretchSize : null;
  if (typeof size === 'number') return toBorderBox(size, 0, axis);
  return axis.percentBase === null ? null : toBorderBox(size, axis.percentBase, axis);
}

/** The same for a minimum, where an indefinite base counts as 0. https://drafts.csswg.org/css-sizing-3/#cyclic-percentage-contribution */
export function resolveExtrinsicMin(size: PreferredSize, axis: SizingAxis): number {
  if (typeof size === 'object') return toBorderBox(size, axis.percentBase ?? 0, axis);
  return resolveExtrinsicSize(size, axis) ?? axis.borderPadding;
}

/** Only a cell can be made smaller than its own border and padding: it never leaves its tracks. */
export function forcedSize(box: Box, size: number, axis: SizingAxis): number {
  return box.kind === 'table-cell' ? size : Math.max(size, axis.borderPadding);
}
