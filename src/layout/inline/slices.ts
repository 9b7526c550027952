/** https://drafts.csswg.org/css-break-4/#valdef-box-decoration-break-slice */
import type { Rect, Sides } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import type { Slice } from '../fragment.js';
import { toPhysicalRect, toPhysicalSides, toPhysicalSize, type WritingDirection } from '../logical.js';
import type { Span } from './line-box/arrange.js';

/** The inline size of all the pieces of a box, which grows until the last line is made. */
interface Total {
  size: number;
}

class InlineSlice implements Slice {
  readonly edges: Sides<boolean>;
  private readonly inlineSize: number;
  private readonly isLtr: boolean;
  private readonly sizeBefore: number;

  constructor(
    span: Span,
    private readonly blockSize: number,
    private readonly axes: WritingDirection,
    private readonly total: Total,
  ) {
    const edges = { inlineStart: span.hasLeftEdge, inlineEnd: span.hasRightEdge, blockStart: true, blockEnd: true };
    this.edges = toPhysicalSides(edges, axes);
    this.inlineSize = span.width;
    this.isLtr = span.aligned.style.direction === 'ltr';
    this.sizeBefore = total.size;
  }

  get whole(): Rect {
    const { inlineSize, blockSize, axes, total, sizeBefore } = this;
    const sizeAtLeft = this.isLtr ? sizeBefore : total.size - sizeBefore - inlineSize;
    const whole = { inlineOffset: 0 - sizeAtLeft, blockOffset: 0, inlineSize: total.size, blockSize };
    return toPhysicalRect(whole, toPhysicalSize(inlineSize, blockSize, axes), axes);
  }
}

/** Lays the pieces of each broken inline box end to end. */
export class InlineSlices {
  private totals: Map<Box, Total> | null = null;

  add(span: Span, blockSize: number, axes: WritingDirection): Slice {
    const { box } = span.aligned;
    const total = this.totals?.get(box) ?? { size: 0 };
    (this.totals ??= new Map()).set(box, total);
    const slice = new InlineSlice(span, blockSize, axes, total);
    total.size += span.width;
    return slice;
  }
}
