/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio */
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment } from '../../boxes/traits.js';
import { blockSum, inlineSum } from '../logical.js';
import type { MinMax } from '../result.js';
import type { Edges } from './edges.js';

/** A preferred aspect ratio, in the box's own axes. */
export interface AspectRatio {
  readonly inline: number;
  readonly block: number;
  /** The ratio is that of the border box, not of the content box. */
  readonly isBorderBox: boolean;
}

export function aspectRatioOf(box: Box): AspectRatio | null {
  const { auto, ratio } = box.style.aspectRatio;
  const natural = auto && box.replaced && !hasContainment(box, 'size') ? box.replaced.natural : null;
  if (natural?.ratio) {
    // The sides are exact where their quotient is not.
    const { width, height } = natural;
    const hasSides = width && height && Math.abs(width / height - natural.ratio) < 1e-6;
    return hasSides ? inOwnAxes(box, width, height, false) : inOwnAxes(box, natural.ratio, 1, false);
  }
  if (!ratio || box.kind === 'table-cell') return null;
  return inOwnAxes(box, ratio.width, ratio.height, !auto && box.style.boxSizing === 'border-box');
}

function inOwnAxes(box: Box, width: number, height: number, isBorderBox: boolean): AspectRatio {
  return box.style.writingMode === 'horizontal-tb'
    ? { inline: width, block: height, isBorderBox }
    : { inline: height, block: width, isBorderBox };
}

function transfer(size: number, factor: number, fromEdges: number, toEdges: number, isBorderBox: boolean): number {
  if (size === Infinity) return size;
  return isBorderBox
    ? Math.max(toEdges, toLayoutUnit(size * factor))
    : toLayoutUnit((size - fromEdges) * factor) + toEdges;
}

/** From border-box size to border-box size. */
export function inlineSizeFromRatio(blockSize: number, ratio: AspectRatio, { borderPadding }: Edges): number {
  return transfer(
    blockSize,
    ratio.inline / ratio.block,
    blockSum(borderPadding),
    inlineSum(borderPadding),
    ratio.isBorderBox,
  );
}

/** From border-box size to border-box size. */
export function blockSizeFromRatio(inlineSize: number, ratio: AspectRatio, { borderPadding }: Edges): number {
  return transfer(
    inlineSize,
    ratio.block / ratio.inline,
    inlineSum(borderPadding),
    blockSum(borderPadding),
    ratio.isBorderBox,
  );
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio-size-transfers */
export function transferredInlineLimits(blockLimits: MinMax, ratio: AspectRatio, edges: Edges): MinMax {
  const min = blockLimits.min > 0 ? inlineSizeFromRatio(blockLimits.min, ratio, edges) : 0;
  return { min, max: Math.max(min, inlineSizeFromRatio(blockLimits.max, ratio, edges)) };
}
