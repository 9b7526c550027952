/** https://drafts.csswg.org/css-writing-modes-4/#logical-to-physical */
import type { LogicalEntry } from './data.js';

/** The block-start side and, for left-to-right text, the inline-start side; in the order of `WRITING_MODES`. */
const START_SIDES: readonly (readonly [string, string])[] = [
  ['top', 'left'],
  ['right', 'top'],
  ['left', 'top'],
  ['right', 'top'],
  ['left', 'bottom'],
];

const OPPOSITE: Readonly<Record<string, string>> = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' };

function physicalPart(flow: string, blockStart: string, inlineStart: string): string {
  const [first, second] = flow.split('-');
  const side = (start: string, end: string): string => (end === 'start' ? start : OPPOSITE[start]);
  const isHorizontal = blockStart === 'top';
  if (first === 'start' || first === 'end') {
    const corner = [side(blockStart, first), side(inlineStart, second)];
    return (isHorizontal ? corner : corner.reverse()).join('-');
  }
  const isAlongX = (first === 'inline') === isHorizontal;
  if (second === 'size') return isAlongX ? 'width' : 'height';
  if (second === 'axis') return isAlongX ? 'x' : 'y';
  return side(first === 'block' ? blockStart : inlineStart, second);
}

/** The physical longhand for each writing mode, left to right and then right to left. */
export function physicalNames({ logical, flow }: LogicalEntry): string[] {
  return START_SIDES.flatMap(([blockStart, inlineStart]) =>
    [inlineStart, OPPOSITE[inlineStart]].map((start) => logical.replace('*', physicalPart(flow, blockStart, start))),
  );
}
