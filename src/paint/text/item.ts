import type { Color } from '../../base/color.js';
import type { Point, Rect } from '../../base/geometry.js';
import type { PlacedGlyphs } from '../../text/glyphs.js';
import type { ShapedText } from '../../text/shaped-text.js';

/** How glyphs are inked. */
export interface TextInk {
  readonly color: Color;
  /** The outlines are stroked this wide, or filled if it is 0. */
  readonly strokeWidth: number;
  /** The standard deviation of a blur, for a shadow. */
  readonly sigma: number;
}

/** Glyphs on a horizontal baseline. Vertical text lies inside a transform. */
export interface TextItem extends TextInk {
  readonly kind: 'text';
  /** The characters, for dumps. */
  readonly text: string;
  /** The left end of the baseline. */
  readonly origin: Point;
  readonly runs: readonly PlacedGlyphs[];
  /** Holds all ink, with room to spare. */
  readonly bounds: Rect;
}

function boundsOf(runs: readonly PlacedGlyphs[], origin: Point, outset: number): Rect {
  let left = Infinity;
  let right = -Infinity;
  let reach = 0;
  for (const { face, xs, ys } of runs) {
    const { maxCharWidth, ascent } = face.metrics;
    const extent = Math.max(face.size * 1.5, ascent);
    for (let i = 0; i < xs.length; i++) {
      left = Math.min(left, xs[i] - extent);
      right = Math.max(right, xs[i] + Math.max(extent, maxCharWidth));
      reach = Math.max(reach, Math.abs(ys[i]) + extent);
    }
  }
  if (left > right) return { ...origin, width: 0, height: 0 };
  return {
    x: origin.x + left - outset,
    y: origin.y - reach - outset,
    width: right - left + 2 * outset,
    height: 2 * (reach + outset),
  };
}

/** `runs` are those of `placeGlyphs(shaped)`. */
export function textItem(shaped: ShapedText, runs: readonly PlacedGlyphs[], origin: Point, ink: TextInk): TextItem {
  const { color, strokeWidth, sigma } = ink;
  const text = shaped.text.slice(shaped.start, shaped.end);
  const bounds = boundsOf(runs, origin, 2 * strokeWidth + 3 * sigma);
  return { kind: 'text', text, origin, runs, color, strokeWidth, sigma, bounds };
}
