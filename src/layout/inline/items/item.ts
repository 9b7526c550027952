import type { Box, BoxChild } from '../../../boxes/box.js';
import type { ComputedStyle } from '../../../style/computed-style.js';
import type { BreakOpportunities } from '../../../text/break-opportunities.js';
import type { ShapedText } from '../../../text/shaped-text.js';

/**
 * `open` and `close` are the two edges of an inline box. An `opportunity` is a `<wbr>`, or what is left of a collapsed
 * space. Only text, tabs, forced breaks, atomic inlines and blocks stand for characters; the others are empty.
 */
export type ItemKind =
  'text' | 'tab' | 'forced-break' | 'opportunity' | 'open' | 'close' | 'atomic' | 'float' | 'out-of-flow' | 'block';

/** A stretch of inline content with one style and one bidi level. */
export class InlineItem {
  /** The bidi embedding level, and that of the paragraph. */
  level: number = 0;
  paragraphLevel: number = 0;
  /** The glyphs of a text item, and of the neighbours that were shaped with it. */
  run: ShapedText | null = null;

  constructor(
    readonly kind: ItemKind,
    readonly source: BoxChild,
    /** The inline box or block container whose child `source` is. */
    readonly parent: Box,
    readonly style: ComputedStyle,
    readonly start: number,
    readonly end: number,
  ) {}

  /** The box that the item stands for; for text, the box that holds it. */
  get box(): Box {
    return this.source.kind === 'text' ? this.parent : this.source;
  }

  copy(style: ComputedStyle, start: number, end: number): InlineItem {
    const copy = new InlineItem(this.kind, this.source, this.parent, style, start, end);
    copy.level = this.level;
    copy.paragraphLevel = this.paragraphLevel;
    return copy;
  }
}

/** The inline content of a block container as one string and a flat list of items. It does not depend on any size. */
export interface InlineContent {
  readonly container: Box;
  readonly text: string;
  readonly items: readonly InlineItem[];
  readonly opportunities: BreakOpportunities;
  /** Some of it does not run from left to right. */
  readonly isBidi: boolean;
  readonly hasFloats: boolean;
  /** It has emphasis marks or ruby. */
  readonly hasEmphasis: boolean;
  /** The items have their `::first-line` styles. Their indices and offsets are the same as without. */
  readonly isFirstLine: boolean;
}

/** A place between two lines: the first item that is not wholly before it, and the offset in the text. */
export interface Position {
  readonly index: number;
  readonly offset: number;
}

export const CONTENT_START: Position = { index: 0, offset: 0 };

export function styleIn(content: InlineContent, source: BoxChild): ComputedStyle {
  return content.isFirstLine ? (source.firstLineStyle ?? source.style) : source.style;
}

/** The inline boxes that started before a position and have not ended, outermost first. */
export function boxesOpenAt({ items, container }: InlineContent, { index }: Position): Box[] {
  const boxes: Box[] = [];
  const item = items.at(index);
  if (!item) return boxes;
  let box: Box | null = item.kind === 'close' ? item.box : item.parent;
  for (; box && box !== container; box = box.parent) boxes.push(box);
  return boxes.reverse();
}
