import type { FunctionValue, IdentToken } from '../syntax/component-value.js';
import { isKeyword, trimWhitespace } from '../syntax/parse-values.js';

/** The pseudo-elements that Chromium parses, and what it lets follow each. */

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** These may be written with one colon. */
export const LEGACY_PSEUDO_ELEMENTS: ReadonlySet<string> = words('before after first-line first-letter');

const PLAIN: ReadonlySet<string> = words(`before after first-line first-letter marker placeholder backdrop selection
  file-selector-button details-content cue target-text search-text spelling-error grammar-error view-transition
  checkmark picker-icon scroll-marker scroll-marker-group column interest-button permission-icon select-listbox`);

const FUNCTIONAL: ReadonlySet<string> = words(`part slotted cue highlight picker scroll-button view-transition-group
  view-transition-group-children view-transition-image-pair view-transition-old view-transition-new`);

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['-webkit-input-placeholder', 'placeholder'],
  ['-webkit-file-upload-button', 'file-selector-button'],
]);

/** These stand for elements of a shadow tree, so nearly anything may follow them. */
const ELEMENT_BACKED: ReadonlySet<string> = words('part details-content picker permission-icon');
const INTERACTIVE: ReadonlySet<string> = words(
  'file-selector-button cue scroll-marker scroll-marker-group scroll-button',
);
const USER_ACTIONS: ReadonlySet<string> = words('hover active focus focus-visible focus-within');
const SCROLLBAR_STATES: ReadonlySet<string> =
  words(`hover active enabled disabled horizontal vertical decrement increment
  start end double-button single-button no-button corner-present window-inactive`);
const OTHER_STATES: ReadonlySet<string> =
  words(`selection:window-inactive search-text:current scroll-marker:target-current
  scroll-marker:target-before scroll-marker:target-after scroll-button:disabled scroll-button:enabled`);

/** The pseudo-element's name, or null if there is no such thing. Any `::-webkit-` name is valid. */
export function pseudoElementName(value: IdentToken | FunctionValue): string | null {
  if (value.type === 'function') {
    const argument = trimWhitespace(value.values);
    const isValid = value.name === 'picker' ? isKeyword(argument[0], 'select') : argument.length > 0;
    return isValid && FUNCTIONAL.has(value.name) ? value.name : null;
  }
  if (!PLAIN.has(value.lower) && !value.lower.startsWith('-webkit-')) return null;
  return value.lower;
}

export function canonicalPseudoElement(name: string): string {
  return ALIASES.get(name) ?? name;
}

export function allowsPseudoElementAfter(first: string, second: string): boolean {
  if (ELEMENT_BACKED.has(first) || first === 'slotted') return second !== 'part' && second !== 'slotted';
  if (first === 'column') return second === 'scroll-marker';
  return second === 'marker' && (first === 'before' || first === 'after');
}

export function allowsPseudoClassAfter(pseudoElement: string, pseudoClass: string): boolean {
  if (pseudoClass === 'is' || pseudoClass === 'where') return true;
  if (ELEMENT_BACKED.has(pseudoElement))
    return !/^(?:nth-|first-|last-|only-|has$|root$|empty$|scope$)/.test(pseudoClass);
  if (/^-webkit-(?:scrollbar|resizer)/.test(pseudoElement)) return SCROLLBAR_STATES.has(pseudoClass);
  if (pseudoElement.startsWith('view-transition-')) return pseudoClass === 'only-child';
  if (OTHER_STATES.has(`${pseudoElement}:${pseudoClass}`)) return true;
  return USER_ACTIONS.has(pseudoClass) && (INTERACTIVE.has(pseudoElement) || pseudoElement.startsWith('-webkit-'));
}

/** The pseudo-elements that get a style. */
export const STYLED_PSEUDO_ELEMENTS = [
  'before',
  'after',
  'marker',
  'first-letter',
  'first-line',
  'placeholder',
  'backdrop',
  'details-content',
  'file-selector-button',
  '-webkit-slider-runnable-track',
  '-webkit-slider-thumb',
  '-webkit-progress-bar',
  '-webkit-progress-value',
  '-webkit-color-swatch',
  '-webkit-color-swatch-wrapper',
  '-webkit-calendar-picker-indicator',
  '-webkit-datetime-edit',
  '-webkit-datetime-edit-fields-wrapper',
  '-webkit-datetime-edit-year-field',
  '-webkit-datetime-edit-month-field',
  '-webkit-datetime-edit-week-field',
  '-webkit-datetime-edit-day-field',
  '-webkit-datetime-edit-hour-field',
  '-webkit-datetime-edit-minute-field',
  '-webkit-datetime-edit-ampm-field',
] as const;

/** These never show in a still picture, so that ignoring their rules is all there is to supporting them. */
const INVISIBLE: RegExp =
  /^(?:selection|target-text|search-text|highlight|\w+-error|cue|part|slotted|view-transition.*|-webkit-scrollbar.*)$/;

/** For `@supports selector()`. */
export function isSupportedPseudoElement(name: string | null): boolean {
  return name === null || STYLED_PSEUDO_ELEMENTS.some((styled) => styled === name) || INVISIBLE.test(name);
}
