/** https://drafts.csswg.org/css-flexbox-1/#cross-sizing */
import { type BaselineAlignment, distanceToBaseline } from '../alignment/baseline.js';
import { diffusedShare } from '../alignment/content-distribution.js';
import { layout, measureBlockSize } from '../layout.js';
import type { LayoutResult } from '../result.js';
import { geometryOf } from '../sizing/geometry.js';
import type { FlexContainer } from './container.js';
import type { FlexItem } from './item.js';
import { type FlexLine, totalCrossSize } from './lines.js';

/** https://drafts.csswg.org/css-flexbox-1/#algo-cross-line */
export function determineLineCrossSize(container: FlexContainer, line: FlexLine): void {
  const definiteSize = definiteLineCrossSize(container);
  const descents = { start: -Infinity, end: -Infinity };
  let size = 0;
  for (const item of line.items) {
    if (item.baseline) {
      const { group } = item.baseline;
      const result = layout(item.box, item.flexedConstraints(null));
      const ascent = outerAscent(item, item.baseline, result);
      const groupAscent = Math.max(line.baselines[group] ?? ascent, ascent);
      line.baselines[group] = groupAscent;
      descents[group] = Math.max(descents[group], crossSizeOf(container, result) + item.crossMargins - ascent);
      size = Math.max(size, groupAscent + descents[group]);
    } else if (definiteSize === null) {
      size = Math.max(size, hypotheticalCrossSize(item) + item.crossMargins);
    }
  }
  line.crossSize = definiteSize ?? size;
}

/** The size that a single line takes from its container, unless that can still depend on the content. */
function definiteLineCrossSize({ isMultiLine, isColumn, innerCrossSize, geometry }: FlexContainer): number | null {
  return isMultiLine || (!isColumn && geometry.blockSizing.dependsOnContent) ? null : innerCrossSize;
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-cross-item */
function hypotheticalCrossSize(item: FlexItem): number {
  if (item.forcedCrossSize !== null) return item.forcedCrossSize;
  const constraints = item.flexedConstraints(null);
  return item.isMainAxisInline ? measureBlockSize(item.box, constraints) : geometryOf(item.box, constraints).inlineSize;
}

export function crossSizeOf(container: FlexContainer, { fragment }: LayoutResult): number {
  return container.isMainAxisHorizontal ? fragment.height : fragment.width;
}

/** From the item's margin edge on the side of its baseline-sharing group to its baseline. */
export function outerAscent(item: FlexItem, baseline: BaselineAlignment, result: LayoutResult): number {
  const margin = baseline.group === 'start' ? item.margin.crossStart : item.margin.crossEnd;
  return margin + distanceToBaseline(result, baseline, item.container.box.style);
}

/** Grows the lines into the container, and returns the space left. https://drafts.csswg.org/css-flexbox-1/#algo-line-stretch */
export function stretchLines(container: FlexContainer, lines: readonly FlexLine[], innerCrossSize: number): number {
  const freeSpace = innerCrossSize - totalCrossSize(lines, container.crossGap);
  const { keyword } = container.box.style.alignContent;
  if (container.isMultiLine && (freeSpace < 0 || (keyword !== 'normal' && keyword !== 'stretch'))) return freeSpace;
  lines.forEach((line, index) => (line.crossSize += diffusedShare(freeSpace, lines.length, index)));
  return 0;
}
