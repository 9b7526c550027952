import type { ComputedStyle } from '../../style/computed-style.js';
import type { LengthPercentageOrAuto, MaxSize, PreferredSize } from '../../css/values/computed/length.js';
import { type LogicalSides, toLogicalSides, type WritingDirection } from '../logical.js';

/** The three sizing properties of one axis. */
export interface AxisSizes {
  readonly size: PreferredSize;
  readonly min: PreferredSize;
  readonly max: MaxSize;
}

export function axisSizes(style: ComputedStyle, isHorizontalAxis: boolean): AxisSizes {
  return isHorizontalAxis
    ? { size: style.width, min: style.minWidth, max: style.maxWidth }
    : { size: style.height, min: style.minHeight, max: style.maxHeight };
}

/** In the style's own writing mode. */
export function inlineSizesOf(style: ComputedStyle): AxisSizes {
  return axisSizes(style, style.writingMode === 'horizontal-tb');
}

/** In the style's own writing mode. */
export function blockSizesOf(style: ComputedStyle): AxisSizes {
  return axisSizes(style, style.writingMode !== 'horizontal-tb');
}

export function specifiedMargins(
  style: ComputedStyle,
  writing: WritingDirection,
): LogicalSides<LengthPercentageOrAuto> {
  return toLogicalSides(
    { top: style.marginTop, right: style.marginRight, bottom: style.marginBottom, left: style.marginLeft },
    writing,
  );
}

export function isPercentage(size: PreferredSize | MaxSize | 'content'): boolean {
  return typeof size === 'object';
}

export function isContentKeyword(size: PreferredSize | MaxSize): size is 'min-content' | 'max-content' | 'fit-content' {
  return size === 'min-content' || size === 'max-content' || size === 'fit-content';
}

/** Whether a size follows that of the containing block. */
export function isRelativeSize(size: PreferredSize | MaxSize): boolean {
  return isPercentage(size) || size === 'stretch';
}
