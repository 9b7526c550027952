/** The computed values that depend on other properties, on the parent, or on the element. */
import { plainAlignment } from '../../css/values/alignment.js';
import { snapAsBorderWidth } from '../../css/values/border.js';
import type { Alignment } from '../../css/values/computed/alignment.js';
import { resolveLength } from '../../css/values/computed/length.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle, Display, LineStyle, MutableStyle, Overflow } from '../computed-style.js';
import type { PseudoElement } from '../styled-document.js';

/** Whose style it is. */
export interface StyleSubject {
  /** Only its name and namespace matter. */
  readonly element: Element;
  readonly pseudo: PseudoElement | null;
  /** Null for the root. */
  readonly parent: ComputedStyle | null;
  /** The style of the nearest ancestor that is not `display: contents`. */
  readonly layoutParent: ComputedStyle | null;
}

const BLOCK_LEVEL_OF: ReadonlyMap<Display, Display> = new Map<Display, Display>([
  ['inline', 'block'],
  ['inline-block', 'block'],
  ['inline-flex', 'flex'],
  ['inline-grid', 'grid'],
  ['inline-table', 'table'],
  ['-webkit-inline-box', '-webkit-box'],
  ['inline list-item', 'list-item'],
  ['inline flow-root list-item', 'flow-root list-item'],
  ['ruby', 'block'],
  ['ruby-text', 'block'],
]);

const INLINE_LEVEL_OF: ReadonlyMap<Display, Display> = new Map<Display, Display>([
  ['block', 'inline-block'],
  ['flow-root', 'inline-block'],
  ['flex', 'inline-flex'],
  ['grid', 'inline-grid'],
  ['table', 'inline-table'],
  ['-webkit-box', '-webkit-inline-box'],
  ['list-item', 'inline list-item'],
  ['flow-root list-item', 'inline flow-root list-item'],
]);

const NORMAL_ALIGNMENT: Alignment = plainAlignment('normal');

export function isInlineLevel(display: Display): boolean {
  return BLOCK_LEVEL_OF.has(display);
}

function isTablePart(display: Display): boolean {
  return display.startsWith('table-');
}

function blockifiesChildren(display: Display | undefined): boolean {
  return display === 'flex' || display === 'inline-flex' || display === 'grid' || display === 'inline-grid';
}

/** https://drafts.csswg.org/css-display-3/#transformations, and https://drafts.csswg.org/css2/#dis-pos-flo */
function adjustDisplay(style: MutableStyle, { element, pseudo, parent, layoutParent }: StyleSubject): void {
  if (pseudo === 'first-letter') style.display = 'inline';
  if (!parent && style.display === 'contents') style.display = 'block';
  const { display } = style;
  const isItem = blockifiesChildren(layoutParent?.display);
  style.wasInlineLevel = isInlineLevel(display);
  if (display === 'none' || display === 'contents' || pseudo === 'first-line') return;

  const isOutOfFlow = style.position === 'absolute' || style.position === 'fixed';
  if (isOutOfFlow || isItem) style.float = 'none';
  if (isOutOfFlow || isItem || !parent || style.float !== 'none' || (!pseudo && element.isHtml('legend'))) {
    style.display = isTablePart(display) ? 'block' : (BLOCK_LEVEL_OF.get(display) ?? display);
  } else if (layoutParent?.display === 'ruby' || layoutParent?.display === 'ruby-text') {
    style.display = INLINE_LEVEL_OF.get(display) ?? display;
  } else if (layoutParent && style.writingMode !== layoutParent.writingMode) {
    adjustForOwnWritingMode(style, layoutParent);
  }
}

/** https://drafts.csswg.org/css-writing-modes-4/#block-flow */
function adjustForOwnWritingMode(style: MutableStyle, layoutParent: ComputedStyle): void {
  const { display } = style;
  if (display === 'inline') style.display = 'inline-block';
  else if (isTablePart(display) && display !== 'table-cell' && display !== 'table-caption') {
    style.writingMode = layoutParent.writingMode;
    style.textOrientation = layoutParent.textOrientation;
  }
}

function scrolls(overflow: Overflow): boolean {
  return overflow !== 'visible' && overflow !== 'clip';
}

/** https://drafts.csswg.org/css-overflow-3/#overflow-properties: if one axis scrolls, both do. */
function adjustOverflow(style: MutableStyle): void {
  if (!scrolls(style.overflowX) && !scrolls(style.overflowY)) return;
  const scrolling = (overflow: Overflow): Overflow =>
    overflow === 'visible' ? 'auto' : overflow === 'clip' ? 'hidden' : overflow;
  style.overflowX = scrolling(style.overflowX);
  style.overflowY = scrolling(style.overflowY);
  // Chromium: a table can hide its overflow, but it cannot scroll.
  const isTable = style.display === 'table' || style.display === 'inline-table';
  if (isTable && (style.overflowX !== 'hidden' || style.overflowY !== 'hidden')) {
    style.overflowX = style.overflowY = 'visible';
  }
}

function usedLineWidth(width: number, line: LineStyle | 'auto', zoom: number): number {
  return line === 'none' || line === 'hidden' ? 0 : snapAsBorderWidth(width * zoom);
}

function adjustLineWidths(style: MutableStyle): void {
  const zoom = style.effectiveZoom;
  style.borderTopWidth = usedLineWidth(style.specifiedBorderTopWidth, style.borderTopStyle, zoom);
  style.borderRightWidth = usedLineWidth(style.specifiedBorderRightWidth, style.borderRightStyle, zoom);
  style.borderBottomWidth = usedLineWidth(style.specifiedBorderBottomWidth, style.borderBottomStyle, zoom);
  style.borderLeftWidth = usedLineWidth(style.specifiedBorderLeftWidth, style.borderLeftStyle, zoom);
  style.outlineWidth = usedLineWidth(style.specifiedOutlineWidth, style.outlineStyle, zoom);
  style.columnRuleWidth = usedLineWidth(style.specifiedColumnRuleWidth, style.columnRuleStyle, zoom);
}

export function adjustStyle(style: MutableStyle, subject: StyleSubject): void {
  const { element, pseudo, parent } = subject;
  adjustDisplay(style, subject);
  adjustOverflow(style);
  adjustLineWidths(style);
  style.letterSpacing = resolveLength(style.specifiedLetterSpacing, style.fontSize);
  style.wordSpacing = resolveLength(style.specifiedWordSpacing, style.fontSize);
  // https://drafts.csswg.org/css-align-3/#valdef-justify-items-legacy
  if (style.justifyItems.legacy && style.justifyItems.keyword === 'normal') {
    style.justifyItems = parent?.justifyItems.legacy ? parent.justifyItems : NORMAL_ALIGNMENT;
  }
  // Chromium: `<center>` and `align` move a table, but not what is in it.
  if (!pseudo && element.isHtml('table') && style.textAlign.startsWith('-webkit-')) style.textAlign = 'start';
}
