import type { Diagnostics } from '../../base/diagnostics.js';
import { unsupported } from '../../css/rules/problem.js';
import type { ComputedStyle } from '../computed-style.js';
import type { PageSheets } from '../sheets.js';
import { ANIMATION_LEVEL } from './levels.js';
import type { CascadeEntry } from './matched-blocks.js';

/** The keyframes that hold an element's animations at their end. Endless animations are not applied. */
export function finalKeyframes(
  style: ComputedStyle,
  keyframes: PageSheets['keyframes'],
  diagnostics: Diagnostics,
): CascadeEntry[] {
  return style.animationName.flatMap((name, index) => {
    const found = name === null ? undefined : keyframes.get(name);
    const progress = found ? finalProgress(style, index) : null;
    if (!found || progress === null) return [];
    const { rule, locate } = found;
    const frames = rule.frames.filter(({ offsets }) => offsets.includes(progress));
    if (frames.length === 0 && progress > 0 && progress < 1) {
      const { code, message } = unsupported(
        `@keyframes ${name}`,
        'The animation ends between two keyframes, which are not interpolated',
      );
      diagnostics.warn(code, message, locate(rule.offset));
    }
    return frames.map(({ block }) => ({ block, level: ANIMATION_LEVEL, locate }));
  });
}

/** https://drafts.csswg.org/web-animations-1/#calculating-the-directed-progress, in the after phase; null if it has no effect. */
function finalProgress(style: ComputedStyle, index: number): number | null {
  const pick = <Value>(list: readonly Value[]): Value => list[index % list.length];
  const count = pick(style.animationIterationCount);
  const iterations = count === Infinity && pick(style.animationDuration) === 0 ? 1 : count;
  const fill = pick(style.animationFillMode);
  if (iterations === Infinity || pick(style.animationTimeline) !== 'auto' || (fill !== 'forwards' && fill !== 'both'))
    return null;
  const lastIteration = Math.max(Math.ceil(iterations) - 1, 0);
  const progress = iterations - lastIteration;
  const direction = pick(style.animationDirection);
  const hasTurned = direction.startsWith('alternate') && lastIteration % 2 === 1;
  return direction.endsWith('reverse') === hasTurned ? progress : 1 - progress;
}
