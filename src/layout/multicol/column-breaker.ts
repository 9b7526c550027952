/** Choosing where a column ends. https://drafts.csswg.org/css-break-4/#breaking-rules */
import type { Box } from '../../boxes/box.js';
import { toLogicalSides, type WritingDirection, writingDirectionOf } from '../logical.js';
import { claimPieces } from '../work-limits.js';
import { hasFixedSize, joinRules, movedTo, type Piece, withChildren } from './pieces.js';

/** Cutting a piece in two costs about as much as moving this many. */
const PIECES_PER_CUT = 16;

/** What stays in this column, and what goes on in the next. */
export interface Split {
  readonly head: Piece;
  readonly tail: Piece | null;
}

/** The in-flow children of a piece, divided. `cut` is the offset in the piece that comes to lie at the next column's start. */
interface Division {
  readonly parts: Map<Piece, Split | null>;
  readonly cut: number;
  /** Where the content in this column ends, if a spanner ends it. */
  readonly spannerOffset: number | null;
}

/** Fills one column. */
export class ColumnBreaker {
  /** The least that the column would have to grow to take more. */
  shortage: number = Infinity;
  /** It broke a rule, or let something overflow, for want of room. */
  isCramped: boolean = false;
  endsAtForcedBreak: boolean = false;
  /** The spanner that ends the column, and with it the row. */
  spanner: Box | null = null;

  private readonly writing: WritingDirection;

  constructor(private readonly container: Box) {
    this.writing = writingDirectionOf(container.style);
  }

  /**
   * `room` is from the start of the piece to the end of the column. Null means that the piece had better start in the
   * next column, which is never the answer if it `isFirst` in this one.
   */
  split(piece: Piece, room: number, isFirst: boolean): Split | null {
    const fits = piece.extent <= room;
    if (fits && !piece.mustBreak) return { head: piece, tail: null };
    const avoidsBreak =
      !fits &&
      !piece.mustBreak &&
      piece.fragment.kind === 'box' &&
      ['avoid', 'avoid-column'].includes(piece.fragment.style.breakInside);
    if (!piece.children || avoidsBreak) {
      this.lack(piece.extent - room);
      if (!isFirst) return null;
      this.isCramped = true;
      if (!piece.children) return { head: piece, tail: null };
    }
    const { start, end } = this.edgesOf(piece);
    if (room < start || (room <= 0 && !fits)) {
      this.lack(Math.max(start, 1) - room);
      if (!isFirst) return null;
      room = Math.max(start, 1);
    }
    claimPieces(this.container, PIECES_PER_CUT + piece.children.length);
    const inFlow = piece.children.filter(({ isParallel }) => !isParallel);
    const division = isSideBySide(piece)
      ? this.divideSideBySide(inFlow, room, isFirst)
      : this.divideStack(piece, inFlow, room, isFirst);
    if (!division) return null;
    // A border is not cut in two.
    const cutsBorder = division.cut === room && room > piece.blockSize - end && room < piece.blockSize;
    if (division.cut === room && piece.blockSize > room) this.lack(piece.blockSize - room);
    return this.assemble(
      piece,
      piece.children,
      cutsBorder ? { ...division, cut: piece.blockSize - end } : division,
      cutsBorder ? piece.blockSize - end : room,
      isFirst,
    );
  }

  private lack(amount: number): void {
    if (amount > 0) this.shortage = Math.min(this.shortage, amount);
  }

  private edgesOf({ fragment, sizeBefore }: Piece): { start: number; end: number } {
    if (fragment.kind !== 'box') return { start: 0, end: 0 };
    const border = toLogicalSides(fragment.border, this.writing);
    const padding = toLogicalSides(fragment.padding, this.writing);
    return {
      start: sizeBefore === null ? border.blockStart + padding.blockStart : 0,
      end: border.blockEnd + padding.blockEnd,
    };
  }

  /** Blocks or lines, one below the other. */
  private divideStack(parent: Piece, children: readonly Piece[], room: number, isFirst: boolean): Division | null {
    const parts = new Map<Piece, Split | null>();
    for (const [index, child] of children.entries()) {
      const { blockOffset } = child;
      if (index > 0 && !child.spanner && joinRules(children[index - 1].breakAfter, child.breakBefore) === 'force') {
        this.endsAtForcedBreak = true;
        return { parts, cut: blockOffset - this.marginBefore(child), spannerOffset: null };
      }
      if (child.spanner && (blockOffset <= room || index > 0)) {
        this.spanner = child.spanner;
        parts.set(child, null);
        return { parts, cut: blockOffset, spannerOffset: Math.min(blockOffset, room) };
      }
      const split = this.split(child, room - blockOffset, isFirst && index === 0);
      if (!split) return this.breakBefore(parent, children, index, parts, room, isFirst);
      parts.set(child, split);
      if (split.tail && (this.spanner || split.head.sizeAfter || !hasFixedSize(child))) {
        const cut = blockOffset + child.blockSize - split.tail.blockSize;
        return { parts, cut, spannerOffset: this.spanner ? blockOffset + split.head.blockSize : null };
      }
      // Something that overflows the column still ends in it.
      room = Math.max(room, blockOffset + split.head.blockSize);
    }
    return { parts, cut: room, spannerOffset: null };
  }

