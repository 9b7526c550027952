import type { Box } from '../../boxes/box.js';
import { hasContainment, isScrollContainer } from '../../boxes/traits.js';
import { isLineClamped } from './line-clamp.js';

/** https://drafts.csswg.org/css-multicol-1/#multi-column-container */
export function isMulticolContainer({ kind, style, defaultContentSize }: Box): boolean {
  const isBlockContainer = kind === 'block' || kind === 'table-cell' || kind === 'table-caption';
  return (
    isBlockContainer && (style.columnCount !== 'auto' || style.columnWidth !== 'auto') && defaultContentSize === null
  );
}

/**
 * Whether an in-flow block-level box keeps its content apart from the margins and floats around it.
 * https://drafts.csswg.org/css-display-3/#independent-formatting-context
 */
export function isIndependent(box: Box, parent: Box): boolean {
  const { style } = box;
  return (
    box.kind !== 'block' ||
    (style.display !== 'block' && style.display !== 'list-item') ||
    parent.parent === null ||
    box.isControl ||
    style.writingMode !== parent.style.writingMode ||
    style.alignContent.keyword !== 'normal' ||
    style.columnSpan === 'all' ||
    style.containerType !== 'normal' ||
    isScrollContainer(box) ||
    isMulticolContainer(box) ||
    isLineClamped(box) ||
    hasContainment(box, 'layout') ||
    hasContainment(box, 'paint')
  );
}
