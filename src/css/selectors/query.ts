import type { Deadline } from '../../base/deadline.js';
import type { Document, Element } from '../../dom/nodes.js';
import { SelectorMatcher } from './match.js';
import { parseSelectorText } from './parse-text.js';

/** https://dom.spec.whatwg.org/#dom-parentnode-queryselectorall; null if the selector is invalid. */
export function querySelectorAll(document: Document, text: string, deadline: Deadline): Element[] | null {
  const parsed = parseSelectorText(text, { namespaces: new Map(), parent: null });
  if (!parsed) return null;
  const selectors = parsed.filter(({ pseudoElement }) => pseudoElement === null);
  const matcher = new SelectorMatcher(document, deadline);
  return document.elements.filter((element) => matcher.matchesAny(selectors, element));
}
