/** How far things reach from the baseline. https://drafts.csswg.org/css2/#leading */
import { halve, roundToLayoutUnit, toLayoutUnit } from '../../../base/layout-unit.js';
import type { ComputedStyle } from '../../../style/computed-style.js';
import { resolveLength } from '../../../css/values/computed/length.js';
import type { FontMetrics } from '../../../text/font-metrics.js';

/** The distances from a baseline to the line-over and line-under edges of something. */
export interface Extent {
  readonly ascent: number;
  readonly descent: number;
}

export const NO_EXTENT: Extent = { ascent: 0, descent: 0 };

/** The content area of an inline box. */
export function fontExtent(metrics: FontMetrics, isCentral: boolean): Extent {
  if (!isCentral) return metrics;
  const height = metrics.ascent + metrics.descent;
  return { ascent: Math.ceil(height / 2), descent: Math.floor(height / 2) };
}

export function usedLineHeight({ lineHeight, fontSize }: ComputedStyle, metrics: FontMetrics): number {
  if (lineHeight === 'normal') return metrics.lineSpacing;
  if (typeof lineHeight === 'number') return roundToLayoutUnit(lineHeight);
  // Chromium: a factor is a percentage of the font size in layout units.
  return toLayoutUnit(
    resolveLength({ kind: 'percentage', percent: lineHeight.factor * 100 }, roundToLayoutUnit(fontSize)),
  );
}

/** Chromium: the upper half of the leading is floored to a whole pixel. */
export function withLeading({ ascent, descent }: Extent, lineHeight: number): Extent {
  const over = ascent + Math.floor(halve(lineHeight - ascent - descent));
  return { ascent: over, descent: lineHeight - over };
}
