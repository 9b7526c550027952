import type { Longhand } from '../../css/properties/longhand.js';
import { DATE_TYPES, inputType } from '../../css/selectors/form-state.js';
import type { Element } from '../../dom/nodes.js';
import type { PseudoElement } from '../styled-document.js';

const DATE_PART: RegExp = /^-webkit-datetime-edit(?:-fields-wrapper|-(?:year|month|week|day|hour|minute|ampm)-field)?$/;

/** Whether the element can have that pseudo-element in a still picture, be it one that Platen draws or not. */
export function canOriginate(element: Element, pseudo: string): boolean {
  switch (pseudo) {
    case 'before':
    case 'after':
    case 'marker':
    case 'first-letter':
    case 'first-line':
      return true;
    case 'placeholder':
      return element.isHtml('input') || element.isHtml('textarea');
    case 'details-content':
      return element.isHtml('details');
    case 'file-selector-button':
      return inputType(element) === 'file';
    case '-webkit-slider-runnable-track':
    case '-webkit-slider-thumb':
      return inputType(element) === 'range';
    case '-webkit-progress-bar':
    case '-webkit-progress-value':
      return element.isHtml('progress');
    case '-webkit-calendar-picker-indicator':
      return DATE_TYPES.includes(inputType(element));
    case '-webkit-color-swatch':
    case '-webkit-color-swatch-wrapper':
      return inputType(element) === 'color';
    case '-webkit-meter-bar':
    case '-webkit-meter-optimum-value':
    case '-webkit-meter-suboptimum-value':
    case '-webkit-meter-even-less-good-value':
      return element.isHtml('meter');
    default:
      if (DATE_PART.test(pseudo)) return DATE_TYPES.includes(inputType(element));
      return pseudo === 'scroll-marker-group' || pseudo === 'scroll-button';
  }
}

const TEXT: string =
  'font|color$|-webkit-text-|letter-spacing|word-spacing|line-height|text-(?:transform|shadow|emphasis|rendering)|animation';
const INLINE_BOX: string = `${TEXT}|background|opacity|visibility|vertical-align|text-(?:decoration|underline|justify)`;

/** The beginnings of the names of the properties that an author can set on each restricted pseudo-element. */
const ALLOWED_PROPERTIES: ReadonlyMap<PseudoElement, RegExp> = new Map<PseudoElement, RegExp>([
  // https://drafts.csswg.org/css-lists-3/#marker-properties
  [
    'marker',
    new RegExp(
      `^(?:${TEXT}|content$|direction|unicode-bidi|white-space|text-(?:wrap|combine|orientation)|tab-size|hyphens|line-break|word-break|overflow-wrap)`,
    ),
  ],
  // https://drafts.csswg.org/css-pseudo-4/#first-line-styling
  ['first-line', new RegExp(`^(?:${INLINE_BOX})`)],
  // https://drafts.csswg.org/css-pseudo-4/#first-letter-styling
  ['first-letter', new RegExp(`^(?:${INLINE_BOX}|margin|padding|border|box-shadow|float|initial-letter)`)],
]);

export function appliesTo(longhand: Longhand, pseudo: PseudoElement): boolean {
  return ALLOWED_PROPERTIES.get(pseudo)?.test(longhand.name) ?? true;
}
