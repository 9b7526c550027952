/** https://drafts.csswg.org/css-flexbox-1/#intrinsic-sizes, in the web-compatible form that Chromium has. */
import type { Box } from '../../boxes/box.js';
import { contributionDependsOnBlockSize, itemBoxesOf } from '../alignment/items.js';
import { inlineSum } from '../logical.js';
import { perBox } from '../../boxes/per-box.js';
import type { MinMax } from '../result.js';
import { contributionConstraints, contributionOf } from '../sizing/contribution.js';
import { marginsOf } from '../sizing/edges.js';
import type { IntrinsicGeometry } from '../sizing/geometry.js';
import { FlexContainer } from './container.js';
import { determineLineCrossSize } from './cross-sizes.js';
import { FlexItem, generateItems } from './item.js';
import { collectLines, totalCrossSize } from './lines.js';
import { lineBreakingSize } from './main-size.js';

export const dependsOnBlockSize: (box: Box) => boolean = perBox((box) => {
  const { flexDirection, flexWrap } = box.style;
  if (flexWrap !== 'nowrap' && (flexDirection === 'column' || flexDirection === 'column-reverse')) return true;
  return itemBoxesOf(box).some((item) => contributionDependsOnBlockSize(item, box));
});

export function intrinsicSizes(box: Box, geometry: IntrinsicGeometry): MinMax {
  const container = new FlexContainer(box, geometry, null);
  return container.isColumn ? intrinsicCrossSizes(container, geometry) : intrinsicMainSizes(container);
}

/** https://drafts.csswg.org/css-flexbox-1/#intrinsic-main-sizes */
function intrinsicMainSizes(container: FlexContainer): MinMax {
  const { isMultiLine, mainGap, writing } = container;
  let min = 0;
  let max = 0;
  // Only `flex-line-count` makes more than one line here.
  for (const line of collectLines(container, generateItems(container), Infinity)) {
    let lineMin = -mainGap;
    let lineMax = -mainGap;
    for (const item of line.items) {
      const contribution = contributionOf(item.box, writing, item.main.constraints);
      lineMin += reachableSize(item, contribution.min) + item.mainMargins + mainGap;
      lineMax += reachableSize(item, contribution.max) + item.mainMargins + mainGap;
      if (isMultiLine) min = Math.max(min, contribution.min + item.mainMargins);
    }
    if (!isMultiLine) min = Math.max(min, lineMin);
    max = Math.max(max, lineMax);
  }
  return { min, max };
}

/** An item with a definite basis contributes only what it can flex to. https://drafts.csswg.org/css-flexbox-1/#intrinsic-item-contributions */
function reachableSize({ main, grow, shrink }: FlexItem, contribution: number): number {
  const isOutOfReach = contribution > main.baseSize ? grow === 0 : contribution < main.baseSize && shrink === 0;
  return isOutOfReach && main.isBaseSizeDefinite ? main.hypotheticalSize : contribution;
}

/** https://drafts.csswg.org/css-flexbox-1/#intrinsic-cross-sizes */
function intrinsicCrossSizes(container: FlexContainer, geometry: IntrinsicGeometry): MinMax {
  const { isMultiLine, writing } = container;
  const items: FlexItem[] = [];
  let min = 0;
  let max = 0;
  for (const box of itemBoxesOf(container.box)) {
    const contribution = contributionOf(box, writing, contributionConstraints(box, geometry));
    const margins = inlineSum(marginsOf(box.style, writing, 0));
    min = Math.max(min, contribution.min + margins);
    max = Math.max(max, contribution.max + margins);
    if (isMultiLine) items.push(new FlexItem(box, container, contribution.max));
  }
  if (!isMultiLine) return { min, max };
  // A wrapping column is as wide as the lines that its items make at their max-content sizes.
  const lines = collectLines(container, items, lineBreakingSize(container));
  for (const line of lines) determineLineCrossSize(container, line);
  return { min, max: totalCrossSize(lines, container.crossGap) };
}
