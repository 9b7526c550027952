import { LAYOUT_EPSILON } from '../../base/layout-unit.js';
import type { LineHost } from '../block/line-host.js';
import { findLineEnd, type LineEnd } from './breaking/line-breaker.js';
import { lineBetween } from './breaking/line.js';
import type { LineStart } from './breaking/measure.js';
import type { InlineContent } from './items/item.js';

/** Hands the floats among inline content to the container, in order. https://drafts.csswg.org/css2/#float-position */
export class LineFloats {
  /** The floats before this item are placed. */
  private cursor: number = 0;

  constructor(
    private readonly host: LineHost,
    private readonly content: InlineContent,
  ) {}

  /** Places the floats that come before an item. */
  placeBefore(index: number, blockOffset: number): void {
    while (this.advanceToFloat(index)) this.placeNext(blockOffset);
  }

  /**
   * Places the next float of a line beside it, if there is room after what precedes it, and then returns null: the
   * line must be broken again. Otherwise returns where the line ends.
   */
  placeBeside(start: LineStart, end: LineEnd, available: number, blockOffset: number): LineEnd | null {
    if (!this.advanceToFloat(end.index)) return end;
    const index = this.cursor;
    const { box, start: offset } = this.content.items[index];
    const remaining = available - Math.max(0, this.host.floatInlineSize(box));
    const before = lineBetween(start, { index, offset });
    if (before.width > remaining + LAYOUT_EPSILON || !this.host.canFloatAt(box, blockOffset)) return end;
    // A float in the middle of a word moves to the next line with the word, if the two do not fit together.
    const narrowed = findLineEnd(start, remaining);
    if (narrowed.index <= index) return narrowed;
    this.placeNext(blockOffset);
    return null;
  }

  private advanceToFloat(limit: number): boolean {
    const { items, hasFloats } = this.content;
    if (!hasFloats) return false;
    while (this.cursor < limit && items[this.cursor].kind !== 'float') this.cursor++;
    return this.cursor < limit;
  }

  private placeNext(blockOffset: number): void {
    this.host.placeFloat(this.content.items[this.cursor++].box, blockOffset);
  }
}
