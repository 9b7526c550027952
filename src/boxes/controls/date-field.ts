/** Date and time fields, as Chromium lays them out for American English. */
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import type { PseudoElement } from '../../style/styled-document.js';
import { resolveLength } from '../../css/values/computed/length.js';
import { type Box, TextRun } from '../box.js';
import type { BuildContext } from '../context.js';
import { FULL, inlineSize } from '../logical-style.js';
import { createReplacedBox } from '../replaced/image.js';
import { appearanceOf, createPart, createRowWidget, keepsNativeLook, textWidth, withLine, withParts } from './parts.js';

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

interface Part {
  readonly pseudo: PseudoElement;
  /** What it shows, and then the other texts that it must have room for. */
  readonly texts: readonly string[];
}

function partsOf(type: string, value: string): Readonly<Record<string, Part>> {
  const [, year, week, month, day, hour, minute]: (string | undefined)[] = VALUE.exec(value) ?? [];
  const yearHint = type === 'month' || type === 'week' ? '----' : 'yyyy';
  const twelveHour = hour && String(Number(hour) % 12 || 12).padStart(2, '0');
  const period = hour === undefined ? '--' : Number(hour) < 12 ? 'AM' : 'PM';
  return {
    year: { pseudo: '-webkit-datetime-edit-year-field', texts: [year ?? yearHint, '000000'] },
    month: { pseudo: '-webkit-datetime-edit-month-field', texts: [month ?? 'mm', 'mm'] },
    monthName: {
      pseudo: '-webkit-datetime-edit-month-field',
      texts: [MONTHS[Number(month) - 1] ?? '---------', ...MONTHS],
    },
    day: { pseudo: '-webkit-datetime-edit-day-field', texts: [day ?? 'dd', 'dd'] },
    week: { pseudo: '-webkit-datetime-edit-week-field', texts: [week ?? '--', '00'] },
    hour: { pseudo: '-webkit-datetime-edit-hour-field', texts: [twelveHour ?? '--', '00'] },
    minute: { pseudo: '-webkit-datetime-edit-minute-field', texts: [minute ?? '--', '00'] },
    period: { pseudo: '-webkit-datetime-edit-ampm-field', texts: [period, 'AM', 'PM'] },
  };
}

function createEditor(input: Element, type: string, field: Box, context: BuildContext): Box | null {
  const editor = createPart(input, '-webkit-datetime-edit', field, context);
  const wrapper =
    editor && createPart(input, '-webkit-datetime-edit-fields-wrapper', editor, context, { display: 'inline-block' });
  if (editor === null || wrapper === null) return editor;
  const { style, page } = wrapper;
  const parts = partsOf(type, input.attribute('value') ?? '');
  let width = 0;
  const pieces = (PATTERNS.get(type) ?? '').split(/[{}]/).map((piece, index) => {
    const part = index % 2 === 0 ? null : parts[piece];
    width += Math.max(...(part?.texts ?? [piece]).map((text) => textWidth(text, style, page)));
    if (part === null) return piece === '' ? null : new TextRun(piece, style);
    const box = createPart(input, part.pseudo, wrapper, context, { display: 'inline' });
    for (const padding of [box?.style.paddingLeft, box?.style.paddingRight]) width += resolveLength(padding ?? 0, 0);
    return box && withLine(box, part.texts[0]);
  });
  editor.style = deriveStyle(editor.style, inlineSize(style, Math.ceil(toLayoutUnit(width))));
  return withParts(editor, withParts(wrapper, ...pieces));
}

function createPicker(input: Element, type: string, field: Box, context: BuildContext): Box | null {
  const picker = createPart(input, '-webkit-calendar-picker-indicator', field, context);
  if (picker === null || picker.style.hasAuthorBackground) return picker;
  const style = deriveStyle(anonymousStyle(picker.style, 'block'), { width: FULL, height: FULL });
  return withParts(
    picker,
    createReplacedBox({ kind: 'symbol', name: type === 'time' ? 'clock' : 'calendar' }, style, context.page, null),
  );
}

export function createDateField(input: Element, type: string, style: ComputedStyle, context: BuildContext): Box {
  const field = createRowWidget(input, style, context.page);
  if (keepsNativeLook(style)) field.control = appearanceOf('text-field', input);
  return withParts(field, createEditor(input, type, field, context), createPicker(input, type, field, context));
}
