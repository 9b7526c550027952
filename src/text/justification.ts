/** https://drafts.csswg.org/css-text-3/#justify-algos */
import type { ComputedStyle } from '../style/computed-style.js';
import { codePointAt, isCjkIdeographOrSymbol, isIgnorable, isWordSeparator } from './characters.js';
import { nextGraphemeBoundary } from './graphemes.js';
import type { ShapedText } from './shaped-text.js';

const OBJECT_REPLACEMENT = 0xfffc;

/** The places where one line may stretch. Each belongs to a character, and lies before or after it. */
export class Justification {
  /** By offset from `start`: how many opportunities belong to the characters before that offset. */
  private readonly counts: Int32Array;
  /** The characters that have an opportunity before them. */
  private readonly leading: Set<number> = new Set();

  constructor(
    text: string,
    private readonly start: number,
    private readonly end: number,
    method: ComputedStyle['textJustify'],
  ) {
    this.counts = new Int32Array(Math.max(0, end - start) + 1);
    if (method !== 'none') this.find(text, method);
    for (let i = 1; i < this.counts.length; i++) this.counts[i] += this.counts[i - 1];
  }

  get count(): number {
    return this.countIn(this.start, this.end);
  }

  /** The opportunities that belong to the characters of a range. */
  countIn(from: number, to: number): number {
    return this.countBefore(to) - this.countBefore(from);
  }

  /** `shaped` with `space` added at each of its opportunities. */
  apply(shaped: ShapedText, space: number): ShapedText {
    if (this.countIn(shaped.start, shaped.end) === 0) return shaped;
    const leadingAt = (offset: number): number => (offset < shaped.end && this.leading.has(offset) ? 1 : 0);
    return shaped.expand((offset) => (this.countIn(shaped.start, offset) + leadingAt(offset)) * space);
  }

  private countBefore(offset: number): number {
    return this.counts[Math.max(0, Math.min(this.counts.length - 1, offset - this.start))];
  }

  private find(text: string, method: ComputedStyle['textJustify']): void {
    // The edges of the line do not stretch.
    let followsOpportunity = true;
    let last = -1;
    for (let offset = this.start; offset < this.end; offset = nextGraphemeBoundary(text, offset)) {
      const character = codePointAt(text, offset);
      if (character !== OBJECT_REPLACEMENT && isIgnorable(character)) continue;
      const bothSides = method === 'inter-character' || (method === 'auto' && isCjkIdeographOrSymbol(character));
      last = offset - this.start + 1;
      if (bothSides && !followsOpportunity) {
        this.leading.add(offset);
        this.counts[last]++;
      }
      followsOpportunity = bothSides || isWordSeparator(character);
      if (followsOpportunity) this.counts[last]++;
    }
    if (followsOpportunity && last >= 0) this.counts[last]--;
  }
}
