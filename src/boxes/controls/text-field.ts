/** https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-a-text-entry-widget */
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import { parseNonNegativeInteger, parseNumber } from '../../style/hints/microsyntax.js';
import type { Box, Page } from '../box.js';
import type { BuildContext } from '../context.js';
import { createBox } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { logicalMargins } from '../logical-style.js';
import {
  appearanceOf,
  CENTERED,
  createWidget,
  keepsNativeLook,
  lineHeightOf,
  SCROLLBAR_WIDTH,
  withLine,
} from './parts.js';

const DEFAULT_COLUMNS = 20;
const DEFAULT_ROWS = 2;
const SPIN_BUTTON_WIDTH = 15;
const NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;

/** Chromium: the average is not believed if it is far above the width of a digit, as in CJK fonts. */
function characterWidths(style: ComputedStyle, page: Page): { average: number; widest: number } {
  const { averageCharWidth, maxCharWidth, zeroWidth } = page.fonts.fontFor(style).metrics;
  if (averageCharWidth <= 0 || averageCharWidth > 1.7 * zeroWidth) return { average: zeroWidth, widest: zeroWidth };
  return { average: Math.max(averageCharWidth, Math.round(averageCharWidth)), widest: Math.round(maxCharWidth) };
}

/** The characters that a number field needs for every value between its bounds, if it has both. */
function digitsOf(input: Element): number | null {
  const numbers = [input.attribute('min'), input.attribute('max'), input.attribute('step') ?? '1'].map(parseNumber);
  if (numbers.includes(null)) return null;
  const parts = numbers.map((number) => String(number).split('.'));
  const fraction = Math.max(...parts.map(([, digits]) => digits?.length ?? 0));
  return Math.max(...parts.map(([whole]) => whole.length)) + (fraction > 0 ? fraction + 1 : 0);
}

function fieldWidth(input: Element, type: string, style: ComputedStyle, page: Page): number {
  const { average, widest } = characterWidths(style, page);
  const digits = type === 'number' ? digitsOf(input) : null;
  const size = type === 'number' ? digits : parseNonNegativeInteger(input.attribute('size'));
  const width = Math.ceil(Math.fround(average * (size || DEFAULT_COLUMNS) + widest - average));
  return toLayoutUnit(width + (digits === null ? 0 : SPIN_BUTTON_WIDTH));
}

/** https://html.spec.whatwg.org/multipage/input.html#value-sanitization-algorithm */
function valueOf(input: Element, type: string): string {
  const value = (input.attribute('value') ?? '').replace(/[\n\r]/g, '');
  if (type === 'number') return NUMBER.test(value) ? value : '';
  return type === 'email' || type === 'url' ? value.trim() : value;
}

function placeholderStyleOf(element: Element, { styled }: BuildContext): ComputedStyle | null {
  const style = element.attribute('placeholder') ? styled.pseudoStyleOf(element, 'placeholder') : null;
  return style?.display === 'none' ? null : style;
}

/** Chromium: the line of a field is never lower than `normal`, and is `normal` where the field's height has room to spare. */
function fieldLineHeight(style: ComputedStyle, page: Page): ComputedStyle['lineHeight'] {
  const height = lineHeightOf(style, page);
  const size = style.writingMode === 'horizontal-tb' ? style.height : style.width;
  const hasRoom = typeof size === 'object' || (typeof size === 'number' && size > height);
  return hasRoom || height < page.fonts.fontFor(style).metrics.lineSpacing ? 'normal' : style.lineHeight;
}

function createEditor(field: Box, text: string, style: ComputedStyle, isPlaceholder: boolean): Box {
  const editorStyle = deriveStyle(style, {
    display: 'block',
    whiteSpaceCollapse: 'preserve',
    textWrapMode: 'nowrap',
    overflowX: 'clip',
    overflowY: 'clip',
    textOverflow: style.textOverflow === 'clip' ? field.style.textOverflow : style.textOverflow,
    lineHeight: fieldLineHeight(field.style, field.page),
  });
  const editor = isPlaceholder
    ? createBox('block', editorStyle, field.page, field.element, 'placeholder')
    : createBox('block', editorStyle, field.page);
  return withLine(editor, text);
}

