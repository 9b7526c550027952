/** Physical style changes from flow-relative ones, for the boxes that the user agent makes. */
import type { Color } from '../base/color.js';
import type { Side } from '../base/geometry.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { Percentage, PreferredSize } from '../css/values/computed/length.js';

export const FULL: Percentage = { kind: 'percentage', percent: 100 };

/** `over` and `under` are line-relative. A side that is left out is 0. */
export type FlowSides = Partial<Record<'inlineStart' | 'inlineEnd' | 'over' | 'under', number>>;

function toPhysical({ writingMode, direction }: ComputedStyle, sides: FlowSides): Record<Side, number> {
  const { inlineStart = 0, inlineEnd = 0, over = 0, under = 0 } = sides;
  const [lineLeft, lineRight] = direction === 'ltr' ? [inlineStart, inlineEnd] : [inlineEnd, inlineStart];
  if (writingMode === 'horizontal-tb') return { top: over, right: lineRight, bottom: under, left: lineLeft };
  if (writingMode === 'sideways-lr') return { top: lineRight, right: under, bottom: lineLeft, left: over };
  return { top: lineLeft, right: over, bottom: lineRight, left: under };
}

export function logicalMargins(style: ComputedStyle, sides: FlowSides): Partial<ComputedStyle> {
  const { top, right, bottom, left } = toPhysical(style, sides);
  return { marginTop: top, marginRight: right, marginBottom: bottom, marginLeft: left };
}

export function logicalPadding(style: ComputedStyle, sides: FlowSides): Partial<ComputedStyle> {
  const { top, right, bottom, left } = toPhysical(style, sides);
  return { paddingTop: top, paddingRight: right, paddingBottom: bottom, paddingLeft: left };
}

export function inlineSize(style: ComputedStyle, size: PreferredSize): Partial<ComputedStyle> {
  return style.writingMode === 'horizontal-tb' ? { width: size } : { height: size };
}

export function uniformBorder(width: number, color: Color): Partial<ComputedStyle> {
  return {
    ...{ borderTopWidth: width, borderTopStyle: 'solid', borderTopColor: color },
    ...{ borderRightWidth: width, borderRightStyle: 'solid', borderRightColor: color },
    ...{ borderBottomWidth: width, borderBottomStyle: 'solid', borderBottomColor: color },
    ...{ borderLeftWidth: width, borderLeftStyle: 'solid', borderLeftColor: color },
  };
}
