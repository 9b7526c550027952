/** Where lines may end, whatever their width. https://drafts.csswg.org/css-text-3/#line-break-details */
import type { Box } from '../../../boxes/box.js';
import type { ComputedStyle } from '../../../style/computed-style.js';
import { isGraphemeBoundary, nextGraphemeBoundary, previousGraphemeBoundary } from '../../../text/graphemes.js';
import type { InlineContent, InlineItem, Position } from '../items/item.js';
import { isSpaceOrTab, skipHanging, wraps } from '../items/white-space.js';

/** Which values of `overflow-wrap` take effect: none, those that count for min-content sizes, or all. */
export type OverflowWrapping = 'none' | 'anywhere' | 'all';

export function breaksAnywhere(style: ComputedStyle, wrapping: OverflowWrapping): boolean {
  if (wrapping === 'none') return false;
  const { overflowWrap, wordBreak } = style;
  return overflowWrap === 'anywhere' || wordBreak === 'break-word' || (wrapping === 'all' && overflowWrap !== 'normal');
}

/** The soft wrap opportunities inside and between items. */
export class SoftWraps {
  constructor(
    private readonly content: InlineContent,
    private readonly wrapping: OverflowWrapping,
    /** Whether an atomic inline sticks to what is beside it, as a letter does. */
    private readonly isSticky: (atomic: Box) => boolean,
  ) {}

  /** The first opportunity in a text item after `offset`, or the end of the item. */
  nextInside({ style, end }: InlineItem, offset: number): number {
    const { text, opportunities } = this.content;
    if (!wraps(style)) return end;
    if (breaksAnywhere(style, this.wrapping)) return Math.min(end, nextGraphemeBoundary(text, offset));
    return opportunities.next(offset + 1, end, style);
  }

  /** The last opportunity in a text item at or before `offset`, or `min`. */
  previousInside({ style }: InlineItem, offset: number, min: number): number {
    const { text, opportunities } = this.content;
    if (!wraps(style) || offset <= min) return min;
    if (breaksAnywhere(style, this.wrapping)) return Math.max(min, previousGraphemeBoundary(text, offset + 1));
    return opportunities.previous(offset, min, style);
  }

  /** Whether a line may end with this item. An opportunity lies outside the boxes that end or start there. */
  isAfter(index: number): boolean {
    const { items } = this.content;
    if (index + 1 >= items.length || items[index + 1].kind === 'close') return false;
    let last = index;
    while (items[last].kind === 'close') last--;
    const item = items[last];
    if (item.kind === 'opportunity') return true;
    if (item.start === item.end) return false;
    const style = item.kind === 'atomic' ? item.parent.style : item.style;
    if (wraps(style) && this.followsContent(item, index + 1, style)) return true;
    return last === index ? this.isAtOpening(item, items[index + 1]) : this.isAtClosing(style, items[index]);
  }

  private followsContent(item: InlineItem, nextIndex: number, style: ComputedStyle): boolean {
    const { items, text } = this.content;
    if (item.kind === 'atomic') return !this.isSticky(item.box);
    let next = nextIndex;
    while (next < items.length - 1 && items[next].start === items[next].end) next++;
    if (items[next].kind !== 'atomic') return this.isBreakable(item.end, style);
    return !this.isSticky(items[next].box) || isSpaceOrTab(text.charCodeAt(item.end - 1));
  }

  /** Chromium: text that does not wrap may break before a box that does. */
  private isAtOpening(item: InlineItem, next: InlineItem): boolean {
    if (item.kind !== 'text' || next.kind !== 'open' || wraps(item.style) || !wraps(next.style)) return false;
    return this.isBreakable(item.end, next.style);
  }

  private isAtClosing(inner: ComputedStyle, close: InlineItem): boolean {
    const { text } = this.content;
    const outer = close.parent.style;
    // Chromium: a box that wraps may break before a space after it, even if that space does not wrap.
    if (wraps(inner)) return !wraps(outer) && isSpaceOrTab(text.charCodeAt(close.end));
    return wraps(outer) && !isSpaceOrTab(text.charCodeAt(close.end - 1)) && this.isBreakable(close.end, outer);
  }

  private isBreakable(offset: number, style: ComputedStyle): boolean {
    const { text, opportunities } = this.content;
    return breaksAnywhere(style, this.wrapping)
      ? isGraphemeBoundary(text, offset)
      : opportunities.isBreakable(offset, style);
  }
}

/** The end of a line with a forced break. Chromium: boxes that end just after it end on that line, bidi contexts apart. */
export function afterForcedBreak({ items }: InlineContent, breakIndex: number): Position {
  let index = breakIndex + 1;
  while (index < items.length && items[index].kind === 'close' && items[index].style.unicodeBidi === 'normal') index++;
  return { index, offset: items[breakIndex].end };
}

/** The end of a line that wraps at `offset` in an item: it keeps the spaces, box ends, empty and out-of-flow boxes that follow. */
export function afterTrailing(content: InlineContent, first: number, offset: number): Position {
  const { items, text } = content;
  let end: Position = { index: first, offset };
  let unclosed = 0;
  for (let index = first; index < items.length; index++) {
    const item = items[index];
    if (item.kind === 'forced-break') return afterForcedBreak(content, index);
    if (item.kind === 'atomic' || item.kind === 'block') return end;
    if (item.kind === 'open') unclosed++;
    else if (item.kind === 'close') unclosed = Math.max(0, unclosed - 1);
    else if (item.kind === 'float' || item.kind === 'out-of-flow') unclosed = 0;
    else if (item.start < item.end) {
      const from = Math.max(item.start, offset);
      const stop = wraps(item.style) ? skipHanging(text, from, item.end, item.style) : from;
      if (stop < item.end) return stop > from ? { index, offset: stop } : end;
      unclosed = 0;
    }
    if (unclosed === 0) end = { index: index + 1, offset: item.end };
  }
  return end;
}
