import type { WritingDirection } from '../logical.js';
import type { Baselines } from '../result.js';
import type { PlacedBlock } from './line-host.js';

/** Gathers the baselines of a block container from its lines and children. https://drafts.csswg.org/css-align-3/#baseline-export */
export class BaselineCollector implements Baselines {
  first: number | null = null;
  last: number | null = null;
  inlineBlock: number | null = null;
  /** The block offset of the line or child that has the first baseline. */
  firstOffset: number = 0;

  addLine(blockOffset: number, baseline: number): void {
    this.addFirst(blockOffset, baseline);
    this.last = this.inlineBlock = blockOffset + baseline;
  }

  addBlock({ result, blockOffset }: PlacedBlock, writing: WritingDirection): void {
    const { box } = result.fragment;
    if (box.style.writingMode !== writing.writingMode) return;
    const { first, last, inlineBlock } = result.baselines;
    if (first !== null) this.addFirst(blockOffset, first);
    if (last !== null) this.last = blockOffset + last;
    // Chromium: an inline block takes no baseline from a table inside it.
    if (inlineBlock !== null && box.kind !== 'table') this.inlineBlock = blockOffset + inlineBlock;
  }

  shift(by: number): void {
    Object.assign(this, shiftBaselines(this, by));
  }

  private addFirst(blockOffset: number, baseline: number): void {
    if (this.first !== null) return;
    this.first = blockOffset + baseline;
    this.firstOffset = blockOffset;
  }
}

export function shiftBaselines({ first, last, inlineBlock }: Baselines, shift: number): Baselines {
  return {
    first: first === null ? null : first + shift,
    last: last === null ? null : last + shift,
    inlineBlock: inlineBlock === null ? null : inlineBlock + shift,
  };
}
