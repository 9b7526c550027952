/** Date and time fields, as Chromium lays them out for American English. */
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import { type Box, type BoxChild, TextRun } from '../box.js';
import type { BuildContext } from '../context.js';
import { createAnonymousBox } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { inlineSize, logicalMargins, logicalPadding } from '../logical-style.js';
import { createReplacedBox } from '../replaced/image.js';
import { appearanceOf, createRowWidget, keepsNativeLook, textWidth, withLine } from './parts.js';

/** The parts that a user can edit stand in braces. */
const PATTERNS: ReadonlyMap<string, string> = new Map([
  ['date', '{month}/{day}/{year}'],
  ['time', '{hour}:{minute}\u202f{period}'],
  ['datetime-local', '{month}/{day}/{year}, {hour}:{minute}\u202f{period}'],
  ['month', '{monthName} {year}'],
  ['week', 'Week {week}, {year}'],
]);

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const VALUE = /^(?:(\d{4,6})-(?:W(\d\d)|(\d\d)(?:-(\d\d))?))?[T ]?(?:(\d\d):(\d\d))?/;

export function isDateType(type: string): boolean {
  return PATTERNS.has(type);
}

/** What a part shows, and all the texts that it must have room for. */
type Part = readonly [text: string, ...alternatives: string[]];

function partsOf(type: string, value: string): Readonly<Record<string, Part>> {
  const [, year, week, month, day, hour, minute]: (string | undefined)[] = VALUE.exec(value) ?? [];
  const yearHint = type === 'month' || type === 'week' ? '----' : 'yyyy';
  const twelveHour = hour && String(Number(hour) % 12 || 12).padStart(2, '0');
  return {
    year: [year ?? yearHint, yearHint, '000000'],
    month: [month ?? 'mm', 'mm', '00'],
    day: [day ?? 'dd', 'dd', '00'],
    week: [week ?? '--', '00'],
    monthName: [MONTHS[Number(month) - 1] ?? '---------', ...MONTHS],
    hour: [twelveHour ?? '--', '00'],
    minute: [minute ?? '--', '00'],
    period: [hour === undefined ? '--' : Number(hour) < 12 ? 'AM' : 'PM', 'AM', 'PM'],
  };
}

function createEditor(field: Box, type: string, value: string): Box {
  const { style, page } = field;
  const parts = partsOf(type, value);
  const pieces = (PATTERNS.get(type) ?? '').split(/[{}]/);
  const widthOf = (piece: string, index: number): number =>
    index % 2 === 0 ? textWidth(piece, style, page) : Math.max(...parts[piece].map((text) => textWidth(text, style, page))) + 2;
  const editor = createAnonymousBox(field, 'block', {
    flexGrow: 1,
    minWidth: 0,
    overflowX: 'clip',
    whiteSpaceCollapse: 'preserve',
    textWrapMode: 'nowrap',
    ...inlineSize(style, Math.ceil(toLayoutUnit(pieces.map(widthOf).reduce((sum, width) => sum + width)))),
    ...logicalPadding(style, { over: 1, under: 1 }),
  });
  const contents = pieces.flatMap((piece, index): BoxChild[] => {
    if (index % 2 === 0) return piece === '' ? [] : [new TextRun(piece, editor.style)];
    const margins = logicalMargins(style, { inlineStart: 1, inlineEnd: 1 });
    return [withLine(createAnonymousBox(editor, 'inline', margins), parts[piece][0])];
  });
  return adopt(editor, contents);
}

function createPickerIcon({ style, page }: Box, type: string): Box {
  const isClock = type === 'time';
  const size = toLayoutUnit(style.fontSize * (isClock ? 1.05 : 1));
  const inset = isClock ? 3 : 2;
  const iconStyle = deriveStyle(anonymousStyle(style, 'block'), {
    width: size,
    height: size,
    flexShrink: 0,
    ...logicalMargins(style, { inlineStart: inset + (isClock ? 8 : 0), inlineEnd: inset, over: inset, under: inset }),
  });
  return createReplacedBox({ kind: 'symbol', name: isClock ? 'clock' : 'calendar' }, iconStyle, page, null);
}

export function createDateField(input: Element, type: string, style: ComputedStyle, { page }: BuildContext): Box {
  const field = createRowWidget(input, style, page);
  if (keepsNativeLook(style)) field.control = appearanceOf('text-field', input);
  return adopt(field, [createEditor(field, type, input.attribute('value') ?? ''), createPickerIcon(field, type)]);
}
