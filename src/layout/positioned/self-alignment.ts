import { halve } from '../../base/layout-unit.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { AlignmentKeyword } from '../../css/values/computed/alignment.js';
import { type WritingDirection, writingDirectionOf } from '../logical.js';
import { type Anchor, flipAnchor } from './static-position.js';

/**
 * The edge of a container's axis that a self-alignment keyword names, outside flex and grid layout.
 * https://drafts.csswg.org/css-align-3/#self-position
 */
export function selfAlignmentAnchor(
  keyword: AlignmentKeyword,
  subject: ComputedStyle,
  container: WritingDirection,
  axis: 'inline' | 'block',
): Anchor {
  switch (keyword) {
    case 'center':
      return 'center';
    case 'end':
    case 'flex-end':
    case 'last baseline':
      return 'end';
    case 'left':
    case 'right':
      return flipAnchor(keyword === 'left' ? 'start' : 'end', !container.isLtr);
    case 'self-start':
    case 'self-end': {
      const own = writingDirectionOf(subject);
      const start = axis === 'inline' ? container.inlineStart : container.blockStart;
      return flipAnchor(
        keyword === 'self-start' ? 'start' : 'end',
        own.inlineStart !== start && own.blockStart !== start,
      );
    }
    default:
      return 'start';
  }
}

/** The part of the free space that lies before something aligned to `anchor`. */
export function spaceBefore(anchor: Anchor, freeSpace: number): number {
  return anchor === 'start' ? 0 : anchor === 'end' ? freeSpace : halve(freeSpace);
}
