/** https://drafts.csswg.org/css-position-3/#abspos-layout */
import type { Point, Rect } from '../../base/geometry.js';
import { halve } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { Alignment } from '../../css/values/computed/alignment.js';
import { type AutoSize, constraintsFor } from '../constraints.js';
import { layout } from '../layout.js';
import { blockSizeOf, inlineSizeOf, startsAtBottom, startsAtRight, type WritingDirection } from '../logical.js';
import type { LayoutResult, OutOfFlowDescendant } from '../result.js';
import { resolveOrZero } from '../sizing/edges.js';
import { resolveInset } from './relative.js';
import { selfAlignmentAnchor, spaceBefore } from './self-alignment.js';
import { type Anchor, flipAnchor } from './static-position.js';

/** One physical axis of a positioned box and its containing block. `start` is left or top; null is `auto`. */
interface Axis {
  readonly containerSize: number;
  /** The containing block's own start is at the right or bottom. */
  readonly isReversed: boolean;
  readonly isInlineAxis: boolean;
  readonly insetStart: number | null;
  readonly insetEnd: number | null;
  readonly marginStart: number | null;
  readonly marginEnd: number | null;
  readonly staticOffset: number;
  readonly staticAnchor: Anchor;
  readonly alignment: Alignment;
  readonly alignmentAnchor: Anchor;
}

/** The inset-modified containing block along one axis, and the edge of it that the box keeps to. */
interface Span {
  readonly start: number;
  readonly size: number;
  readonly anchor: Anchor;
}

/** `area` is the containing block. It, the static position and the returned point share their origin. */
export function layoutAbsolute(
  descendant: OutOfFlowDescendant,
  area: Rect,
  writing: WritingDirection,
): Point & { result: LayoutResult } {
  const { box } = descendant;
  const x = axisOf(descendant, area, writing, true);
  const y = axisOf(descendant, area, writing, false);
  const [inline, block] = writing.isHorizontal ? [x, y] : [y, x];
  // 1. Reduce the containing block by the insets.
  const inlineSpan = insetModifiedSpan(inline);
  const blockSpan = insetModifiedSpan(block);
  // 2. Size the box in what is left.
  const result = layout(
    box,
    constraintsFor(box, writing, {
      availableInline: inlineSpan.size,
      availableBlock: blockSpan.size,
      percentInline: inlineSizeOf(area, writing),
      percentBlock: blockSizeOf(area, writing),
      autoInline: autoSizeOf(box, inline),
      autoBlock: autoSizeOf(box, block),
    }),
  );
  // 3 and 4. Resolve auto margins, and align.
  const [xSpan, ySpan] = writing.isHorizontal ? [inlineSpan, blockSpan] : [blockSpan, inlineSpan];
  return {
    x: area.x + offsetIn(xSpan, x, result.fragment.width),
    y: area.y + offsetIn(ySpan, y, result.fragment.height),
    result,
  };
}

function axisOf(
  { box: { style }, staticPosition }: OutOfFlowDescendant,
  area: Rect,
  writing: WritingDirection,
  isX: boolean,
): Axis {
  const containerSize = isX ? area.width : area.height;
  const isReversed = isX ? startsAtRight(writing) : startsAtBottom(writing);
  const isInlineAxis = isX === writing.isHorizontal;
  const alignment = isInlineAxis ? style.justifySelf : style.alignSelf;
  const [marginStart, marginEnd] = isX ? [style.marginLeft, style.marginRight] : [style.marginTop, style.marginBottom];
  return {
    containerSize,
    isReversed,
    isInlineAxis,
    insetStart: resolveInset(isX ? style.left : style.top, containerSize),
    insetEnd: resolveInset(isX ? style.right : style.bottom, containerSize),
    marginStart: marginStart === 'auto' ? null : resolveOrZero(marginStart, inlineSizeOf(area, writing)),
    marginEnd: marginEnd === 'auto' ? null : resolveOrZero(marginEnd, inlineSizeOf(area, writing)),
    staticOffset: isX ? staticPosition.x - area.x : staticPosition.y - area.y,
    staticAnchor: isX ? staticPosition.xEdge : staticPosition.yEdge,
    alignment,
    alignmentAnchor: flipAnchor(
      selfAlignmentAnchor(alignment.keyword, style, writing, isInlineAxis ? 'inline' : 'block'),
      isReversed,
    ),
  };
}

