import type { Box } from '../../boxes/box.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Alignment } from '../../css/values/computed/alignment.js';
import { type BaselineAlignment, baselineAlignmentOf } from '../alignment/baseline.js';
import { itemBoxesOf, resolveSelfAlignment } from '../alignment/items.js';
import { type Constraints, constraintsFor } from '../constraints.js';
import { isOrthogonal } from '../logical.js';
import { marginsOf } from '../sizing/edges.js';
import { specifiedMargins } from '../sizing/logical-style.js';
import type { FlexContainer, FlexSides } from './container.js';
import { MainSizing } from './main-sizing.js';

/** A flex item during one run of the algorithm. Its sizes are those of its border box. */
export class FlexItem {
  readonly grow: number;
  readonly shrink: number;
  /** With `auto` as 0. */
  readonly margin: FlexSides;
  readonly hasAutoMargin: FlexSides<boolean>;
  readonly alignment: Alignment;
  /** Fills its line, if its cross size is `auto`. */
  readonly stretches: boolean;
  readonly baseline: BaselineAlignment | null;
  /** The main axis is the item's own inline axis. */
  readonly isMainAxisInline: boolean;
  readonly main: MainSizing;
  /** The hypothetical main size, until the flexible lengths are resolved. */
  mainSize: number;

  constructor(
    readonly box: Box,
    readonly container: FlexContainer,
    /** Set only while a wrapping column is sized by its items. */
    readonly forcedCrossSize: number | null = null,
  ) {
    const { style } = box;
    const { writing, isColumn, crossAxis } = container;
    this.grow = Math.fround(style.flexGrow);
    this.shrink = Math.fround(style.flexShrink);
    this.margin = container.toFlexSides(marginsOf(style, writing, container.innerInlineSize ?? 0));
    this.hasAutoMargin = autoMarginsOf(style, container);
    this.alignment = resolveSelfAlignment(style.alignSelf, container.box.style.alignItems);
    // Auto margins come before `align-self`.
    const keyword = this.hasAutoMargin.crossStart || this.hasAutoMargin.crossEnd ? null : this.alignment.keyword;
    this.stretches = keyword === 'stretch' || keyword === 'normal';
    this.baseline =
      keyword === 'baseline' || keyword === 'last baseline'
        ? baselineAlignmentOf(style, writing, isColumn, keyword === 'last baseline', crossAxis.isReversed)
        : null;
    this.isMainAxisInline = isColumn === isOrthogonal(writing, style);
    this.main = new MainSizing(this);
    this.mainSize = this.main.hypotheticalSize;
  }

  get mainMargins(): number {
    return this.margin.mainStart + this.margin.mainEnd;
  }

  get crossMargins(): number {
    return this.margin.crossStart + this.margin.crossEnd;
  }

  get outerMainSize(): number {
    return this.mainSize + this.mainMargins;
  }

  /** The item at its flexed main size: in its line if that has a cross size yet. */
  flexedConstraints(lineCrossSize: number | null): Constraints {
    return this.constraints(this.mainSize, lineCrossSize, !this.main.isFlexedSizeDefinite);
  }

  /** https://drafts.csswg.org/css-flexbox-1/#definite-sizes */
  constraints(mainSize: number | null, lineCrossSize: number | null, isMainSizeIndefinite: boolean): Constraints {
    const { container, forcedCrossSize } = this;
    const { isColumn, innerInlineSize } = container;
    const hasDefiniteLine = lineCrossSize !== null || (!container.isMultiLine && container.innerCrossSize !== null);
    const autoCross = this.stretches && hasDefiniteLine ? 'stretch' : 'fit-content';
    const availableCross = lineCrossSize ?? container.availableCrossSize;
    // The content of a column's item is measured as if the column had no size.
    const isMeasuring = isMainSizeIndefinite && mainSize === null;
    const availableMain = mainSize ?? (isMeasuring ? null : container.innerMainSize);
    return constraintsFor(this.box, container.writing, {
      availableInline: isColumn ? availableCross : availableMain,
      availableBlock: isColumn ? availableMain : availableCross,
      percentInline: innerInlineSize,
      percentBlock: isMeasuring ? null : container.geometry.childPercentBlock,
      forcedInline: isColumn ? forcedCrossSize : mainSize,
      forcedBlock: isColumn ? mainSize : forcedCrossSize,
      autoInline: isColumn ? autoCross : 'fit-content',
      autoBlock: isColumn ? 'fit-content' : autoCross,
      isBlockSizeIndefinite: isMainSizeIndefinite,
    });
  }
}

const NO_AUTO_MARGINS: FlexSides<boolean> = { mainStart: false, mainEnd: false, crossStart: false, crossEnd: false };

function autoMarginsOf(style: ComputedStyle, container: FlexContainer): FlexSides<boolean> {
  const { marginTop, marginRight, marginBottom, marginLeft } = style;
  // OPTIMIZATION: most items have none.
  if (marginTop !== 'auto' && marginRight !== 'auto' && marginBottom !== 'auto' && marginLeft !== 'auto') {
    return NO_AUTO_MARGINS;
  }
  const { mainStart, mainEnd, crossStart, crossEnd } = container.toFlexSides(
    specifiedMargins(style, container.writing),
  );
  return {
    mainStart: mainStart === 'auto',
    mainEnd: mainEnd === 'auto',
    crossStart: crossStart === 'auto',
    crossEnd: crossEnd === 'auto',
  };
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-main-item */
export function generateItems(container: FlexContainer): FlexItem[] {
  return itemBoxesOf(container.box).map((box) => new FlexItem(box, container));
}
