/** Gives a box its children, with the anonymous boxes that make the tree well-formed. */
import type { Display } from '../../style/computed-style.js';
import type { Box, BoxChild } from '../box.js';
import { createAnonymousBox, isLegacyFlex } from '../create.js';
import { translateLegacyFlex } from './legacy-flex.js';
import { withoutIdleWhiteSpace } from './white-space.js';

type ChildTest = (child: BoxChild) => boolean;

const isInlineLevel: ChildTest = (child) => child.kind === 'text' || child.isInlineLevel;
const isTakenOutOfFlow: ChildTest = (child) => child.kind !== 'text' && (child.isFloating || child.isOutOfFlow);
const canStandInLine: ChildTest = (child) => isInlineLevel(child) || isTakenOutOfFlow(child);
const isBlockLevel: ChildTest = (child) => !canStandInLine(child);
const isTablePart: ChildTest = (child) => child.kind.startsWith('table-');
const needsSection: ChildTest = (child) =>
  !isTablePart(child) || child.kind === 'table-row' || child.kind === 'table-cell';
const needsRow: ChildTest = (child) => child.kind !== 'table-row';
const needsCell: ChildTest = (child) => child.kind !== 'table-cell';

export function adopt(parent: Box, children: readonly BoxChild[]): Box {
  return setChildren(parent, withoutIdleWhiteSpace(children, parent));
}

function setChildren(parent: Box, children: BoxChild[]): Box {
  parent.children = wellFormed(parent, children);
  for (const child of parent.children) if (child.kind !== 'text') child.parent = parent;
  return parent;
}

/** For tables: https://drafts.csswg.org/css-tables-3/#fixup-algorithm */
function wellFormed(parent: Box, children: BoxChild[]): BoxChild[] {
  switch (parent.kind) {
    case 'table':
      return wrapRuns(parent, children, 'table-row-group', needsSection);
    case 'table-section':
      return wrapRuns(parent, children, 'table-row', needsRow);
    case 'table-row':
      return wrapRuns(parent, children, 'table-cell', needsCell);
    case 'table-column-group':
      return children.filter((child) => child.kind === 'table-column');
    case 'table-column':
      return [];
    case 'flex':
    case 'grid':
      return itemsOf(parent, children);
    case 'inline':
      return wrapRuns(parent, wrapRuns(parent, children, 'inline-table', isTablePart), 'block', isBlockLevel);
    default:
      return flowContentOf(parent, wrapRuns(parent, children, 'table', isTablePart));
  }
}

/** Puts each run of children that `belong` into an anonymous box, provided that one of them `needs` it. */
function wrapRuns(
  parent: Box,
  children: BoxChild[],
  display: Display,
  belongs: ChildTest,
  needs: ChildTest = belongs,
): BoxChild[] {
  if (!children.some(needs)) return children;
  const wrapped: BoxChild[] = [];
  for (let start = 0, end = 0; start < children.length; start = end) {
    while (end < children.length && belongs(children[end])) end++;
    const run = children.slice(start, end);
    if (run.some(needs)) wrapped.push(setChildren(createAnonymousBox(parent, display), run));
    else for (const child of run) wrapped.push(child);
    if (end < children.length) wrapped.push(children[end++]);
  }
  return wrapped;
}

/** https://drafts.csswg.org/css2/#anonymous-block-level */
function flowContentOf(parent: Box, children: BoxChild[]): BoxChild[] {
  if (children.some(isBlockLevel)) return wrapRuns(parent, children, 'block', canStandInLine, isInlineLevel);
  parent.hasInlineContent = children.some(isInlineLevel);
  return children;
}

/** https://drafts.csswg.org/css-flexbox-1/#flex-items */
function itemsOf(container: Box, children: BoxChild[]): Box[] {
  const tabled = wrapRuns(container, children, 'table', isTablePart);
  const items = wrapRuns(container, tabled, 'block', isInlineLevel).filter((child) => child.kind !== 'text');
  for (const item of items) item.isFloating = false;
  if (isLegacyFlex(container.style)) translateLegacyFlex(container, items);
  return items.sort((a, b) => orderOf(a) - orderOf(b));
}

function orderOf(item: Box): number {
  return item.isOutOfFlow ? 0 : item.style.order;
}