/** https://drafts.csswg.org/css-position-3/#resolving-insets */
function insetModifiedSpan(axis: Axis): Span {
  const { containerSize, insetStart, insetEnd, staticOffset } = axis;
  if (insetStart !== null && insetEnd !== null) {
    const span = spanBetween(insetStart, containerSize - insetEnd, axis.isReversed ? 'end' : 'start');
    return { start: span.start, size: span.size, anchor: axis.alignmentAnchor };
  }
  if (insetStart !== null) return spanBetween(insetStart, containerSize, 'start');
  if (insetEnd !== null) return spanBetween(0, containerSize - insetEnd, 'end');
  if (axis.staticAnchor === 'start') return spanBetween(staticOffset, containerSize, 'start');
  if (axis.staticAnchor === 'end') return spanBetween(0, staticOffset, 'end');
  const half = Math.min(staticOffset, containerSize - staticOffset);
  return spanBetween(staticOffset - half, staticOffset + half, 'center');
}

/** Where the edges cross, the span is empty and lies at its anchor. */
function spanBetween(start: number, end: number, anchor: Anchor): Span {
  return { start: start + spaceBefore(anchor, Math.min(0, end - start)), size: Math.max(0, end - start), anchor };
}

function isNormal({ keyword }: Alignment): boolean {
  return keyword === 'auto' || keyword === 'normal';
}

/** https://drafts.csswg.org/css-position-3/#abspos-auto-size */
function autoSizeOf(box: Box, axis: Axis): AutoSize {
  if (axis.insetStart === null || axis.insetEnd === null) return 'fit-content';
  if (axis.alignment.keyword === 'stretch') return 'stretch';
  return isNormal(axis.alignment) && box.kind !== 'replaced' && box.kind !== 'table' ? 'normal' : 'fit-content';
}

/** The offset of the border box in the containing block. https://drafts.csswg.org/css-position-3/#abspos-margins */
function offsetIn(span: Span, axis: Axis, size: number): number {
  const { marginStart, marginEnd, alignment } = axis;
  const outerSize = size + (marginStart ?? 0) + (marginEnd ?? 0);
  const free = span.size - outerSize;
  const containerStart: Anchor = axis.isReversed ? 'end' : 'start';
  const hasBothInsets = axis.insetStart !== null && axis.insetEnd !== null;

  if (hasBothInsets && marginStart === null && marginEnd === null) {
    return span.start + (free < 0 && axis.isInlineAxis ? spaceBefore(containerStart, free) : halve(free));
  }
  if (hasBothInsets && (marginStart === null || marginEnd === null)) return span.start + (marginStart ?? free);

  const isAligned = hasBothInsets || (axis.insetStart === null && axis.insetEnd === null);
  const isSafe = free < 0 && isAligned && alignment.overflow === 'safe';
  let start = span.start + spaceBefore(isSafe ? containerStart : span.anchor, free);
  if (free < 0 && hasBothInsets && alignment.overflow === 'default' && !isNormal(alignment)) {
    // https://drafts.csswg.org/css-align-3/#auto-safety-position: cover the span, but stay in the containing block.
    const low = Math.min(0, span.start);
    const high = Math.max(axis.containerSize, span.start + span.size) - outerSize;
    start = axis.isReversed ? Math.min(high, Math.max(low, start)) : Math.max(low, Math.min(high, start));
  }
  return start + (marginStart ?? 0);
}
