import type { LengthPercentage } from '../../css/values/computed/length.js';
import { resolveOrZero } from '../sizing/edges.js';

/** `row-gap` or `column-gap` in a flex or grid container. https://drafts.csswg.org/css-align-3/#gap-percent */
export function resolveGap(gap: LengthPercentage | 'normal', base: number | null): number {
  return gap === 'normal' ? 0 : resolveOrZero(gap, base ?? 0);
}
