/** https://html.spec.whatwg.org/multipage/rendering.html#the-select-element-2 */
import { toLayoutUnit } from '../../base/layout-unit.js';
import { selectedOptionOf } from '../../css/selectors/form-state.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { deriveStyle } from '../../style/derive.js';
import { parseNonNegativeInteger } from '../../style/hints/microsyntax.js';
import { resolveLength } from '../../css/values/computed/length.js';
import { transformText } from '../../text/transform.js';
import { type Box, type BoxChild, TextRun } from '../box.js';
import type { BuildContext } from '../context.js';
import { asBlockContainer, createAnonymousBox, createBox } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { logicalMargins, logicalPadding } from '../logical-style.js';
import {
  appearanceOf,
  createRowWidget,
  createWidget,
  keepsNativeLook,
  lineHeightOf,
  SCROLLBAR_WIDTH,
  textWidth,
  withLine,
} from './parts.js';

const DEFAULT_LIST_ROWS = 4;
const GROUP_INDENT = '\u00a0'.repeat(4);
const LABEL_INSET = 4;
const ROW_HEIGHT_EM = 1.2;

function textOf(element: Element): string {
  return element.children
    .map((child) => (child.kind === 'text' ? child.data : child.isHtml('script') ? '' : textOf(child)))
    .join('');
}

function labelOf(option: Element): string {
  return (option.attribute('label') || textOf(option)).replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
}

function indentedLabelOf(option: Element): string {
  return (option.parent?.isHtml('optgroup') ? GROUP_INDENT : '') + labelOf(option);
}

function optionsOf(parent: Element): Element[] {
  return parent.children.flatMap((child) =>
    child.kind === 'text' ? [] : child.isHtml('option') ? [child] : optionsOf(child),
  );
}

function createMenuList(select: Element, specified: ComputedStyle, { page }: BuildContext): Box {
  const hasArrow = specified.appearance !== 'none';
  const lineHeight = hasArrow ? 'normal' : specified.lineHeight;
  const style = deriveStyle(specified, { lineHeight, overflowX: 'clip', overflowY: 'clip' });
  const box = createRowWidget(select, style, page);
  if (hasArrow) box.control = appearanceOf(keepsNativeLook(style) ? 'menu-list' : 'styled-menu-list', select);
  const zoom = hasArrow ? style.effectiveZoom : 0;
  const margins = { inlineStart: LABEL_INSET * zoom, inlineEnd: (SCROLLBAR_WIDTH + 1) * zoom, over: zoom, under: zoom };
  const options = optionsOf(select);
  const { ascent, descent } = page.fonts.fontFor(style).metrics;
  const fontHeight = ascent + descent;
  if (style.fieldSizing === 'fixed') {
    const widthOf = (option: Element): number =>
      textWidth(transformText(indentedLabelOf(option), style, ' '), style, page);
    const widest = options.reduce((width, option) => Math.max(width, widthOf(option)), 0);
    box.defaultContentSize = {
      inline: Math.ceil(widest) + margins.inlineStart + margins.inlineEnd,
      block: null,
    };
  }
  const label = createAnonymousBox(box, 'block', {
    flexGrow: 1,
    minWidth: 0,
    overflowX: 'clip',
    textOverflow: style.textOverflow,
    lineHeight: lineHeight === 'normal' ? fontHeight : lineHeight,
    ...logicalMargins(style, margins),
  });
  const selected = selectedOptionOf(select);
  return adopt(box, [withLine(label, selected === null ? '' : labelOf(selected))]);
}

export function createOption(option: Element, style: ComputedStyle, { page }: BuildContext): Box {
  return adopt(createBox('block', asBlockContainer(style), page, option), [new TextRun(labelOf(option), style)]);
}

export function createOptionGroup(group: Element, style: ComputedStyle, context: BuildContext): Box {
  const box = createBox('block', asBlockContainer(style), context.page, group);
  const padding = logicalPadding(style, { inlineStart: 2, inlineEnd: 2, under: 1 });
  const heading = createAnonymousBox(box, 'block', { minHeight: style.fontSize * ROW_HEIGHT_EM, ...padding });
  return adopt(box, [withLine(heading, group.attribute('label') ?? ''), ...listRowsOf(group, context)]);
}

function listRowsOf(parent: Element, context: BuildContext): BoxChild[] {
  const rows: BoxChild[] = [];
  for (const child of parent.children) if (child.kind === 'element') context.appendElement(child, rows);
  return rows;
}

/** A row is an option, or the anonymous heading of a group. */
function tallestRowIn({ element, style, page, children, parent }: Box): number {
  if (!(element === null ? parent?.element?.isHtml('optgroup') : element.isHtml('option')))
    return children.reduce((height, child) => Math.max(height, child.kind === 'text' ? 0 : tallestRowIn(child)), 0);
  const edges =
    resolveLength(style.paddingTop, 0) +
    resolveLength(style.paddingBottom, 0) +
    style.borderTopWidth +
    style.borderBottomWidth;
  const minimum =
    typeof style.minHeight === 'number' ? style.minHeight - (style.boxSizing === 'border-box' ? edges : 0) : 0;
  return toLayoutUnit(Math.max(lineHeightOf(style, page), Math.fround(minimum)) + edges);
}

function createListBox(select: Element, rows: number, specified: ComputedStyle, context: BuildContext): Box {
  const { page } = context;
  const style = deriveStyle(specified, {
    overflowX: 'hidden',
    overflowY: 'scroll',
    verticalAlign: specified.verticalAlign === 'baseline' ? 'text-bottom' : specified.verticalAlign,
  });
  const box = createWidget(select, style, page);
  adopt(box, listRowsOf(select, context));
  const rowHeight = tallestRowIn(box) || page.fonts.fontFor(style).metrics.lineSpacing + 1;
  if (style.fieldSizing === 'fixed') box.defaultContentSize = { inline: null, block: rows * rowHeight };
  return box;
}

export function createSelect(select: Element, style: ComputedStyle, context: BuildContext): Box {
  const isMultiple = select.attribute('multiple') !== null;
  const rows = parseNonNegativeInteger(select.attribute('size')) || (isMultiple ? DEFAULT_LIST_ROWS : 1);
  return rows > 1 ? createListBox(select, rows, style, context) : createMenuList(select, style, context);
}
