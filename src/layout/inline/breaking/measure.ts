/** The inline sizes of items on a line. Breaking and building a line both use these, and so agree. */
import { ceilToLayoutUnit } from '../../../base/layout-unit.js';
import type { Box } from '../../../boxes/box.js';

import { SPACE } from '../../../text/characters.js';
import type { ShapedText } from '../../../text/shaped-text.js';
import { edgeSize, hasBoxDecorations, isSubstantialEdge } from '../box-edges.js';
import { boxesOpenAt, type InlineContent, type InlineItem, type Position } from '../items/item.js';
import { collapsesSpaces } from '../items/white-space.js';

/** What differs between layout and the two intrinsic sizes. */
export interface Sizing {
  readonly mode: 'layout' | 'min-content' | 'max-content';
  /** For the margins and padding of inline boxes, and for `text-indent`. */
  readonly percentBase: number;
  /** Of the margin box. */
  atomicInlineSize(box: Box): number;
}

/** Where a line starts, and what follows from that alone. */
export interface LineStart extends Position {
  readonly content: InlineContent;
  readonly sizing: Sizing;
  /** The offset of the first character, past a collapsible space. */
  readonly textStart: number;
  readonly indent: number;
  /** The room that the indent and the cloned edges of boxes from earlier lines take. */
  readonly initialWidth: number;
  /** From the start edge of the content box to that of the line: tab stops are measured from the former. */
  readonly inset: number;
}

export function snappedWidth(width: number): number {
  return Math.max(0, ceilToLayoutUnit(width));
}

/** Chromium: for min-content sizes a word is not shaped again, and each of its ends is rounded up. */
export function wordWidth(item: InlineItem, run: ShapedText, from: number, to: number): number {
  return Math.max(0, ceilToLayoutUnit(run.widthOf(item.start, to)) - ceilToLayoutUnit(run.widthOf(item.start, from)));
}

/** The start or end edges that the boxes broken at a position repeat. https://drafts.csswg.org/css-break-4/#break-decoration */
export function clonedEdgesSize(content: InlineContent, position: Position, isStart: boolean, base: number): number {
  let size = 0;
  for (const { style } of boxesOpenAt(content, position)) {
    if (style.boxDecorationBreak === 'clone') size += edgeSize(style, isStart, base);
  }
  return size;
}

function startsWithCollapsibleSpace({ items, text }: InlineContent, { index, offset }: Position): boolean {
  if (text.charCodeAt(offset) !== SPACE) return false;
  while (items[index].end <= offset) index++;
  return collapsesSpaces(items[index].style);
}

export function lineStartAt(content: InlineContent, sizing: Sizing, position: Position, indent: number): LineStart {
  const { index, offset } = position;
  const initialWidth = indent + clonedEdgesSize(content, position, true, sizing.percentBase);
  const textStart = startsWithCollapsibleSpace(content, position) ? offset + 1 : offset;
  return { index, offset, content, sizing, textStart, indent, initialWidth, inset: 0 };
}

/**
 * The index of the first item that gives the line a height, or null if a block or the end comes first.
 * https://drafts.csswg.org/css-inline-3/#invisible-line-boxes
 */
export function firstSubstantialItem({ content: { items }, index: first, textStart }: LineStart): number | null {
  for (let index = first; index < items.length; index++) {
    const item = items[index];
    if (item.kind === 'block') return null;
    if (item.end > textStart || item.source.kind === 'word-break') return index;
    if ((item.kind === 'open' || item.kind === 'close') && isSubstantialEdge(item)) return index;
  }
  return null;
}

/** https://drafts.csswg.org/css-text-3/#tab-size-property */
function tabWidth({ style: { tabSize } }: InlineItem, { style, page }: Box, position: number): number {
  const { spaceWidth } = page.fonts.fontFor(style).metrics;
  const interval =
    typeof tabSize === 'number' ? tabSize : tabSize.factor * (spaceWidth + style.letterSpacing + style.wordSpacing);
  if (interval <= 0) return snappedWidth(style.letterSpacing);
  const distance = interval - (((position % interval) + interval) % interval);
  return snappedWidth(distance < spaceWidth / 2 ? distance + interval : distance);
}

/** The room that an item other than text takes, `position` into the line.  */
export function itemWidth(item: InlineItem, { content, sizing, inset }: LineStart, position: number): number {
  switch (item.kind) {
    case 'open':
    case 'close':
      return edgeSize(item.style, item.kind === 'open', sizing.percentBase);
    case 'atomic':
      return sizing.atomicInlineSize(item.box);
    case 'tab':
      return tabWidth(item, content.container, inset + position);
    default:
      return 0;
  }
}

function isDecorated({ parent }: InlineItem): boolean {
  if (hasBoxDecorations(parent.style)) return true;
  for (let box: Box | null = parent; box; box = box.parent) if (box.style.textDecorationLine.length > 0) return true;
  return false;
}

/**
 * Whether text is shaped again where a line ends at `offset`.
 * Chromium: before a space the kerning against that space stays, unless the exact end of the text would show.
 */
export function reshapesEnd(item: InlineItem, run: ShapedText, offset: number, { container }: InlineContent): boolean {
  if (offset === item.end || run.isSafeToBreak(offset)) return false;
  if (run.text.charCodeAt(offset) !== SPACE) return true;
  const { textAlign, direction } = container.style;
  const isAtStart = textAlign === 'start' || textAlign.endsWith(direction === 'ltr' ? 'left' : 'right');
  return !isAtStart || isDecorated(item);
}
