import { clamp, type Rect, type Size } from '../base/geometry.js';
import type { Box } from '../boxes/box.js';
import { hasContainment, isScrollContainer } from '../boxes/traits.js';
import type { Decorations, Fragment, Placed } from './fragment.js';
import {
  type LogicalOffset,
  type LogicalRect,
  toPhysicalOffset,
  toPhysicalRect,
  toPhysicalSides,
  toPhysicalSize,
} from './logical.js';
import { layoutOutOfFlow } from './positioned/out-of-flow.js';
import { relativeOffset } from './positioned/relative.js';
import { type LogicalStaticPosition, toPhysicalStaticPosition } from './positioned/static-position.js';
import { type Baselines, type LayoutResult, NO_BASELINES, type OutOfFlowDescendant } from './result.js';
import { contentBasedBlockSize } from './sizing/block-size.js';
import type { BoxGeometry } from './sizing/geometry.js';

interface Child extends LogicalOffset {
  readonly fragment: Fragment;
}

interface ResultWithOutOfFlow extends LogicalOffset {
  readonly result: LayoutResult;
}

interface OutOfFlowChild extends LogicalStaticPosition {
  readonly box: Box;
}

/** What a layout mode knows only at its end. */
export interface Completion {
  /** The border-box block size that the content asks for. */
  readonly intrinsicBlockSize: number;
  /** The border-box block size, if it is not `usedBlockSize(box, geometry, intrinsicBlockSize)`. */
  readonly blockSize?: number;
  readonly baselines?: Baselines;
  readonly decorations?: Decorations;
  /** False for a fragment that is only a step towards the box's real one: it passes all positioned descendants on. */
  readonly containsOutOfFlow?: boolean;
  /** The containing block of a positioned descendant that this box contains, if it is not the padding box. */
  readonly containingBlockFor?: (descendant: Box) => LogicalRect | null;
}

const NO_DESCENDANTS: readonly OutOfFlowDescendant[] = [];

/** Collects a box's children at logical offsets from its border edge, and makes the physical fragment of them. */
export class FragmentBuilder {
  private children: Child[] = [];
  private outOfFlow: (OutOfFlowChild | ResultWithOutOfFlow)[] = [];

  constructor(
    readonly box: Box,
    readonly geometry: BoxGeometry,
  ) {}

  /** Places a child's border box, and moves it if it is relatively positioned: by default within the content box. */
  add(
    result: LayoutResult,
    inlineOffset: number,
    blockOffset: number,
    containingInline: number = this.geometry.contentInlineSize,
    containingBlock: number | null = this.geometry.childPercentBlock,
  ): void {
    const { fragment } = result;
    if (fragment.style.position === 'relative') {
      const shift = relativeOffset(fragment.style, this.geometry.writing, containingInline, containingBlock);
      inlineOffset += shift.inlineOffset;
      blockOffset += shift.blockOffset;
    }
    this.addFragment(fragment, inlineOffset, blockOffset);
    this.adoptOutOfFlow(result, inlineOffset, blockOffset);
  }

  /** Places a fragment exactly there, such as a line. */
  addFragment(fragment: Fragment, inlineOffset: number, blockOffset: number): void {
    this.children.push({ fragment, inlineOffset, blockOffset });
  }

  /** Takes over the positioned descendants of a result whose fragment lies there, perhaps deep inside a line. */
  adoptOutOfFlow(result: LayoutResult, inlineOffset: number, blockOffset: number): void {
    if (result.outOfFlow.length > 0) this.outOfFlow.push({ result, inlineOffset, blockOffset });
  }

  addOutOfFlow(box: Box, position: LogicalStaticPosition): void {
    this.outOfFlow.push({ box, ...position });
  }

  /** Moves all that was added so far along the block axis. */
  shiftContent(by: number): void {
    if (by === 0) return;
    this.children = this.children.map(({ fragment, inlineOffset, blockOffset }) => ({
      fragment,
      inlineOffset,
      blockOffset: blockOffset + by,
    }));
    this.outOfFlow = this.outOfFlow.map((entry) => ({ ...entry, blockOffset: entry.blockOffset + by }));
  }

  /** The same content in a box of another block size. Neither builder may be added to afterwards. */
  withGeometry(geometry: BoxGeometry): FragmentBuilder {
    const copy = new FragmentBuilder(this.box, geometry);
    copy.children = this.children;
    copy.outOfFlow = this.outOfFlow;
    return copy;
  }

  /** Sizes the box and lays out the positioned boxes that it contains. */
  finish(completion: Completion): LayoutResult {
    const { box, geometry } = this;
    const { writing } = geometry;
    const { containingBlockFor, containsOutOfFlow = true } = completion;
    const intrinsicBlockSize = contentBasedBlockSize(box, geometry, completion.intrinsicBlockSize);
    const blockSize = completion.blockSize ?? geometry.blockSizing.resolve(intrinsicBlockSize);
    const size = toPhysicalSize(geometry.inlineSize, blockSize, writing);

    const children = this.children.map((child): Placed => {
      const { x, y } = toPhysicalOffset(child, child.fragment, size, writing);
      return { x, y, fragment: child.fragment };
    });
    const border = toPhysicalSides(geometry.border, writing);
    let outOfFlow = NO_DESCENDANTS;
    if (this.outOfFlow.length > 0) {
      const areaFor = (descendant: Box): Rect | null => {
        const area = containingBlockFor?.(descendant);
        return area ? toPhysicalRect(area, size, writing) : null;
      };
      outOfFlow = this.physicalOutOfFlow(size);
      if (containsOutOfFlow) outOfFlow = layoutOutOfFlow({ box, size, border, children, areaFor }, [...outOfFlow]);
    }
    return {
      fragment: {
        kind: 'box',
        width: size.width,
        height: size.height,
        box,
        style: box.style,
        border,
        padding: toPhysicalSides(geometry.padding, writing),
        margin: toPhysicalSides(geometry.margin, writing),
        children,
        slice: null,
        decorations: completion.decorations ?? null,
      },
      intrinsicBlockSize,
      baselines: exportedBaselines(box, completion.baselines ?? NO_BASELINES, blockSize),
      outOfFlow,
    };
  }

  private physicalOutOfFlow(size: Size): OutOfFlowDescendant[] {
    const { writing } = this.geometry;
    const descendants: OutOfFlowDescendant[] = [];
    const push = ({ box, staticPosition }: OutOfFlowDescendant, dx: number, dy: number): void => {
      const { x, y, xEdge, yEdge } = staticPosition;
      descendants.push({ box, staticPosition: { x: x + dx, y: y + dy, xEdge, yEdge } });
    };
    for (const entry of this.outOfFlow) {
      if ('box' in entry) {
        push({ box: entry.box, staticPosition: toPhysicalStaticPosition(entry, size, writing) }, 0, 0);
      } else {
        const { x, y } = toPhysicalOffset(entry, entry.result.fragment, size, writing);
        for (const descendant of entry.result.outOfFlow) push(descendant, x, y);
      }
    }
    return descendants;
  }
}

/** https://drafts.csswg.org/css-align-3/#baseline-export */
function exportedBaselines(box: Box, baselines: Baselines, blockSize: number): Baselines {
  if (hasContainment(box, 'layout')) return NO_BASELINES;
  if (!isScrollContainer(box)) return baselines;
  const { first, last, inlineBlock } = baselines;
  const inside = (baseline: number | null): number | null => (baseline === null ? null : clamp(baseline, 0, blockSize));
  return {
    first: inside(first),
    last: inside(last),
    inlineBlock: box.kind === 'block' ? inlineBlock : inside(inlineBlock),
  };
}
