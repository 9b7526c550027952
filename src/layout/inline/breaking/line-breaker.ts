/** Finds where a line ends: as late as it fits. https://drafts.csswg.org/css-text-3/#line-breaking */
import { LAYOUT_EPSILON } from '../../../base/layout-unit.js';
import type { Box } from '../../../boxes/box.js';
import type { ShapedText } from '../../../text/shaped-text.js';
import type { InlineItem, Position } from '../items/item.js';
import { cutRun, hyphenAt } from '../items/shaping.js';
import { skipHanging, trimHanging, wraps } from '../items/white-space.js';
import { itemWidth, type LineStart, reshapesEnd, snappedWidth } from './measure.js';
import { afterForcedBreak, afterTrailing, breaksAnywhere, type OverflowWrapping, SoftWraps } from './soft-wrap.js';

/** Less than a layout unit, and more than the error in a sum of advances. */
const ROUNDING_SLACK = 1 / 1024;

export interface LineEnd extends Position {
  /** Not even the first unbreakable part fits. */
  readonly overflows: boolean;
}

/** https://quirks.spec.whatwg.org/#the-table-cell-width-calculation-quirk */
function hasStickyImages({ content: { container }, sizing }: LineStart): boolean {
  if (sizing.mode === 'layout' || container.kind !== 'table-cell') return false;
  return container.page.mode === 'quirks' && container.style.width === 'auto';
}

const isImage = (box: Box): boolean => box.element?.isHtml('img') ?? false;
const never = (): boolean => false;

export function softWrapsOf(start: LineStart, wrapping: OverflowWrapping): SoftWraps {
  return new SoftWraps(start.content, wrapping, hasStickyImages(start) ? isImage : never);
}

/** One attempt to fill a line, with one set of soft wrap opportunities. */
class LineFitter {
  private readonly items: readonly InlineItem[];
  private readonly softWraps: SoftWraps;
  /** How far into the line each item starts, from the line's first item on. */
  private readonly positions: number[] = [];

  constructor(
    private readonly start: LineStart,
    private readonly limit: number,
    wrapping: OverflowWrapping,
  ) {
    this.items = start.content.items;
    this.softWraps = softWrapsOf(start, wrapping);
  }

  /** The last end that fits, if one does. */
  lastFittingEnd(): Position | null {
    const { items, start, limit } = this;
    let position = start.initialWidth;
    for (let index = start.index; index < items.length; index++) {
      const item = items[index];
      this.positions.push(position);
      const from = this.startOf(item);
      const before = position;
      position += item.run ? snappedWidth(item.run.widthOf(from, item.end)) : itemWidth(item, start, position);
      // Only content is held to the limit: after an edge, a negative margin may yet bring the line back.
      if (from < item.end && (before > limit || (position > limit && item.kind !== 'atomic'))) {
        const end = this.backUpFrom(index);
        if (end || !this.comesBack(index, position)) return end;
      }
      if (item.kind === 'forced-break') return afterForcedBreak(start.content, index);
      if (item.kind === 'block') return { index, offset: item.start };
    }
    this.positions.push(position);
    return position > limit
      ? this.backUpFrom(items.length)
      : { index: items.length, offset: start.content.text.length };
  }

  /** The first end, however wide that makes the line. */
  firstEnd(): Position {
    const { items, start } = this;
    for (let index = start.index; index < items.length; index++) {
      const item = items[index];
      if (item.kind === 'forced-break') return afterForcedBreak(start.content, index);
      if (item.kind === 'block') return { index, offset: item.start };
      const offset = item.run ? this.softWraps.nextInside(item, this.startOf(item)) : item.end;
      if (offset < item.end) return afterTrailing(start.content, index, offset);
      if (this.canEndAfter(index)) return afterTrailing(start.content, index + 1, offset);
    }
    return { index: items.length, offset: start.content.text.length };
  }

