import { balanceLines } from './balance.js';
import type { FlexContainer } from './container.js';
import type { FlexItem } from './item.js';

/** A flex line. The steps of the algorithm fill it in, one after another. */
export class FlexLine {
  /** The sum of the outer hypothetical main sizes and the gaps. */
  readonly hypotheticalMainSize: number;
  crossSize: number = 0;
  /** From the container's border edge. */
  crossOffset: number = 0;
  /** For the baseline-sharing group at each edge of the line, the distance from that edge to its baseline. */
  readonly baselines: Record<'start' | 'end', number | null> = { start: null, end: null };

  constructor(
    readonly items: readonly FlexItem[],
    gap: number,
  ) {
    this.hypotheticalMainSize = outerMainSizeOf(items, gap);
  }
}

/** The room that items take at their present main sizes. */
export function outerMainSizeOf(items: readonly FlexItem[], gap: number): number {
  let size = -gap;
  for (const item of items) size += item.outerMainSize + gap;
  return size;
}

export function longestHypotheticalMainSize(lines: readonly FlexLine[]): number {
  let longest = 0;
  for (const line of lines) longest = Math.max(longest, line.hypotheticalMainSize);
  return longest;
}

export function totalCrossSize(lines: readonly FlexLine[], gap: number): number {
  let size = 0;
  for (const line of lines) size += line.crossSize;
  return size + gap * Math.max(0, lines.length - 1);
}

/** `room` is the main size at which lines break. https://drafts.csswg.org/css-flexbox-1/#algo-line-break */
export function collectLines(container: FlexContainer, items: readonly FlexItem[], room: number): FlexLine[] {
  const { box, mainGap } = container;
  if (items.length === 0) return [];
  if (!container.isMultiLine) return [new FlexLine(items, mainGap)];
  const sizes = items.map((item) => item.outerMainSize);
  const ends = container.isBalanced
    ? balanceLines(sizes, mainGap, room, box.style.flexLineCount, box.page.job.deadline)
    : fillLines(sizes, mainGap, room);
  return ends.map((end, index) => new FlexLine(items.slice(index === 0 ? 0 : ends[index - 1], end), mainGap));
}

/** Where each line ends if it takes as many items as fit. */
function fillLines(sizes: readonly number[], gap: number, room: number): number[] {
  const ends: number[] = [];
  let used = sizes[0];
  for (let index = 1; index < sizes.length; index++) {
    used += gap + sizes[index];
    if (used <= room) continue;
    ends.push(index);
    used = sizes[index];
  }
  ends.push(sizes.length);
  return ends;
}
