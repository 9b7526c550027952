import { LAYOUT_EPSILON } from '../../../base/layout-unit.js';
import type { Line } from '../breaking/line.js';
import { inVisualOrder, nestInSpans, type Span } from './arrange.js';
import type { LayoutSizing } from './atomic-inlines.js';
import { textOverflowOf, truncate } from './ellipsis.js';
import { alignAcrossLine, type Leaf } from './leaves.js';
import { lineAxesOf } from './line-axes.js';
import { alignmentOffset, justified, usedHangingWidth } from './text-align.js';

/** A line with everything in its place, in its own axes. https://drafts.csswg.org/css-inline-3/#line-boxes */
export interface LineBox {
  readonly line: Line;
  readonly root: Span;
  /** In logical order. */
  readonly leaves: readonly Leaf[];
  /** From the line-left end of its room. */
  readonly left: number;
  readonly width: number;
  readonly height: number;
  /** From its line-over edge to its baseline. */
  readonly ascent: number;
  /** It has no height, and neither have the inline boxes in it. */
  readonly isPhantom: boolean;
}

/** `clamped` is the last line that `-webkit-line-clamp` shows. */
export type LineRole = 'normal' | 'phantom' | 'clamped';

export function buildLineBox(broken: Line, available: number, sizing: LayoutSizing, role: LineRole): LineBox {
  const line = justified(broken, available);
  const { content, indent } = line.start;
  const { isRtl } = line;
  const isPhantom = role === 'phantom';
  const { root: aligned, leaves } = alignAcrossLine(line, sizing);
  const visual = content.isBidi ? inVisualOrder(leaves, isRtl) : leaves;
  const root = nestInSpans(aligned, visual);
  root.position(0, lineAxesOf(sizing.geometry.writing), sizing.percentBase);

  const overflows = broken.width - usedHangingWidth(broken, available) > available + LAYOUT_EPSILON;
  const overflow = overflows ? textOverflowOf(content.container) : 'clip';
  if (role === 'clamped' || overflow !== 'clip') {
    const edge = isRtl ? root.width - (available - indent) : available - indent;
    const text = typeof overflow === 'object' ? overflow.text : null;
    const ellipsis = truncate({ root: aligned, leaves: visual, isRtl, edge, text });
    if (ellipsis) root.children.push(ellipsis);
  }

  return {
    line,
    root,
    leaves,
    left: alignmentOffset(line, available),
    width: root.width,
    height: isPhantom ? 0 : aligned.ascent + aligned.descent,
    ascent: isPhantom ? 0 : aligned.ascent,
    isPhantom,
  };
}
