import { HTML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE, XML_NAMESPACE, type Element } from '../../dom/nodes.js';
import { asciiLowercase } from '../syntax/code-points.js';

/** Pseudo-classes of https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes, apart from forms. */

export function hasAttribute(element: Element, name: string): boolean {
  return element.attribute(name) !== null;
}

export function isEmpty(element: Element): boolean {
  return element.children.every((child) => child.kind === 'text' && child.data === '');
}

export function isLink(element: Element): boolean {
  if (element.isHtml('a') || element.isHtml('area')) return hasAttribute(element, 'href');
  if (element.localName !== 'a' || element.namespace !== SVG_NAMESPACE) return false;
  return hasAttribute(element, 'href') || element.attribute('href', XLINK_NAMESPACE) !== null;
}

export function isOpen(element: Element): boolean {
  return (element.isHtml('details') || element.isHtml('dialog')) && hasAttribute(element, 'open');
}

/** Without scripts, no custom element is ever defined. */
export function isCustomElement(element: Element): boolean {
  return element.namespace === HTML_NAMESPACE && (element.localName.includes('-') || hasAttribute(element, 'is'));
}

/** The language that an element's own attributes give it, in lower case. */
export function declaredLanguage(element: Element): string | null {
  const language = element.attribute('lang', XML_NAMESPACE) ?? element.attribute('lang');
  return language === null ? null : asciiLowercase(language);
}

/** https://html.spec.whatwg.org/multipage/semantics.html#pragma-set-default-language */
export function defaultLanguage(root: Element): string {
  const head = childElements(root).find((child) => child.isHtml('head'));
  const pragma = (head ? childElements(head) : []).findLast(
    (child) => child.isHtml('meta') && asciiLowercase(child.attribute('http-equiv') ?? '') === 'content-language',
  );
  return asciiLowercase(pragma?.attribute('content') ?? '').trim();
}

export function matchesLanguage(element: Element, range: string): boolean {
  let source = element;
  while (source.parent && declaredLanguage(source) === null) source = source.parent;
  const language = declaredLanguage(source) ?? defaultLanguage(source);
  return language === range || language.startsWith(`${range}-`);
}

export function childElements(element: Element): Element[] {
  return element.children.filter((child) => child.kind === 'element');
}

/** The elements below `root` in tree order. */
export function descendantsOf(root: Element, into: Element[] = []): Element[] {
  for (const child of root.children) {
    if (child.kind === 'text') continue;
    into.push(child);
    descendantsOf(child, into);
  }
  return into;
}

type Direction = 'ltr' | 'rtl';

const directions: WeakMap<Element, Direction> = new WeakMap();

/** https://html.spec.whatwg.org/multipage/dom.html#the-directionality */
export function directionOf(element: Element): Direction {
  let direction = directions.get(element);
  if (direction) return direction;
  const declared = declaredDirection(element);
  if (declared === 'auto') {
    direction =
      (element.isHtml('input')
        ? firstStrongDirection(element.attribute('value') ?? '')
        : containedDirection(element)) ?? 'ltr';
  } else {
    direction = declared ?? (element.parent ? directionOf(element.parent) : 'ltr');
  }
  directions.set(element, direction);
  return direction;
}

function declaredDirection(element: Element): Direction | 'auto' | null {
  const value = element.namespace === HTML_NAMESPACE ? asciiLowercase(element.attribute('dir') ?? '') : '';
  if (value === 'ltr' || value === 'rtl' || value === 'auto') return value;
  return element.isHtml('bdi') ? 'auto' : null;
}

/** https://html.spec.whatwg.org/multipage/dom.html#contained-text-auto-directionality */
function containedDirection(element: Element): Direction | null {
  for (const child of element.children) {
    if (child.kind === 'element' && (declaredDirection(child) || /^(?:script|style|textarea)$/.test(child.localName)))
      continue;
    const direction = child.kind === 'text' ? firstStrongDirection(child.data) : containedDirection(child);
    if (direction) return direction;
  }
  return null;
}

/** Letters are the strong characters, and those in the blocks that Unicode reserves for it are right-to-left. */
function firstStrongDirection(text: string): Direction | null {
  const strong = /[\p{L}\u200e\u200f]/u.exec(text)?.[0];
  if (!strong) return null;
  return /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(strong)
    ? 'rtl'
    : 'ltr';
}