  /** Breaks before the child at `index`, or earlier where `widows` or `avoid` ask for that. */
  private breakBefore(
    parent: Piece,
    children: readonly Piece[],
    index: number,
    parts: Map<Piece, Split | null>,
    room: number,
    isFirst: boolean,
  ): Division | null {
    let best = index;
    if (parent.fragment.kind === 'box' && children[index].fragment.kind === 'line' && !children[index].children) {
      // https://drafts.csswg.org/css-break-4/#widows-orphans
      const { orphans, widows } = parent.fragment.style;
      best = index < orphans ? 0 : Math.max(orphans, Math.min(index, children.length - widows));
    }
    while (best > 0 && joinRules(children[best - 1].breakAfter, children[best].breakBefore) === 'avoid') best--;
    if (best === 0 && isFirst) {
      this.isCramped = true;
      best = index;
    } else if (
      best === 0 &&
      (index > 0 || children[0].blockOffset <= this.edgesOf(parent).start + this.marginBefore(children[0]))
    ) {
      return null;
    }
    for (const child of children.slice(best, index)) parts.delete(child);
    // https://drafts.csswg.org/css-break-4/#break-margins: margins vanish at the break, but room that floats made does not.
    const next = children[best];
    const gap = next.blockOffset - this.marginBefore(next) - room;
    const followsFloat =
      gap > 0 &&
      parent.children?.some(
        (child) => child.isParallel && child.blockOffset + child.extent > room && child.blockOffset < next.blockOffset,
      );
    return { parts, cut: followsFloat ? room : next.blockOffset, spannerOffset: null };
  }

  private marginBefore({ fragment }: Piece): number {
    return fragment.kind === 'box' ? toLogicalSides(fragment.margin, this.writing).blockStart : 0;
  }

  /** Cells, or flex or grid items: each breaks on its own, and the rest moves down by the most that one of them grew. */
  private divideSideBySide(children: readonly Piece[], room: number, isFirst: boolean): Division | null {
    const parts = new Map<Piece, Split | null>();
    const start = children.reduce((least, { blockOffset }) => Math.min(least, blockOffset), Infinity);
    let cut = room;
    for (const child of children) {
      if (child.blockOffset >= room && child.extent > 0) {
        this.lack(child.blockOffset + child.extent - room);
        continue;
      }
      const split = this.split(child, room - child.blockOffset, isFirst && child.blockOffset === start);
      if (!split && child.blockOffset === start) return null;
      if (split) parts.set(child, split);
      if (!split || split.tail)
        cut = Math.min(cut, child.blockOffset + (split?.tail ? child.blockSize - split.tail.blockSize : 0));
    }
    return { parts, cut, spannerOffset: null };
  }

  private assemble(
    piece: Piece,
    children: readonly Piece[],
    { parts, cut, spannerOffset }: Division,
    room: number,
    isFirst: boolean,
  ): Split {
    const heads: Piece[] = [];
    const tails: Piece[] = [];
    const end = spannerOffset ?? room;
    let isPastBreak = false;
    for (const child of children) {
      const split: Split | null | undefined = child.isParallel
        ? this.splitParallel(child, end, isFirst, isPastBreak ? cut : Infinity)
        : parts.get(child);
      if (!child.isParallel && (!split || split.tail)) isPastBreak = true;
      if (split) heads.push(split.head);
      if (split?.tail) tails.push(movedTo(split.tail, 0));
      if (split === undefined)
        tails.push(movedTo(child, Math.max(0, child.blockOffset - (child.isParallel && !isPastBreak ? end : cut))));
    }
    const continues = tails.length > 0 || spannerOffset !== null;
    if (!continues && piece.blockSize <= cut) return { head: withChildren(piece, heads), tail: null };

    const isDone = hasFixedSize(piece) || !isPastBreak;
    const headSize = Math.max(0, isDone ? Math.min(end, piece.blockSize) : end);
    const tailSize = Math.max(0, piece.blockSize - (hasFixedSize(piece) ? headSize : cut));
    return {
      head: withChildren({ ...piece, blockSize: headSize, sizeAfter: tailSize, breakAfter: 'auto' }, heads),
      tail: withChildren(
        { ...piece, blockSize: tailSize, sizeBefore: (piece.sizeBefore ?? 0) + headSize, breakBefore: 'auto' },
        tails,
      ),
    };
  }

  /** Undefined if all of it goes on: so does whatever follows the break in the flow and starts at or below `cut`. */
  private splitParallel(child: Piece, room: number, isFirst: boolean, cut: number): Split | undefined {
    if (child.blockOffset >= cut || (child.blockOffset >= room && child.extent > 0)) {
      this.lack(child.blockOffset + child.extent - room);
      return undefined;
    }
    return this.split(child, room - child.blockOffset, isFirst && child.blockOffset <= 0) ?? undefined;
  }
}

function isSideBySide({ fragment }: Piece): boolean {
  if (fragment.kind !== 'box' || fragment.decorations?.kind === 'column-rules') return fragment.kind === 'box';
  const { kind, style } = fragment.box;
  const isStack = style.flexDirection === 'column' && style.flexWrap === 'nowrap';
  return kind === 'table-row' || kind === 'grid' || (kind === 'flex' && !isStack);
}
