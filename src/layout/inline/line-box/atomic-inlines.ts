import { halve } from '../../../base/layout-unit.js';
import type { Box } from '../../../boxes/box.js';
import { constraintsFor } from '../../constraints.js';
import { layout } from '../../layout.js';
import { blockSizeOf, blockSum, inlineSizeOf, inlineSum, type LogicalSides, toLogicalSides } from '../../logical.js';
import type { LayoutResult } from '../../result.js';
import type { BoxGeometry } from '../../sizing/geometry.js';
import type { Sizing } from '../breaking/measure.js';
import type { Extent } from './extent.js';
import { hasFlippedLines, lineAxesOf } from './line-axes.js';

/** An atomic inline after its layout, in the axes of the line. */
export interface AtomicInline {
  readonly result: LayoutResult;
  readonly margin: LogicalSides;
  /** Of the border box. */
  readonly inlineSize: number;
  readonly blockSize: number;
}

/** The sizes of inline content in a container whose geometry is known. It lays out each atomic inline once. */
export class LayoutSizing implements Sizing {
  readonly mode = 'layout';
  readonly percentBase: number;
  private atomics: Map<Box, AtomicInline> | null = null;

  constructor(readonly geometry: BoxGeometry) {
    this.percentBase = geometry.contentInlineSize;
  }

  atomicInlineSize(box: Box): number {
    const { inlineSize, margin } = this.atomic(box);
    return inlineSize + inlineSum(margin);
  }

  atomic(box: Box): AtomicInline {
    const known = this.atomics?.get(box);
    if (known) return known;
    const { writing, contentInlineSize, contentBlockSize, childPercentBlock } = this.geometry;
    const space = {
      availableInline: contentInlineSize,
      availableBlock: contentBlockSize,
      percentBlock: childPercentBlock,
    };
    const result = layout(box, constraintsFor(box, writing, space));
    const atomic = {
      result,
      margin: toLogicalSides(result.fragment.margin, lineAxesOf(writing)),
      inlineSize: inlineSizeOf(result.fragment, writing),
      blockSize: blockSizeOf(result.fragment, writing),
    };
    (this.atomics ??= new Map()).set(box, atomic);
    return atomic;
  }

  /** Of the margin box. https://drafts.csswg.org/css-inline-3/#baseline-synthesis-box */
  atomicExtent(box: Box, isCentral: boolean): Extent {
    const { result, margin, blockSize } = this.atomic(box);
    const { writing } = this.geometry;
    const height = blockSize + blockSum(margin);
    const baseline = box.style.writingMode === writing.writingMode ? result.baselines.inlineBlock : null;
    let ascent = isCentral ? height - halve(height) : height;
    if (baseline !== null) ascent = margin.blockStart + (hasFlippedLines(writing) ? blockSize - baseline : baseline);
    if (box.hasBorderEdgeBaseline && !isCentral) ascent = height - margin.blockEnd;
    return { ascent, descent: height - ascent };
  }
}
