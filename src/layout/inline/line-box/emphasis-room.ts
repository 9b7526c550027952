/** https://drafts.csswg.org/css-ruby-1/#line-height, which emphasis marks follow as ruby text does. */
import type { Box } from '../../../boxes/box.js';
import { emphasisMarkOf } from '../../../text/emphasis.js';
import { bordersOf, marginsOf } from '../../sizing/edges.js';
import type { BoxGeometry } from '../../sizing/geometry.js';
import { type Extent, fontExtent } from './extent.js';
import type { LineBox } from './line-box.js';
import { hasFlippedLines } from './line-axes.js';

/** How far the em boxes of a line's text reach from its baseline, with their marks; and which sides have marks. */
interface Reach extends Extent {
  readonly hasOver: boolean;
  readonly hasUnder: boolean;
}

function reachOf(lineBox: LineBox): Reach {
  const { leaves } = lineBox;
  const reach = { ascent: 0, descent: 0, hasOver: false, hasUnder: false };
  for (const { item, shaped, aligned } of leaves) {
    if (item?.kind === 'atomic' && item.box.annotationReach > 0) {
      reach.ascent = Math.max(reach.ascent, item.box.annotationReach - aligned.baseline);
      reach.hasOver = true;
    }
    if (!item || !shaped) continue;
    const { metrics } = shaped.font;
    const content = fontExtent(metrics, aligned.isCentral);
    let ascent = content.ascent - Math.max(0, metrics.ascent - Math.ceil(metrics.emAscent));
    let descent = content.descent - Math.max(0, metrics.descent - Math.ceil(metrics.emDescent));
    const mark = emphasisMarkOf(item.style, item.parent.page.fonts);
    if (mark?.side === 'over') ascent += mark.shaped.font.size;
    if (mark?.side === 'under') descent += mark.shaped.font.size;
    reach.ascent = Math.max(reach.ascent, ascent - aligned.baseline);
    reach.descent = Math.max(reach.descent, descent + aligned.baseline);
    reach.hasOver ||= mark?.side === 'over';
    reach.hasUnder ||= mark?.side === 'under';
  }
  return leaves.some((leaf) => leaf.shaped)
    ? reach
    : { ...reach, ascent: reach.hasOver ? reach.ascent : lineBox.ascent, descent: lineBox.height - lineBox.ascent };
}

/** The padding before a container's first line, and the margins that adjoin that. */
function spaceAtBlockStart(container: Box, { writing, padding, border, contentInlineSize }: BoxGeometry): number {
  let margin = 0;
  for (let box = border.blockStart === 0 ? container : null; box;) {
    margin = Math.max(margin, marginsOf(box.style, writing, contentInlineSize).blockStart);
    const parent: Box | null = box.parent;
    box =
      parent?.kind === 'block' && parent.children[0] === box && bordersOf(parent.style, writing).blockStart === 0
        ? parent
        : null;
  }
  return padding.blockStart + margin;
}

/** Moves lines apart where their emphasis marks or ruby annotations do not fit into the leading, padding or margin beside them. */
export class EmphasisRoom {
  /** What the previous line leaves free at its block end; negative if its marks stick out. */
  private spaceBefore: number | null = null;

  constructor(private readonly geometry: BoxGeometry) {}

  makeRoom(lineBox: LineBox): LineBox {
    const { line, ascent, height } = lineBox;
    const { hasEmphasis, items, container } = line.start.content;
    if (!hasEmphasis) return lineBox;
    const reach = reachOf(lineBox);
    const over = Math.max(reach.hasOver ? -Infinity : 0, ascent - reach.ascent);
    const under = Math.max(reach.hasUnder ? -Infinity : 0, height - ascent - reach.descent);
    const isFlipped = hasFlippedLines(this.geometry.writing);
    const [startSpace, endSpace] = isFlipped ? [under, over] : [over, under];
    const before = Math.max(0, -((this.spaceBefore ?? spaceAtBlockStart(container, this.geometry)) + startSpace));
    const after = line.end.index < items.length ? 0 : Math.max(0, -(endSpace + this.geometry.padding.blockEnd));
    this.spaceBefore = endSpace;
    return { ...lineBox, ascent: ascent + (isFlipped ? after : before), height: height + before + after };
  }
}
