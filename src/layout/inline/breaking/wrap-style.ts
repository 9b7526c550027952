/** `text-wrap-style`, with Chromium's limits and scores. https://drafts.csswg.org/css-text-4/#text-wrap-style */
import { LAYOUT_EPSILON } from '../../../base/layout-unit.js';
import type { ComputedStyle } from '../../../style/computed-style.js';
import { SOFT_HYPHEN } from '../../../text/characters.js';
import type { Position } from '../items/item.js';
import { findLineEnd, firstLineEnd } from './line-breaker.js';
import type { LineStarts } from './line-starts.js';
import { type Line, lineBetween } from './line.js';
import type { LineStart } from './measure.js';

/** `balance` leaves a longer paragraph alone, and `pretty` looks at this many lines at the end of one. */
const MAX_BALANCED_LINES = 6;
const PRETTY_LINES = 4;

/** The search takes quadratic time, so lines with more characters than any page is wide enough for are simply filled. */
const MAX_CHARACTERS = 3000;

const ORPHAN_PENALTY = 10000;
const LAST_LINE_PENALTY_FACTOR = 4;

/** A soft wrap opportunity, with the best way found to reach it. Positions are along the unbroken paragraph. */
interface Candidate {
  readonly position: Position;
  /** Where the content before it ends, and where that after it starts. */
  readonly before: number;
  readonly after: number;
  penalty: number;
  score: number;
  previous: Candidate | null;
}

function visibleWidth(line: Line): number {
  return line.width - line.hangingWidth;
}

function isBefore(a: Position, b: Position): boolean {
  return a.index < b.index || a.offset < b.offset;
}

function isHyphenated({ content }: LineStart, { offset }: Position): boolean {
  return content.text.charCodeAt(offset - 1) === SOFT_HYPHEN;
}

/** Whether a paragraph ends in one short word, or in hyphens on two lines running. */
function endsPoorly(lines: readonly Line[], available: number): boolean {
  const last = lines[lines.length - 1];
  if (last.width < available / 3 && !isBefore(firstLineEnd(last.start), last.end)) return true;
  return lines.length >= 3 && lines.slice(-3, -1).every(({ start, end }) => isHyphenated(start, end));
}

/** Chooses the breaks of one paragraph together. */
class ParagraphBreaker {
  private readonly style: ComputedStyle;
  private readonly isBalanced: boolean;
  private readonly hyphenPenalty: number;
  private readonly linePenalty: number;

  constructor(
    private readonly starts: LineStarts,
    private readonly available: number,
  ) {
    this.style = starts.content.container.style;
    this.isBalanced = this.style.textWrapStyle === 'balance';
    const isJustified = this.style.textAlign === 'justify';
    this.hyphenPenalty = available * this.style.fontSize * (isJustified ? 0.5 : 2);
    this.linePenalty = isJustified ? 0 : this.hyphenPenalty * 2;
  }

  ends(first: LineStart): Position[] {
    const lines = this.greedyLines(first);
    const ends = lines.map((line) => line.end);
    const kept = this.isBalanced ? 0 : Math.max(0, lines.length - PRETTY_LINES);
    const open = lines.slice(kept);
    if (open.length < 2 || open.length > MAX_BALANCED_LINES) return ends;
    if (ends[ends.length - 1].offset - open[0].start.offset > MAX_CHARACTERS) return ends;
    if (!this.isBalanced && !endsPoorly(open, this.available)) return ends;
    const best = this.bestEnds(this.candidates(open[0].start, ends[ends.length - 1]));
    return best.length === open.length ? [...ends.slice(0, kept), ...best] : ends;
  }

  private greedyLines(first: LineStart): Line[] {
    const lines: Line[] = [];
    for (let start: LineStart | null = first; start;) {
      start.content.container.page.job.deadline.tick();
      const line = lineBetween(start, findLineEnd(start, this.available));
      lines.push(line);
      start = line.endsParagraph ? null : this.starts.after(line.end);
    }
    return lines;
  }

  private candidates(first: LineStart, end: Position): Candidate[] {
    const candidate = (position: Position, before: number, after: number, penalty: number): Candidate => {
      return { position, before, after, penalty, score: 0, previous: null };
    };
    const total = visibleWidth(lineBetween(first, end));
    const candidates = [candidate(first, 0, 0, 0)];
    for (let start = this.starts.after(firstLineEnd(first)); start && isBefore(start, end);) {
      first.content.container.page.job.deadline.tick();
      const before = visibleWidth(lineBetween(first, start));
      const after = total - visibleWidth(lineBetween(start, end));
      candidates.push(candidate(start, before, after, isHyphenated(start, start) ? this.hyphenPenalty : 0));
      start = this.starts.after(firstLineEnd(start));
    }
    // A break before or inside the last word leaves an orphan, unless there are only a few words.
    for (let index = candidates.length - 1; index > 0 && candidates.length > 3; index--) {
      candidates[index].penalty += ORPHAN_PENALTY;
      if (!isHyphenated(first, candidates[index].position)) break;
    }
    return [...candidates, candidate(end, total, total, 0)];
  }

  /** The breaks with the least sum of penalties and squared gaps. None if some part is wider than a line. */
  private bestEnds(candidates: readonly Candidate[]): Position[] {
    const last = candidates[candidates.length - 1];
    let firstInReach = 0;
    for (let index = 1; index < candidates.length; index++) {
      this.starts.content.container.page.job.deadline.tick();
      const end = candidates[index];
      const gapFrom = (start: Candidate): number => this.available + LAYOUT_EPSILON - (end.before - start.after);
      while (firstInReach < index && gapFrom(candidates[firstInReach]) < 0) firstInReach++;
      if (firstInReach === index) return [];
      let best = Infinity;
      for (const start of candidates.slice(firstInReach, index)) {
        const isFree = end === last && !this.isBalanced;
        const score = start.score + (isFree ? LAST_LINE_PENALTY_FACTOR * start.penalty : gapFrom(start) ** 2);
        if (score > best) continue;
        best = score;
        end.previous = start;
      }
      end.score = best + end.penalty + this.linePenalty;
    }
    const ends: Position[] = [];
    for (let end = last; end.previous; end = end.previous) ends.push(end.position);
    return ends.reverse();
  }
}

/** The line ends that `text-wrap-style` has chosen for the rest of the current paragraph. */
export class WrapPlan {
  /** The next one last. */
  private ends: Position[] = [];
  private available: number = 0;

  constructor(private readonly starts: LineStarts) {}

  /** Where a line is to end, if all lines from it on have this room. Null where lines are simply filled. */
  endOf(start: LineStart, available: number): Position | null {
    const { textWrapStyle } = start.content.container.style;
    if (textWrapStyle !== 'balance' && textWrapStyle !== 'pretty') return null;
    while (this.ends.length > 0 && !isBefore(start, this.ends[this.ends.length - 1])) this.ends.pop();
    if (this.ends.length === 0 || available !== this.available) {
      // Chromium: only the first paragraph is balanced.
      if (textWrapStyle === 'balance' && start.offset > 0) return null;
      this.ends = new ParagraphBreaker(this.starts, available).ends(start).reverse();
      this.available = available;
    }
    return this.ends[this.ends.length - 1];
  }
}
