/** The margins, borders and padding of inline boxes. https://drafts.csswg.org/css2/#inline-formatting */
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../css/values/computed/color.js';
import { NO_LOGICAL_SIDES, writingDirectionOf } from '../logical.js';
import { bordersOf, marginsOf, paddingOf } from '../sizing/edges.js';
import type { InlineItem } from './items/item.js';

/** The room that the start or the end edge of an inline box takes. `base` is for percentages. */
export function edgeSize(style: ComputedStyle, isStart: boolean, base: number, withMargin: boolean = true): number {
  const writing = writingDirectionOf(style);
  const margin = marginsOf(style, writing, base);
  const border = bordersOf(style, writing);
  const padding = paddingOf(style, writing, base);
  return isStart
    ? (withMargin ? margin.inlineStart : 0) + border.inlineStart + padding.inlineStart
    : (withMargin ? margin.inlineEnd : 0) + border.inlineEnd + padding.inlineEnd;
}

/** Whether an `open` or `close` item has a border or padding, or perhaps a margin, at any percentage base. */
export function hasEdge({ kind, style }: InlineItem, withMargin: boolean): boolean {
  const anyBase = 1000;
  const isStart = kind === 'open';
  return edgeSize(style, isStart, anyBase, false) !== 0 || (withMargin && edgeSize(style, isStart, anyBase) !== 0);
}

export function hasBackground({ backgroundColor, backgroundImage, color }: ComputedStyle): boolean {
  return resolveColor(backgroundColor, color).alpha > 0 || backgroundImage.some((image) => image !== 'none');
}

export function hasBoxDecorations(style: ComputedStyle): boolean {
  return (
    hasBackground(style) ||
    style.boxShadow.length > 0 ||
    bordersOf(style, writingDirectionOf(style)) !== NO_LOGICAL_SIDES
  );
}

/** Whether an edge keeps a line from being phantom. Chromium: in quirks mode a margin does not. */
export function isSubstantialEdge(item: InlineItem): boolean {
  return hasEdge(item, item.parent.page.mode === 'no-quirks');
}