  /** Whether `overflow-wrap` applies to any of the text that was tried. */
  sawOverflowWrap(wrapping: OverflowWrapping): boolean {
    const first = this.start.index;
    const tried = this.items.slice(first, first + this.positions.length);
    return tried.some((item) => item.kind === 'text' && breaksAnywhere(item.style, wrapping));
  }

  /** Whether a negative margin brings a line back inside its room before it could end. `position` is after the item. */
  private comesBack(index: number, position: number): boolean {
    const item = this.items[index];
    if (item.kind === 'atomic') return position <= this.limit;
    const next = this.items.at(index + 1);
    if (next?.kind !== 'open' || position + itemWidth(next, this.start, position) > this.limit) return false;
    return this.softWraps.nextInside(item, this.startOf(item)) === item.end;
  }

  private startOf(item: InlineItem): number {
    return Math.min(item.end, Math.max(item.start, this.start.textStart));
  }

  private canEndAfter(index: number): boolean {
    const { end, source } = this.items[index];
    return (end > this.start.textStart || source.kind === 'word-break') && this.softWraps.isAfter(index);
  }

  /** Looks for an end inside or before an item that does not fit. */
  private backUpFrom(overflowing: number): Position | null {
    const { items, start } = this;
    for (let index = overflowing; index >= start.index; index--) {
      const room = this.limit - this.positions[index - start.index];
      if (room < 0) continue;
      const offset = index < items.length ? this.lastFitInside(items[index], room) : null;
      if (offset !== null) return afterTrailing(start.content, index, offset);
      if (index === start.index || !this.canEndAfter(index - 1)) continue;
      const { run, end, style } = items[index - 1];
      const hyphen = run && hyphenAt(run, end, style);
      if (!hyphen || hyphen.width <= room) return afterTrailing(start.content, index, end);
    }
    return null;
  }

  private lastFitInside(item: InlineItem, room: number): number | null {
    const { run, style } = item;
    const { text } = this.start.content;
    const from = this.startOf(item);
    if ((!run && item.kind !== 'tab') || from === item.end || !wraps(style)) return null;
    if (!run) return skipHanging(text, from, item.end, style) > from ? item.end : null;
    const firstOutside = Math.max(
      from,
      Math.min(item.end - 1, run.offsetAt(run.positionOf(from) + room + ROUNDING_SLACK)),
    );
    const afterSpaces = skipHanging(text, firstOutside, item.end, style);
    let offset = afterSpaces > firstOutside ? afterSpaces : this.softWraps.previousInside(item, firstOutside, from);
    while (offset > from && this.widthAtLineEnd(item, run, from, offset) > room) {
      offset = this.softWraps.previousInside(item, offset - 1, from);
    }
    return offset > from ? offset : null;
  }

  private widthAtLineEnd(item: InlineItem, run: ShapedText, from: number, offset: number): number {
    const { content, textStart } = this.start;
    const to = trimHanging(content.text, from, offset, item.style);
    if (to === from) return 0;
    const shaped = cutRun(run, from, to, from === textStart, reshapesEnd(item, run, to, content));
    return snappedWidth(shaped.width) + snappedWidth(hyphenAt(run, offset, item.style)?.width ?? 0);
  }
}

export function findLineEnd(start: LineStart, available: number): LineEnd {
  // Chromium: a line may be one layout unit wider than its room.
  const limit = available + LAYOUT_EPSILON;
  let fitter = new LineFitter(start, limit, 'none');
  let end = fitter.lastFittingEnd();
  // https://drafts.csswg.org/css-text-3/#overflow-wrap-property
  const wrapping = start.sizing.mode === 'layout' ? 'all' : 'anywhere';
  if (!end && fitter.sawOverflowWrap(wrapping)) {
    fitter = new LineFitter(start, limit, wrapping);
    end = fitter.lastFittingEnd();
  }
  const { index, offset } = end ?? fitter.firstEnd();
  return { index, offset, overflows: end === null };
}

/** The end of the shortest line there can be without breaking a word. */
export function firstLineEnd(start: LineStart): Position {
  return new LineFitter(start, 0, 'none').firstEnd();
}
