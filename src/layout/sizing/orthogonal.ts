import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import { axisSizes } from './logical-style.js';

/**
 * The room along an orthogonal child's lines when its containing block has none to offer: the viewport's, or less if the
 * parent has a fixed size or maximum. https://drafts.csswg.org/css-writing-modes-4/#orthogonal-auto
 */
export function orthogonalAvailableSize(child: Box): number {
  const isHorizontal = child.style.writingMode === 'horizontal-tb';
  const viewportSize = isHorizontal ? child.page.viewport.width : child.page.viewport.height;
  if (!child.parent) return viewportSize;
  const { style } = child.parent;
  const { size, min, max } = axisSizes(style, isHorizontal);
  let fixed = Math.min(typeof size === 'number' ? size : Infinity, typeof max === 'number' ? max : Infinity);
  if (typeof min === 'number') fixed = Math.max(fixed, min);
  if (style.boxSizing === 'border-box') {
    const edges = isHorizontal
      ? [style.borderLeftWidth, style.borderRightWidth, style.paddingLeft, style.paddingRight]
      : [style.borderTopWidth, style.borderBottomWidth, style.paddingTop, style.paddingBottom];
    for (const edge of edges) if (typeof edge === 'number') fixed -= edge;
  }
  return toLayoutUnit(Math.max(0, Math.min(fixed, viewportSize)));
}
