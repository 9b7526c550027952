import { HTML_NAMESPACE, type Element } from '../../dom/nodes.js';
import { asciiLowercase } from '../syntax/code-points.js';
import { childElements, descendantsOf, hasAttribute } from './element-state.js';

/** The state that attributes give form controls: https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes */

const TEXT_TYPES: readonly string[] = ['text', 'search', 'url', 'tel', 'email', 'password', 'number'];
export const DATE_TYPES: readonly string[] = ['date', 'month', 'week', 'time', 'datetime-local'];
const OTHER_REQUIRABLE_TYPES: readonly string[] = ['checkbox', 'radio', 'file'];
const INPUT_TYPES: ReadonlySet<string> = new Set([
  ...TEXT_TYPES,
  ...DATE_TYPES,
  ...OTHER_REQUIRABLE_TYPES,
  ...['hidden', 'range', 'color', 'submit', 'image', 'reset', 'button'],
]);
const CONTROLS: ReadonlySet<string> = new Set(['button', 'input', 'select', 'textarea']);

/** The state of an `<input>`'s `type` attribute; the empty string for another element. */
export function inputType(element: Element): string {
  if (!element.isHtml('input')) return '';
  const type = asciiLowercase(element.attribute('type') ?? '');
  return INPUT_TYPES.has(type) ? type : 'text';
}

export function isControl(element: Element): boolean {
  return element.namespace === HTML_NAMESPACE && CONTROLS.has(element.localName);
}

export function controlValue(element: Element): string {
  return element.isHtml('textarea') ? element.childText() : (element.attribute('value') ?? '');
}

function closest(element: Element, localName: string): Element | null {
  let ancestor = element.parent;
  while (ancestor && !ancestor.isHtml(localName)) ancestor = ancestor.parent;
  return ancestor;
}

/** Wraps a question about a whole form or `<select>`, so that it is answered once and not for each member. */
export function oncePerElement<Answer extends object | string | null>(
  ask: (element: Element) => Answer,
): (element: Element) => Answer {
  const answers = new WeakMap<Element, Answer>();
  return (element) => {
    let answer = answers.get(element);
    if (answer === undefined) answers.set(element, (answer = ask(element)));
    return answer;
  };
}

function canBeDisabled(element: Element): boolean {
  return isControl(element) || element.isHtml('fieldset') || element.isHtml('option') || element.isHtml('optgroup');
}

const firstLegendOf: (fieldset: Element) => Element | null = oncePerElement(
  (fieldset) => childElements(fieldset).find((child) => child.isHtml('legend')) ?? null,
);

export function isDisabled(element: Element): boolean {
  if (!canBeDisabled(element)) return false;
  if (hasAttribute(element, 'disabled')) return true;
  if (element.isHtml('option') || element.isHtml('optgroup')) {
    const { parent } = element;
    return parent !== null && (parent.isHtml('optgroup') || parent.isHtml('select')) && isDisabled(parent);
  }
  for (let child = element; child.parent; child = child.parent) {
    const { parent } = child;
    if (parent.isHtml('fieldset') && hasAttribute(parent, 'disabled') && child !== firstLegendOf(parent)) return true;
  }
  return false;
}

export function isEnabled(element: Element): boolean {
  return canBeDisabled(element) && !isDisabled(element);
}

/** The element whose descendants share radio groups and a default button with a control. */
function formOrRoot(element: Element): Element {
  let owner = element;
  while (owner.parent && !owner.isHtml('form')) owner = owner.parent;
  return owner;
}

const checkedRadiosOf: (owner: Element) => ReadonlyMap<string | null, Element> = oncePerElement((owner) => {
  const radios = descendantsOf(owner).filter(
    (element) => inputType(element) === 'radio' && hasAttribute(element, 'checked') && formOrRoot(element) === owner,
  );
  return new Map(radios.map((radio) => [radio.attribute('name'), radio]));
});

/** The last radio button in the group that has `checked`. */
function checkedRadioOfGroup(radio: Element): Element | null {
  const name = radio.attribute('name');
  if (!name) return hasAttribute(radio, 'checked') ? radio : null;
  return checkedRadiosOf(formOrRoot(radio)).get(name) ?? null;
}

/** https://html.spec.whatwg.org/multipage/form-elements.html#selectedness-setting-algorithm */
export const selectedOptionOf: (select: Element) => Element | null = oncePerElement((select) => {
  const options = descendantsOf(select).filter((element) => element.isHtml('option'));
  const selected = options.findLast((option) => hasAttribute(option, 'selected'));
  if (selected || hasAttribute(select, 'multiple') || Number(select.attribute('size')) > 1) return selected ?? null;
  return options.find((option) => !hasAttribute(option, 'disabled')) ?? null;
});

export function isChecked(element: Element): boolean {
  if (element.isHtml('option')) {
    const select = closest(element, 'select');
    return select && !hasAttribute(select, 'multiple')
      ? selectedOptionOf(select) === element
      : hasAttribute(element, 'selected');
  }
  const type = inputType(element);
  return type === 'radio'
    ? checkedRadioOfGroup(element) === element
    : type === 'checkbox' && hasAttribute(element, 'checked');
}

export function isIndeterminate(element: Element): boolean {
  if (element.isHtml('progress')) return !hasAttribute(element, 'value');
  return inputType(element) === 'radio' && checkedRadioOfGroup(element) === null;
}

export function isSubmitButton(element: Element): boolean {
  if (element.isHtml('button')) return !/^(?:reset|button)$/i.test(element.attribute('type') ?? '');
  return inputType(element) === 'submit' || inputType(element) === 'image';
}

const defaultButtonOf: (form: Element) => Element | null = oncePerElement(
  (form) => descendantsOf(form).find(isSubmitButton) ?? null,
);

export function isDefault(element: Element): boolean {
  if (element.isHtml('option')) return hasAttribute(element, 'selected');
  if (inputType(element) === 'checkbox' || inputType(element) === 'radio') return hasAttribute(element, 'checked');
  const form = isSubmitButton(element) ? closest(element, 'form') : null;
  return form !== null && defaultButtonOf(form) === element;
}

function acceptsTyping(element: Element): boolean {
  const type = inputType(element);
  return element.isHtml('textarea') || TEXT_TYPES.includes(type) || DATE_TYPES.includes(type);
}

export function isRequired(element: Element): boolean {
  if (!hasAttribute(element, 'required')) return false;
  return acceptsTyping(element) || element.isHtml('select') || OTHER_REQUIRABLE_TYPES.includes(inputType(element));
}

export function isOptional(element: Element): boolean {
  return isControl(element) && !isRequired(element);
}

export function isReadWrite(element: Element): boolean {
  if (element.isHtml('input') || element.isHtml('textarea')) {
    return acceptsTyping(element) && !hasAttribute(element, 'readonly') && !isDisabled(element);
  }
  for (let host: Element | null = element; host; host = host.parent) {
    const editable = host.attribute('contenteditable')?.toLowerCase();
    if (editable === 'false') return false;
    if (editable === '' || editable === 'true' || editable === 'plaintext-only') return true;
  }
  return false;
}

export function showsPlaceholder(element: Element): boolean {
  const takesPlaceholder = element.isHtml('textarea') || TEXT_TYPES.includes(inputType(element));
  return takesPlaceholder && hasAttribute(element, 'placeholder') && controlValue(element) === '';
}
