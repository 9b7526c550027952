import { runInNewContext } from 'node:vm';
import type { Element } from '../../dom/nodes.js';
import { descendantsOf, hasAttribute } from './element-state.js';
import {
  DATE_TYPES,
  controlValue,
  inputType,
  isChecked,
  isControl,
  isDisabled,
  isIndeterminate,
  isRequired,
  isSubmitButton,
  oncePerElement,
  selectedOptionOf,
} from './form-state.js';

/** https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints */

const EMAIL_ADDRESS: RegExp = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d][a-z\d-]*(?:\.[a-z\d][a-z\d-]*)*$/i;
const PATTERN_TIMEOUT_MS: number = 20;

/** Null for an element that is neither `:valid` nor `:invalid`. */
export const validityOf: (element: Element) => 'valid' | 'invalid' | null = oncePerElement((element) => {
  if (element.isHtml('form') || element.isHtml('fieldset')) {
    return descendantsOf(element).some((member) => isControl(member) && validityOf(member) === 'invalid')
      ? 'invalid'
      : 'valid';
  }
  if (!isValidated(element)) return null;
  return isMissingValue(element) || hasUnfitValue(element) ? 'invalid' : 'valid';
});

/** Null for an element that is neither `:in-range` nor `:out-of-range`. */
export function rangeStateOf(element: Element): 'in' | 'out' | null {
  const type = inputType(element);
  if (!isValidated(element)) return null;
  if (type === 'range') return 'in';
  if (type !== 'number' && !DATE_TYPES.includes(type)) return null;
  const [value, min, max] = ['value', 'min', 'max'].map((name) => element.attribute(name) ?? '');
  if (!min && !max) return null;
  // Dates and times are written so that their text sorts as they do.
  const isBefore = (a: string, b: string): boolean =>
    a !== '' && b !== '' && (type === 'number' ? Number(a) < Number(b) : a < b);
  return isBefore(value, min) || isBefore(max, value) ? 'out' : 'in';
}

function isValidated(element: Element): boolean {
  if (!isControl(element) || isDisabled(element)) return false;
  if (element.isHtml('button')) return isSubmitButton(element);
  if (element.isHtml('select')) return true;
  return !hasAttribute(element, 'readonly') && !/^(?:hidden|reset|button|image)$/.test(inputType(element));
}

function isMissingValue(element: Element): boolean {
  if (!isRequired(element)) return false;
  if (element.isHtml('select')) {
    const option = selectedOptionOf(element);
    return !option || (!option.previousElement && (option.attribute('value') ?? option.childText().trim()) === '');
  }
  const type = inputType(element);
  if (type === 'checkbox') return !isChecked(element);
  if (type === 'radio') return isIndeterminate(element);
  return type === 'file' || controlValue(element) === '';
}

function hasUnfitValue(element: Element): boolean {
  const type = inputType(element);
  const value = controlValue(element);
  if (value === '') return false;
  if (rangeStateOf(element) === 'out') return true;
  if (type === 'number') return isOffStep(element, Number(value));
  if (type === 'url' && !URL.canParse(value)) return true;
  if (type === 'email') {
    const addresses = hasAttribute(element, 'multiple') ? value.split(',') : [value];
    if (!addresses.every((address) => EMAIL_ADDRESS.test(address.trim()))) return true;
  }
  const pattern = /^(?:text|search|url|tel|email|password)$/.test(type) ? element.attribute('pattern') : null;
  return pattern !== null && !matchesPattern(value, pattern);
}

/** Without `min`, steps are counted from the value itself. */
function isOffStep(element: Element, value: number): boolean {
  const step = element.attribute('step') ?? '';
  const min = element.attribute('min');
  if (!min || step.toLowerCase() === 'any') return false;
  const steps = (value - Number(min)) / (Number(step) > 0 ? Number(step) : 1);
  return Math.abs(steps - Math.round(steps)) > 1e-7;
}

/** The pattern is the page's and may backtrack without end, so it runs under a timeout. One that fails is ignored. */
function matchesPattern(value: string, pattern: string): boolean {
  try {
    const expression = new RegExp(`^(?:${pattern})$`, 'v');
    return runInNewContext('expression.test(value)', { expression, value }, { timeout: PATTERN_TIMEOUT_MS }) === true;
  } catch {
    return true;
  }
}
