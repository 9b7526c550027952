/** What an element does to the counters. https://drafts.csswg.org/css-lists-3/#list-item-counter */
import { type Element, HTML_NAMESPACE } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { parseInteger } from '../../style/hints/microsyntax.js';
import type { StyledDocument } from '../../style/styled-document.js';
import type { CounterChange } from '../../css/values/computed/content.js';
import { isListItem } from '../create.js';
import type { Counters } from './counters.js';

export const LIST_ITEM_COUNTER: string = 'list-item';

function isList({ localName, namespace }: Element): boolean {
  return (localName === 'ol' || localName === 'ul' || localName === 'menu') && namespace === HTML_NAMESPACE;
}

function namesListItem(changes: readonly CounterChange[]): boolean {
  return changes.some((change) => change.name === LIST_ITEM_COUNTER);
}

function countItems(parent: Element, styled: StyledDocument): number {
  let count = 0;
  for (const child of parent.children) {
    const style = child.kind === 'element' ? styled.styleOf(child) : null;
    if (child.kind !== 'element' || style === null) continue;
    if (isListItem(style)) count++;
    if (!isList(child)) count += countItems(child, styled);
  }
  return count;
}

/** https://html.spec.whatwg.org/multipage/grouping-content.html#concept-ol-start */
function startList(counters: Counters, list: Element, styled: StyledDocument): void {
  const isOrdered = list.localName === 'ol';
  const start = isOrdered ? parseInteger(list.attribute('start')) : null;
  if (isOrdered && list.attribute('reversed') !== null)
    counters.reset(LIST_ITEM_COUNTER, (start ?? countItems(list, styled)) + 1, true);
  else counters.reset(LIST_ITEM_COUNTER, (start ?? 1) - 1);
}

/** `element` is null for a pseudo-element. */
export function changeCounters(
  counters: Counters,
  style: ComputedStyle,
  element: Element | null,
  styled: StyledDocument,
): void {
  if (element !== null && isList(element)) startList(counters, element, styled);
  for (const { name, value } of style.counterReset) counters.reset(name, value);
  for (const { name, value } of style.counterIncrement) counters.increment(name, value);
  if (isListItem(style)) {
    if (!namesListItem(style.counterIncrement))
      counters.increment(LIST_ITEM_COUNTER, counters.isReversed(LIST_ITEM_COUNTER) ? -1 : 1);
    const value = element?.isHtml('li') ? parseInteger(element.attribute('value')) : null;
    if (value !== null) counters.set(LIST_ITEM_COUNTER, value);
  }
  for (const { name, value } of style.counterSet) counters.set(name, value);
}
