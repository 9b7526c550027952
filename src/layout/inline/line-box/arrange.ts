/** Order and positions along the line. https://drafts.csswg.org/css-writing-modes-4/#bidi-box-model */
import { visualOrder } from '../../../text/bidi.js';
import { type LogicalSides, NO_LOGICAL_SIDES, type WritingDirection } from '../../logical.js';
import { bordersOf, marginsOf, paddingOf } from '../../sizing/edges.js';
import type { AlignedBox } from './aligned-box.js';
import type { Leaf } from './leaves.js';

/** A visually unbroken part of an inline box. Its sides are in the axes of the line, and 0 where it lacks an edge. */
export class Span {
  readonly children: (Span | Leaf)[] = [];
  /** Of the border box, from the line-left end of the line. */
  left: number = 0;
  width: number = 0;
  hasLeftEdge: boolean = false;
  hasRightEdge: boolean = false;
  margin: LogicalSides = NO_LOGICAL_SIDES;
  border: LogicalSides = NO_LOGICAL_SIDES;
  padding: LogicalSides = NO_LOGICAL_SIDES;

  constructor(
    readonly aligned: AlignedBox,
    readonly parent: Span | null,
  ) {}

  /** Sets the positions of all that it holds, with its margin box starting at `start`. Returns where that ends. */
  position(start: number, axes: WritingDirection, percentBase: number): number {
    if (this.parent) {
      const { style } = this.aligned;
      this.margin = this.sliced(marginsOf(style, axes, percentBase));
      this.border = this.sliced(bordersOf(style, axes));
      this.padding = this.sliced(paddingOf(style, axes, percentBase));
    }
    this.left = start + this.margin.inlineStart;
    let position = this.left + this.border.inlineStart + this.padding.inlineStart;
    for (const child of this.children) {
      if (child instanceof Span) {
        position = child.position(position, axes, percentBase);
      } else {
        child.left = position;
        position += child.width;
      }
    }
    position += this.padding.inlineEnd + this.border.inlineEnd;
    this.width = Math.max(0, position - this.left);
    return position + this.margin.inlineEnd;
  }

  private sliced(sides: LogicalSides): LogicalSides {
    if (sides === NO_LOGICAL_SIDES || (this.hasLeftEdge && this.hasRightEdge)) return sides;
    return {
      inlineStart: this.hasLeftEdge ? sides.inlineStart : 0,
      inlineEnd: this.hasRightEdge ? sides.inlineEnd : 0,
      blockStart: sides.blockStart,
      blockEnd: sides.blockEnd,
    };
  }
}

export function inVisualOrder(leaves: readonly Leaf[], isRtl: boolean): Leaf[] {
  const levels = leaves.map(() => 0);
  let level = isRtl ? 1 : 0;
  for (let index = leaves.length - 1; index >= 0; index--) levels[index] = level = leaves[index].level ?? level;
  return visualOrder(levels).map((index) => leaves[index]);
}

/** Nests leaves, given from left to right, in spans. Of the spans of a box, the outermost two get its edges. */
export function nestInSpans(root: AlignedBox, leaves: readonly Leaf[]): Span {
  const rootSpan = new Span(root, null);
  const open = [rootSpan];
  let latest: Map<AlignedBox, Span> | undefined;
  const spanFor = (box: AlignedBox): Span => {
    if (!box.parent || open.at(box.depth)?.aligned === box) {
      open.length = box.depth + 1;
      return open[box.depth];
    }
    const parent = spanFor(box.parent);
    const span = new Span(box, parent);
    const isLtr = box.style.direction === 'ltr';
    const previous = latest?.get(box);
    if (previous) previous.hasRightEdge = false;
    span.hasLeftEdge = !previous && (isLtr ? box.hasStart : box.hasEnd);
    span.hasRightEdge = isLtr ? box.hasEnd : box.hasStart;
    (latest ??= new Map()).set(box, span);
    parent.children.push(span);
    open.push(span);
    return span;
  };
  for (const leaf of leaves) spanFor(leaf.parent).children.push(leaf);
  return rootSpan;
}
