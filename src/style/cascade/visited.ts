import type { Longhand } from '../../css/properties/longhand.js';
import { isLink } from '../../css/selectors/element-state.js';
import type { Element } from '../../dom/nodes.js';
import type { Candidate } from './rule-collector.js';

/**
 * https://drafts.csswg.org/selectors-4/#visited-privacy: a visited link and its content take their colours from the
 * rules that match with `:visited`, and all else from those that match with `:link`.
 */

const VISITED_PROPERTIES: RegExp = /^(?:fill|stroke|(?:(?:border.*|outline|column-rule|.*text.*)-)?color)$/;

/** The innermost link, if it is visited. Chromium: one with an empty `href` leads to this page, so it always is. */
export function visitedLinkAround(element: Element, aroundParent: Element | null): Element | null {
  if (!isLink(element)) return aroundParent;
  return element.attribute('href') === '' ? element : null;
}

export function followsVisited({ name }: Longhand): boolean {
  return VISITED_PROPERTIES.test(name);
}

/** The matches of both states, with those that hold in only one marked so. */
export function mergeLinkStates(unvisited: readonly Candidate[], visited: readonly Candidate[]): Candidate[] {
  const onlyVisited = new Set(visited);
  const restrict = (match: Candidate, linkState: 'visited' | 'unvisited'): Candidate => ({
    ...match,
    entry: { ...match.entry, linkState },
  });
  const merged = unvisited.map((match) => (onlyVisited.delete(match) ? match : restrict(match, 'unvisited')));
  return merged.concat(Array.from(onlyVisited, (match) => restrict(match, 'visited')));
}
