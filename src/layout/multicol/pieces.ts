/** Laid-out content in a form that can be cut along the block axis, and the way back to fragments. */
import { intersectionOf, isEmpty, type Rect, type Sides, type Size } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import { hasContainment, isScrollContainer } from '../../boxes/traits.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { BoxFragment, Decorations, Fragment, Placed } from '../fragment.js';
import {
  blockSizeOf,
  inlineSizeOf,
  type LogicalOffset,
  toLogicalRect,
  toLogicalSides,
  toPhysicalOffset,
  toPhysicalRect,
  toPhysicalSides,
  toPhysicalSize,
  type WritingDirection,
} from '../logical.js';
import { blockSizesOf } from '../sizing/logical-style.js';
import { claimPieces } from '../work-limits.js';
import { isSpanner } from './spanners.js';

/** Making a piece of a fragment costs about as much as moving this many. */
const PIECES_PER_CONVERSION = 8;

/** What may stand between two siblings. https://drafts.csswg.org/css-break-4/#break-between */
export type BreakRule = 'auto' | 'avoid' | 'force';

/** All or part of a fragment. Offsets are from its parent piece. */
export interface Piece extends LogicalOffset {
  readonly fragment: Fragment;
  readonly blockSize: number;
  /** Null if it is monolithic. https://drafts.csswg.org/css-break-4/#monolithic */
  readonly children: readonly Piece[] | null;
  /** How far it and its overflowing content reach. */
  readonly extent: number;
  /** How much of the box lies in earlier columns, and in later ones; null where it starts or ends here. */
  readonly sizeBefore: number | null;
  readonly sizeAfter: number | null;
  /** A float or positioned box, which breaks apart from its siblings. https://drafts.csswg.org/css-break-4/#parallel-flows */
  readonly isParallel: boolean;
  readonly breakBefore: BreakRule;
  readonly breakAfter: BreakRule;
  /** The spanner whose place this piece marks. */
  readonly spanner: Box | null;
  /** There is a forced break or a spanner inside. */
  readonly mustBreak: boolean;
}

function breakRuleOf(value: ComputedStyle['breakBefore']): BreakRule {
  return value === 'column' ? 'force' : value === 'avoid' || value === 'avoid-column' ? 'avoid' : 'auto';
}

export function joinRules(a: BreakRule, b: BreakRule): BreakRule {
  return a === 'force' || b === 'auto' ? a : b;
}

function isBreakable(fragment: Fragment, writing: WritingDirection): boolean {
  if (fragment.kind === 'text') return false;
  if (fragment.kind === 'line')
    return fragment.children.some(
      (child) => child.fragment.kind === 'box' && child.fragment.decorations?.kind === 'block-in-inline',
    );
  const { box } = fragment;
  return (
    box.kind !== 'replaced' &&
    !box.isControl &&
    box.style.writingMode === writing.writingMode &&
    !isScrollContainer(box) &&
    !hasContainment(box, 'size')
  );
}

/** A box's size does not follow its content where it is specified. */
export function hasFixedSize({ fragment }: Piece): boolean {
  return (
    fragment.kind === 'box' &&
    !fragment.box.kind.startsWith('table') &&
    blockSizesOf(fragment.style).size !== 'auto' &&
    fragment.box.kind !== 'inline'
  );
}

/** OPTIMIZATION: every column moves all the pieces that are left, and spreading an object is many times slower. */
export function movedTo(piece: Piece, blockOffset: number): Piece {
  return {
    fragment: piece.fragment,
    inlineOffset: piece.inlineOffset,
    blockOffset,
    blockSize: piece.blockSize,
    children: piece.children,
    extent: piece.extent,
    sizeBefore: piece.sizeBefore,
    sizeAfter: piece.sizeAfter,
    isParallel: piece.isParallel,
    breakBefore: piece.breakBefore,
    breakAfter: piece.breakAfter,
    spanner: piece.spanner,
    mustBreak: piece.mustBreak,
  };
}

/** The same piece with other content, and with what follows from that content. */
export function withChildren(piece: Piece, children: readonly Piece[]): Piece {
  let extent = piece.blockSize;
  let mustBreak = false;
  let previous: Piece | null = null;
  const clips = piece.fragment.kind === 'box' && piece.fragment.style.overflowY === 'clip';
  for (const child of children) {
    if (!clips) extent = Math.max(extent, child.blockOffset + child.extent);
    mustBreak ||= child.mustBreak || child.spanner !== null;
    if (child.isParallel) continue;
    mustBreak ||= previous !== null && joinRules(previous.breakAfter, child.breakBefore) === 'force';
    previous = child;
  }
  return { ...piece, children, extent, mustBreak };
}

