import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';

/** `contain-intrinsic-size` in one of the box's own axes. https://drafts.csswg.org/css-sizing-4/#intrinsic-size-override */
export function explicitIntrinsicSize({ style }: Box, axis: 'inline' | 'block'): number | null {
  const isWidth = (axis === 'inline') === (style.writingMode === 'horizontal-tb');
  const size = isWidth ? style.containIntrinsicWidth : style.containIntrinsicHeight;
  return size === 'none' ? null : toLayoutUnit(size);
}
