/** https://drafts.csswg.org/css-inline-3/#text-box-trim */
import { roundToLayoutUnit } from '../../../base/layout-unit.js';
import type { Box, BoxChild } from '../../../boxes/box.js';
import { isIndependent } from '../../block/independence.js';
import { bordersOf, paddingOf } from '../../sizing/edges.js';
import type { WritingDirection } from '../../logical.js';
import { type Extent, fontExtent } from './extent.js';
import { hasFlippedLines, usesCentralBaseline } from './line-axes.js';
import type { LineBox } from './line-box.js';

type BlockSide = 'blockStart' | 'blockEnd';

function isInFlow(child: BoxChild): boolean {
  return child.kind === 'text' || !(child.isFloating || child.isOutOfFlow);
}

function holdsBlocks({ kind }: Box): boolean {
  return kind === 'block' || kind === 'table-cell' || kind === 'table-caption';
}

/** OPTIMIZATION: a quick test that rules out nearly every container. */
export function mayBeTrimmed(container: Box): boolean {
  for (let box: Box | null = container; box !== null; box = box.kind === 'block' ? box.parent : null)
    if (box.style.textBoxTrim !== 'none') return true;
  return false;
}

/** Whether a block container, or one whose first or last line it holds with nothing in between, trims that side. */
function trimsSide(container: Box, side: BlockSide, writing: WritingDirection): boolean {
  const own = side === 'blockStart' ? 'trim-start' : 'trim-end';
  for (let box = container; ;) {
    const { style, parent } = box;
    if (style.textBoxTrim === own || style.textBoxTrim === 'trim-both') return true;
    if (parent === null || isIndependent(box, parent) || !holdsBlocks(parent)) return false;
    const outermost = side === 'blockStart' ? parent.children.find(isInFlow) : parent.children.findLast(isInFlow);
    if (outermost !== box || bordersOf(style, writing)[side] + paddingOf(style, writing, 1)[side] > 0) return false;
    box = parent;
  }
}

/** https://drafts.csswg.org/css-inline-3/#text-box-edge */
function textEdges({ style, page }: Box): Extent {
  const { metrics } = page.fonts.fontFor(style);
  if (usesCentralBaseline(style)) return fontExtent(metrics, true);
  const { over, under } = style.textBoxEdge === 'auto' ? { over: 'text', under: 'text' } : style.textBoxEdge;
  const ascent = over === 'cap' ? metrics.capHeight : over === 'ex' ? metrics.xHeight : metrics.ascent;
  return { ascent: roundToLayoutUnit(ascent), descent: under === 'alphabetic' ? 0 : metrics.descent };
}

/** How much a line of `container` loses at one side, if it is the outermost there. */
export function trimOf(
  { ascent, height }: LineBox,
  container: Box,
  side: BlockSide,
  writing: WritingDirection,
): number {
  if (!trimsSide(container, side, writing)) return 0;
  const edges = textEdges(container);
  return (side === 'blockStart') === hasFlippedLines(writing) ? height - ascent - edges.descent : ascent - edges.ascent;
}

export function withEndTrimmed(lineBox: LineBox, trim: number, writing: WritingDirection): LineBox {
  return { ...lineBox, ascent: lineBox.ascent - (hasFlippedLines(writing) ? trim : 0), height: lineBox.height - trim };
}