export function toPiece(
  { x, y, fragment }: Placed,
  outer: Size,
  writing: WritingDirection,
  isBreakableRoot: boolean = false,
): Piece {
  const { inlineOffset, blockOffset, blockSize } = toLogicalRect(
    { x, y, width: fragment.width, height: fragment.height },
    outer,
    writing,
  );
  const box = fragment.kind === 'box' && !isBreakableRoot ? fragment.box : null;
  const piece: Piece = {
    fragment,
    inlineOffset,
    blockOffset,
    blockSize,
    children: null,
    extent: blockSize,
    sizeBefore: null,
    sizeAfter: null,
    isParallel: box !== null && (box.isFloating || box.isOutOfFlow || box.parent?.marker === box),
    breakBefore: box ? breakRuleOf(box.style.breakBefore) : 'auto',
    breakAfter: box ? breakRuleOf(box.style.breakAfter) : 'auto',
    spanner: box && fragment.width === 0 && isSpanner(box) ? box : null,
    mustBreak: false,
  };
  if (fragment.kind === 'text' || !(isBreakableRoot || isBreakable(fragment, writing))) return piece;
  // Every container around a nested one meets its pieces again.
  if (fragment.kind === 'box') claimPieces(fragment.box, PIECES_PER_CONVERSION * fragment.children.length);
  const children = fragment.children.map((child) => toPiece(child, fragment, writing));
  // The columns of a nested container have used up its breaks.
  if (box && fragment.kind === 'box' && fragment.decorations?.kind === 'column-rules')
    return { ...withChildren(piece, children), mustBreak: false };
  // https://drafts.csswg.org/css-break-4/#break-propagation
  const inFlow = children.filter(({ isParallel }) => !isParallel);
  const breakBefore = joinRules(piece.breakBefore, inFlow.at(0)?.breakBefore ?? 'auto');
  const breakAfter = joinRules(piece.breakAfter, inFlow.at(-1)?.breakAfter ?? 'auto');
  return withChildren({ ...piece, breakBefore, breakAfter }, children);
}

/** https://drafts.csswg.org/css-break-4/#break-decoration */
export function toFragment(piece: Piece, writing: WritingDirection): Fragment {
  const { fragment, sizeBefore, sizeAfter } = piece;
  if (fragment.kind === 'text' || !piece.children || (sizeBefore === null && sizeAfter === null)) return fragment;
  const inlineSize = inlineSizeOf(fragment, writing);
  const size = toPhysicalSize(inlineSize, piece.blockSize, writing);
  const children = piece.children.map((child): Placed => {
    const part = toFragment(child, writing);
    return { ...toPhysicalOffset(child, part, size, writing), fragment: part };
  });
  if (fragment.kind === 'line') return { ...fragment, ...size, children };

  const hasStart = sizeBefore === null;
  // The box may have ended in an earlier column, and be here only to carry its overflow.
  const hasEnd = !sizeAfter && (hasStart || piece.blockSize > 0);
  const cut = (sides: Sides): Sides => {
    const logical = toLogicalSides(sides, writing);
    return toPhysicalSides(
      { ...logical, blockStart: hasStart ? logical.blockStart : 0, blockEnd: hasEnd ? logical.blockEnd : 0 },
      writing,
    );
  };
  const blockOffset = -(sizeBefore ?? 0);
  const whole = toPhysicalRect(
    { inlineOffset: 0, inlineSize, blockOffset, blockSize: piece.blockSize - blockOffset + (sizeAfter ?? 0) },
    size,
    writing,
  );
  const original = toPhysicalRect(
    { inlineOffset: 0, inlineSize, blockOffset, blockSize: blockSizeOf(fragment, writing) },
    size,
    writing,
  );
  return {
    ...fragment,
    ...size,
    border: cut(fragment.border),
    padding: cut(fragment.padding),
    children,
    slice: {
      edges: toPhysicalSides({ inlineStart: true, inlineEnd: true, blockStart: hasStart, blockEnd: hasEnd }, writing),
      whole,
    },
    decorations: cutDecorations(fragment, original, size),
  };
}

/** `original` is where the uncut fragment would lie. */
function cutDecorations({ decorations }: BoxFragment, original: Rect, size: Size): Decorations | null {
  const cut = (rect: Rect): Rect =>
    intersectionOf({ ...rect, x: rect.x + original.x, y: rect.y + original.y }, { x: 0, y: 0, ...size });
  const cutAll = <T extends { rect: Rect }>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, rect: cut(item.rect) })).filter(({ rect }) => !isEmpty(rect));
  switch (decorations?.kind) {
    case 'table':
      return {
        kind: 'table',
        gridRect: cut(decorations.gridRect),
        columns: cutAll(decorations.columns),
        collapsedEdges: decorations.collapsedEdges && cutAll(decorations.collapsedEdges),
      };
    case 'column-rules':
      return { kind: 'column-rules', rules: decorations.rules.map(cut).filter((rule) => !isEmpty(rule)) };
    case 'fieldset':
      return { kind: 'fieldset', borderRect: cut(decorations.borderRect), legend: cut(decorations.legend) };
    default:
      return decorations;
  }
}
