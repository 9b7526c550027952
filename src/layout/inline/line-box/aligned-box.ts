/** Alignment across the line. https://drafts.csswg.org/css2/#line-height */
import { halve, roundToLayoutUnit, toLayoutUnit } from '../../../base/layout-unit.js';
import type { Box } from '../../../boxes/box.js';
import type { ComputedStyle } from '../../../style/computed-style.js';
import { resolveLength } from '../../../css/values/computed/length.js';

import type { FontMetrics } from '../../../text/font-metrics.js';
import { type Extent, fontExtent, usedLineHeight, withLeading } from './extent.js';

/** An inline box, an atomic inline or the root inline box, on one line. Its extent is that of its aligned subtree. */
export class AlignedBox implements Extent {
  ascent: number = -Infinity;
  descent: number = -Infinity;
  /** Whether the box has its start and end edges on this line. */
  hasStart: boolean;
  hasEnd: boolean;
  hasStrut: boolean = false;
  readonly depth: number;
  /** How far its baseline lies under its parent's. */
  private shift: number = 0;
  /** Descendants with `top` or `bottom`, which wait for the extent of this box. */
  private pending: AlignedBox[] | null = null;

  constructor(
    readonly box: Box,
    readonly style: ComputedStyle,
    readonly parent: AlignedBox | null,
    readonly isCentral: boolean,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.hasStart = this.hasEnd = style.boxDecorationBreak === 'clone';
  }

  get metrics(): FontMetrics {
    return this.box.page.fonts.fontFor(this.style).metrics;
  }

  /** Under the line height quirks, a box has no extent until it holds something. */
  private get isEmpty(): boolean {
    return this.ascent === -Infinity;
  }

  get holdsNothing(): boolean {
    return this.isEmpty && !this.pending;
  }

  /** From the baseline of the line down to its own, once the root is closed. */
  get baseline(): number {
    return this.parent ? this.parent.baseline + this.shift : 0;
  }

  include({ ascent, descent }: Extent, shift: number = 0): void {
    this.ascent = Math.max(this.ascent, ascent - shift);
    this.descent = Math.max(this.descent, descent + shift);
  }

  includeStrut(style: ComputedStyle = this.style, metrics: FontMetrics = this.metrics): void {
    this.hasStrut = true;
    this.include(withLeading(fontExtent(metrics, this.isCentral), usedLineHeight(style, metrics)));
  }

  /** Aligns the box to its parent, now that all it holds is known. https://drafts.csswg.org/css2/#propdef-vertical-align */
  close(): void {
    if (this.pending) this.alignPending(this.pending);
    const { parent } = this;
    if (!parent) return;
    if (!this.isLineRelative) {
      this.shift = this.baselineShift(parent);
      return parent.include(this, this.shift);
    }
    // Chromium: the shifts of the boxes in between still move it.
    let anchor = parent;
    while (anchor.parent && !anchor.isLineRelative) anchor = anchor.parent;

    (anchor.pending ??= []).push(this);
  }

  /** An empty box that is aligned by its edges counts as a point on its baseline. */
  ensureExtent(): void {
    if (this.isEmpty) this.ascent = this.descent = 0;
  }

  private get isLineRelative(): boolean {
    return this.style.verticalAlign === 'top' || this.style.verticalAlign === 'bottom';
  }

  private baselineShift(parent: AlignedBox): number {
    const { verticalAlign } = this.style;
    switch (verticalAlign) {
      case 'baseline':
      case 'top':
      case 'bottom':
        return 0;
      case 'sub':
        return toLayoutUnit(roundToLayoutUnit(parent.style.fontSize) / 5) + 1;
      case 'super':
        return -toLayoutUnit(roundToLayoutUnit(parent.style.fontSize) / 3) - 1;
      case 'text-top':
        this.ensureExtent();
        return this.ascent - fontExtent(parent.metrics, this.isCentral).ascent;
      case 'text-bottom':
        this.ensureExtent();
        return parent.textBottom - this.descent;
      case 'middle':
        return this.middle - roundToLayoutUnit(parent.metrics.xHeight / 2);
      case '-webkit-baseline-middle':
        return this.middle;
      default:
        return 0 - toLayoutUnit(resolveLength(verticalAlign, usedLineHeight(this.style, this.metrics)));
    }
  }

  private get textBottom(): number {
    const { ascent, descent } = this.metrics;
    return this.isCentral ? (ascent + descent) / 2 : descent;
  }

  /** How far its middle lies over its baseline. */
  private get middle(): number {
    return this.isEmpty ? 0 : halve(this.ascent - this.descent);
  }

  /** Chromium: the tallest box that outgrows the rest keeps its own edge on theirs, and pushes the other edge out. */
  private alignPending(pending: readonly AlignedBox[]): void {
    this.ensureExtent();
    const { ascent, descent } = this;
    for (const child of pending) {
      child.ensureExtent();
      const height = child.ascent + child.descent;
      if (height <= this.ascent + this.descent) continue;
      const isTop = child.style.verticalAlign === 'top';
      this.ascent = isTop ? ascent : height - descent;
      this.descent = height - this.ascent;
    }
    for (const child of pending) {
      child.shift = child.style.verticalAlign === 'top' ? child.ascent - this.ascent : this.descent - child.descent;
    }
  }
}
