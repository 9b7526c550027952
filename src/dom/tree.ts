import { PlatenError } from '../base/error.js';
import type { Job } from '../base/job.js';
import { HTML_NAMESPACE, Text, type Element, type Node } from './nodes.js';

/** Chromium: the elements inside one that lies this deep all become its children. */
const FLATTENING_DEPTH = 512;

export function appendChild(parent: Element, child: Node): void {
  parent.children.push(child);
  child.parent = parent;
}

export function appendText(parent: Element, data: string): void {
  const last = parent.children.at(-1);
  if (last?.kind === 'text') last.data += data;
  else appendChild(parent, new Text(data));
}

export function checkElementCount(count: number, { limits, deadline }: Job): void {
  deadline.tick();
  if (count <= limits.elements) return;
  throw new PlatenError('limit', `The page has more elements than limits.elements (${limits.elements}).`);
}

/** Bounds the depth of a parsed tree, fills in what selectors read, and lists the elements in tree order. */
export function finishTree(root: Element): Element[] {
  const elements: Element[] = [];
  const visit = (element: Element, depth: number): void => {
    element.index = elements.push(element) - 1;
    element.id = element.attribute('id') ?? '';
    const classNames = element.attribute('class')?.match(/[^\t\n\f\r ]+/g);
    if (classNames) element.classNames = classNames;
    if (depth === FLATTENING_DEPTH) flatten(element);
    let previous: Element | null = null;
    for (const child of element.children) {
      if (child.kind === 'text') continue;
      child.previousElement = previous;
      if (previous) previous.nextElement = child;
      previous = child;
      visit(child, depth + 1);
    }
  };
  visit(root, 1);
  return elements;
}

/** Makes every descendant element a child, in tree order. Each keeps its own text. */
function flatten(parent: Element): void {
  const pending = parent.children.splice(0).reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    appendChild(parent, node);
    if (node.kind === 'text') continue;
    const children = node.children.splice(0);
    for (const child of children) if (child.kind === 'text') appendText(node, child.data);
    for (const child of children.reverse()) if (child.kind === 'element') pending.push(child);
  }
}

/** https://html.spec.whatwg.org/multipage/urls-and-fetching.html#document-base-url */
export function baseHrefOf(elements: readonly Element[]): string | null {
  for (const element of elements) {
    const href = element.localName === 'base' && element.namespace === HTML_NAMESPACE && element.attribute('href');
    if (typeof href === 'string') return href;
  }
  return null;
}
