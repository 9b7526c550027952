/** https://drafts.csswg.org/css-overflow-4/#ellipsing-details */
import type { Box } from '../../../boxes/box.js';
import type { ComputedStyle } from '../../../style/computed-style.js';
import { nextGraphemeBoundary, previousGraphemeBoundary } from '../../../text/graphemes.js';
import type { ShapedText } from '../../../text/shaped-text.js';
import { snappedWidth } from '../breaking/measure.js';
import { InlineItem } from '../items/item.js';
import type { AlignedBox } from './aligned-box.js';
import { Leaf } from './leaves.js';

const HORIZONTAL_ELLIPSIS = 0x2026;

/** What marks the overflow of a container's lines. An anonymous block follows the block that it is part of. */
export function textOverflowOf(container: Box): ComputedStyle['textOverflow'] {
  const { parent } = container;
  const isPart = !container.element && parent && parent.kind !== 'flex' && parent.kind !== 'grid';
  const { textOverflow, overflowX, overflowY, writingMode } = isPart ? parent.style : container.style;
  return (writingMode === 'horizontal-tb' ? overflowX : overflowY) === 'visible' ? 'clip' : textOverflow;
}

/** As much of the text as fits, from the side where the line starts. `isFirst` keeps at least one character. */
function shortened(shaped: ShapedText, room: number, isRtl: boolean, isFirst: boolean): ShapedText | null {
  const { text, start, end } = shaped;
  if (shaped.rtl === isRtl) {
    const to = Math.max(shaped.offsetAt(Math.max(0, room)), isFirst ? nextGraphemeBoundary(text, start) : start);
    return to > start ? shaped.slice(start, Math.min(to, end)) : null;
  }
  let from = shaped.offsetAt(shaped.width - room);
  if (from < end && shaped.widthOf(from, end) > room) from = nextGraphemeBoundary(text, from);
  if (isFirst) from = Math.min(from, previousGraphemeBoundary(text, end));
  return from < end ? shaped.slice(Math.max(from, start), end) : null;
}

/** Makes a leaf fit in `room`, if it can. The first leaf of a line stays in any case. */
function fitLeaf(leaf: Leaf, room: number, isRtl: boolean, isFirst: boolean): boolean {
  if (leaf.width <= room) return true;
  const shaped = leaf.shaped && shortened(leaf.shaped, room, isRtl, isFirst);
  if (!shaped) return isFirst;
  const width = snappedWidth(shaped.width);
  if (isRtl) leaf.left += leaf.width - width;
  leaf.shaped = shaped;
  leaf.width = width;
  return true;
}

/** A line that is to end in an ellipsis. */
export interface Truncation {
  readonly root: AlignedBox;
  /** From left to right. */
  readonly leaves: readonly Leaf[];
  readonly isRtl: boolean;
  /** The end of the room for the line, from the line-left end of its content. */
  readonly edge: number;
  /** The string to show, if not the usual ellipsis. */
  readonly text: string | null;
}

/** Hides and shortens leaves until the ellipsis fits, and returns its leaf. Inline boxes keep their sizes. */
export function truncate({ root, leaves, isRtl, edge, text }: Truncation): Leaf | null {
  const font = root.box.page.fonts.fontFor(root.style);
  const mark = text ?? (font.hasGlyph(HORIZONTAL_ELLIPSIS) ? '…' : '...');
  const shaped = font.shape(mark, 0, mark.length, isRtl);
  const item = new InlineItem('text', root.box, root.box, root.style, 0, 0);
  const ellipsis = new Leaf(item, root, null, snappedWidth(shaped.width), shaped);
  const candidates = leaves.filter((leaf) => leaf.item && leaf.item.kind !== 'out-of-flow');
  if (isRtl) candidates.reverse();
  for (let index = candidates.length - 1; index >= 0; index--) {
    const leaf = candidates[index];
    const room = isRtl ? leaf.left + leaf.width - edge : edge - leaf.left;
    if (room > 0 && fitLeaf(leaf, room - ellipsis.width, isRtl, index === 0)) {
      ellipsis.left = isRtl ? leaf.left - ellipsis.width : leaf.left + leaf.width;
      return ellipsis;
    }
    leaf.isHidden = index > 0;
  }
  return null;
}
