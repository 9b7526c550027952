import { scaleLayoutUnit } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { ContentAxis } from '../alignment/content-distribution.js';
import { resolveGap } from '../alignment/gaps.js';
import type { LogicalSides, WritingDirection } from '../logical.js';
import type { BoxGeometry, IntrinsicGeometry } from '../sizing/geometry.js';

/** Sides along the main and cross axes. `start` is that of the writing mode, whatever is reversed. */
export interface FlexSides<T = number> {
  readonly mainStart: T;
  readonly mainEnd: T;
  readonly crossStart: T;
  readonly crossEnd: T;
}

/** What the steps of one run of the algorithm need to know of the flex container. */
export class FlexContainer {
  readonly writing: WritingDirection;
  readonly isColumn: boolean;
  readonly isMultiLine: boolean;
  readonly isBalanced: boolean;
  readonly mainAxis: ContentAxis;
  readonly crossAxis: ContentAxis;
  /** Between items. */
  readonly mainGap: number;
  /** Between lines. */
  readonly crossGap: number;
  /** The definite sizes of the content box. */
  readonly innerMainSize: number | null;
  readonly innerCrossSize: number | null;
  /** The cross size that an item may take before its line has a size. */
  readonly availableCrossSize: number | null;

  /** `innerInlineSize` is null while the container's intrinsic sizes are sought. */
  constructor(
    readonly box: Box,
    readonly geometry: BoxGeometry | IntrinsicGeometry,
    readonly innerInlineSize: number | null,
  ) {
    const { style } = box;
    const { writing, contentBlockSize } = geometry;
    const { flexDirection: direction, flexWrap: wrap } = style;
    const isColumn = direction === 'column' || direction === 'column-reverse';
    const columnGap = resolveGap(style.columnGap, innerInlineSize);
    const rowGap = resolveGap(style.rowGap, geometry.childPercentBlock);

    this.writing = writing;
    this.isColumn = isColumn;
    this.isMultiLine = wrap !== 'nowrap';
    this.isBalanced = wrap === 'balance' || wrap === 'wrap-reverse balance';
    this.mainAxis = { writing, isInline: !isColumn, isReversed: direction !== 'row' && direction !== 'column' };
    this.crossAxis = {
      writing,
      isInline: isColumn,
      isReversed: wrap === 'wrap-reverse' || wrap === 'wrap-reverse balance',
    };
    this.mainGap = isColumn ? rowGap : columnGap;
    this.crossGap = isColumn ? columnGap : rowGap;
    this.innerMainSize = isColumn ? contentBlockSize : innerInlineSize;
    this.innerCrossSize = isColumn ? innerInlineSize : contentBlockSize;
    this.availableCrossSize = roomPerLine(
      this.innerCrossSize,
      this.crossGap,
      this.isBalanced ? style.flexLineCount : 1,
    );
  }

  get isMainAxisHorizontal(): boolean {
    return this.isColumn !== this.writing.isHorizontal;
  }

  toFlexSides<T>({ inlineStart, inlineEnd, blockStart, blockEnd }: LogicalSides<T>): FlexSides<T> {
    return this.isColumn
      ? { mainStart: blockStart, mainEnd: blockEnd, crossStart: inlineStart, crossEnd: inlineEnd }
      : { mainStart: inlineStart, mainEnd: inlineEnd, crossStart: blockStart, crossEnd: blockEnd };
  }
}

/** https://drafts.csswg.org/css-flexbox-2/#flex-line-count-property */
function roomPerLine(innerCrossSize: number | null, gap: number, lineCount: number): number | null {
  if (innerCrossSize === null || lineCount === 1) return innerCrossSize;
  return Math.max(0, scaleLayoutUnit(innerCrossSize - (lineCount - 1) * gap, 1, lineCount));
}