/** How far a part's one line reaches above and below its baseline. */
function extentOf({ style, page }: Box): { over: number; under: number } {
  const { ascent, descent } = page.fonts.fontFor(style).metrics;
  const height = lineHeightOf(style, page);
  const over = ascent + Math.floor((height - ascent - descent) / 2);
  return { over, under: height - over };
}

/** Gives a placeholder the room and the baseline of the empty editor, whatever its own font. */
function inPlaceOf(editor: Box, placeholder: Box): Box {
  const [wanted, own] = [extentOf(editor), extentOf(placeholder)];
  const margins = logicalMargins(editor.style, { over: wanted.over - own.over, under: wanted.under - own.under });
  placeholder.style = deriveStyle(placeholder.style, margins);
  return placeholder;
}

export function createTextField(input: Element, type: string, style: ComputedStyle, context: BuildContext): Box {
  const field = createWidget(input, deriveStyle(style, { alignContent: CENTERED }), context.page);
  if (keepsNativeLook(style)) field.control = appearanceOf('text-field', input);
  if (style.fieldSizing === 'fixed')
    field.defaultContentSize = { inline: fieldWidth(input, type, style, context.page), block: null };
  const value = valueOf(input, type);
  const inherited = anonymousStyle(style, 'block');
  // An empty editor holds a space of no width, which is not to be masked.
  const valueStyle =
    type === 'password' && value !== '' ? deriveStyle(inherited, { webkitTextSecurity: 'disc' }) : inherited;
  const editor = createEditor(field, value, valueStyle, false);
  const placeholderStyle = value === '' ? placeholderStyleOf(input, context) : null;
  if (placeholderStyle === null) return adopt(field, [editor]);
  const placeholder = (input.attribute('placeholder') ?? '').replace(/[\n\r]/g, '');
  return adopt(field, [inPlaceOf(editor, createEditor(field, placeholder, placeholderStyle, true))]);
}

/** https://html.spec.whatwg.org/multipage/rendering.html#the-textarea-element-2 */
export function createTextArea(element: Element, specified: ComputedStyle, context: BuildContext): Box {
  const { page } = context;
  const style =
    specified.overflowX === 'visible' ? deriveStyle(specified, { overflowX: 'auto', overflowY: 'auto' }) : specified;
  const area = createWidget(element, style, page);
  if (keepsNativeLook(style)) area.control = appearanceOf('text-field', element);
  if (style.fieldSizing === 'fixed') {
    const columns = parseNonNegativeInteger(element.attribute('cols')) || DEFAULT_COLUMNS;
    const rows = parseNonNegativeInteger(element.attribute('rows')) || DEFAULT_ROWS;
    const scrollbar = style.overflowY === 'auto' || style.overflowY === 'scroll' ? SCROLLBAR_WIDTH : 0;
    const scrollsAcross =
      style.overflowX === 'scroll' || (style.overflowX === 'auto' && style.overflowWrap === 'normal');
    area.defaultContentSize = {
      inline: toLayoutUnit(Math.ceil(Math.fround(characterWidths(style, page).average * columns)) + scrollbar),
      block: toLayoutUnit(toLayoutUnit(lineHeightOf(style, page)) * rows + (scrollsAcross ? SCROLLBAR_WIDTH : 0)),
    };
  }
  const value = element.childText();
  const placeholderStyle = value === '' ? placeholderStyleOf(element, context) : null;
  if (placeholderStyle === null)
    return adopt(area, [withLine(createBox('block', anonymousStyle(style, 'block'), page), value)]);
  const placeholder = createBox(
    'block',
    deriveStyle(placeholderStyle, { display: 'block' }),
    page,
    element,
    'placeholder',
  );
  return adopt(area, [withLine(placeholder, element.attribute('placeholder') ?? '')]);
}
