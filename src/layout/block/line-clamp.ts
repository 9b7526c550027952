import type { Box } from '../../boxes/box.js';

/** https://drafts.csswg.org/css-overflow-4/#webkit-line-clamp */
export function isLineClamped({ style }: Box): boolean {
  if (style.webkitLineClamp === 'none' || style.webkitBoxOrient !== 'vertical') return false;
  return style.display === '-webkit-box' || style.display === '-webkit-inline-box';
}

/** How many lines a block formatting context shows. */
export function maxLinesOf(box: Box): number {
  const lines = box.style.webkitLineClamp;
  return lines !== 'none' && isLineClamped(box) ? lines : Infinity;
}
