/** https://drafts.csswg.org/css-sizing-3/#intrinsic-sizes */
import type { Box } from '../../boxes/box.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { inlineSum } from '../logical.js';
import type { MinMax } from '../result.js';
import { contributionConstraints, contributionOf } from '../sizing/contribution.js';
import { marginsOf } from '../sizing/edges.js';
import type { IntrinsicGeometry } from '../sizing/geometry.js';
import { findLineEnd, softWrapsOf } from './breaking/line-breaker.js';
import { LineStarts } from './breaking/line-starts.js';
import { type Line, lineBetween } from './breaking/line.js';
import { type LineStart, snappedWidth, wordWidth } from './breaking/measure.js';
import { hyphenAt } from './items/shaping.js';
import { skipHanging, trimHanging } from './items/white-space.js';

type Contributions = (child: Box) => MinMax;

/** The margin-box contributions of atomic inlines, floats and blocks, each worked out once. */
function contributionsIn(geometry: IntrinsicGeometry): Contributions {
  let known: Map<Box, MinMax> | undefined;
  return (child) => {
    let sizes = known?.get(child);
    if (!sizes) {
      const { min, max } = contributionOf(child, geometry.writing, contributionConstraints(child, geometry));
      const margins = inlineSum(marginsOf(child.style, geometry.writing, 0));
      sizes = { min: min + margins, max: max + margins };
      (known ??= new Map()).set(child, sizes);
    }
    return sizes;
  };
}

/**
 * OPTIMIZATION: each word of a text item but the last is a line of its own at min-content size, and needs only to be
 * measured. Returns the widest of them, and the offset of the last word.
 */
function measureInnerWords(start: LineStart): { widest: number; offset: number } {
  const { items, text } = start.content;
  const item = items[start.index];
  const { run, style } = item;
  const result = { widest: 0, offset: start.textStart };
  if (!run || start.initialWidth !== 0 || start.content.isFirstLine) return result;
  const softWraps = softWrapsOf(start, 'anywhere');
  for (;;) {
    const end = skipHanging(text, softWraps.nextInside(item, result.offset), item.end, style);
    if (end >= item.end) return result;
    const word = wordWidth(item, run, result.offset, trimHanging(text, result.offset, end, style));
    result.widest = Math.max(result.widest, word + snappedWidth(hyphenAt(run, end, style)?.width ?? 0));
    result.offset = end;
  }
}

function minContentSize(container: Box, contributions: Contributions): number {
  const atomicInlineSize = (box: Box): number => contributions(box).min;
  const starts = new LineStarts(container, { mode: 'min-content', percentBase: 0, atomicInlineSize });
  const { items } = starts.content;
  let size = 0;
  for (const { kind, box } of items)
    if (kind === 'float' || kind === 'block') size = Math.max(size, contributions(box).min);
  for (let start = starts.first(); start;) {
    container.page.job.deadline.tick();
    const item = items[start.index];
    if (item.kind === 'block') {
      start = starts.after({ index: start.index + 1, offset: item.end });
      continue;
    }
    const { widest, offset } = measureInnerWords(start);
    if (offset > start.textStart) start = { ...start, offset, textStart: offset };
    const line = lineBetween(start, findLineEnd(start, 0));
    // Chromium: the edges after text that ends in an opportunity add to its widest word, not to its last.
    const [first] = line.pieces;
    const surplus =
      widest > 0 && first?.item === item && line.end.offset === item.end ? Math.max(0, widest - first.width) : 0;
    size = Math.max(size, widest, line.width - line.hangingWidth + surplus);
    start = starts.after(line.end);
  }
  return size;
}

function physicalSide(side: ComputedStyle['clear'], { direction }: ComputedStyle): ComputedStyle['clear'] {
  if (side !== 'inline-start' && side !== 'inline-end') return side;
  return (side === 'inline-start') === (direction === 'ltr') ? 'left' : 'right';
}

/** The widest row of a line's floats. Chromium: a float starts a new row if it clears the one just before it. */
function floatsWidth({ pieces, start }: Line, contributions: Contributions): number {
  const { style } = start.content.container;
  let widest = 0;
  let row = 0;
  let previousSide = '';
  for (const { item } of pieces) {
    if (item.kind !== 'float') continue;
    const clear = physicalSide(item.style.clear, style);
    if (clear === 'both' || clear === previousSide) row = 0;
    row += Math.max(0, contributions(item.box).max);
    widest = Math.max(widest, row);
    previousSide = physicalSide(item.style.float, style);
  }
  return widest;
}

function maxContentSize(container: Box, contributions: Contributions): number {
  const atomicInlineSize = (box: Box): number => contributions(box).max;
  const starts = new LineStarts(container, { mode: 'max-content', percentBase: 0, atomicInlineSize });
  let size = 0;
  for (let start = starts.first(); start;) {
    container.page.job.deadline.tick();
    const item = starts.content.items[start.index];
    if (item.kind === 'block') {
      size = Math.max(size, contributions(item.box).max);
      start = starts.after({ index: start.index + 1, offset: item.end });
    } else {
      const line = lineBetween(start, findLineEnd(start, Infinity));
      size = Math.max(size, Math.max(0, line.width) + floatsWidth(line, contributions));
      start = starts.after(line.end);
    }
  }
  return size;
}

/** The min-content and max-content sizes of the content box of a block container with inline content. */
export function inlineContentSizes(box: Box, geometry: IntrinsicGeometry): MinMax {
  const contributions = contributionsIn(geometry);
  const max = maxContentSize(box, contributions);
  return { min: Math.min(max, minContentSize(box, contributions)), max };
}
