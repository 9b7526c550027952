import type { Job } from '../../base/job.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { FilterFunction } from '../../css/values/computed/effects.js';
import type { Filter } from '../display-list.js';
import { limitBlur } from '../limits.js';

/** https://drafts.fxtf.org/filter-effects-1/#FilterProperty */
export function filtersOf(functions: readonly FilterFunction[], style: ComputedStyle, job: Job): Filter[] {
  return functions.flatMap((step): Filter[] => {
    if (step.kind === 'url') {
      job.diagnostics.warn('unsupported-css', `The SVG filter ${step.url} is not applied to a backdrop.`);
      return [];
    }
    if (step.kind === 'blur') return [{ kind: 'blur', amount: limitBlur(step.amount, job) }];
    if (step.kind !== 'drop-shadow') return [step];
    const { x, y, blur, color } = step.shadow;
    return [{ kind: 'drop-shadow', x, y, sigma: limitBlur(blur, job), color: resolveColor(color, style.color) }];
  });
}

/** How far the filters can move or spread a pixel. */
export function filterReach(filters: readonly Filter[]): number {
  let reach = 0;
  for (const filter of filters) {
    if (filter.kind === 'blur') reach += 3 * filter.amount;
    else if (filter.kind === 'drop-shadow')
      reach += 3 * filter.sigma + Math.max(Math.abs(filter.x), Math.abs(filter.y));
  }
  return reach;
}
