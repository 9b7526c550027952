/** Chromium's rules for font sizes: keywords, the smaller default for `monospace`, and the minimum. */
import type { SpecifiedFontSize } from '../../css/values/computed/font.js';
import type { ComputedStyle, MutableStyle } from '../computed-style.js';

/** From `xx-small` to `xxx-large`. */
const KEYWORD_SIZES: readonly number[] = [9, 10, 13, 16, 18, 24, 32, 48];
const MONOSPACE_SIZES: readonly number[] = [9, 10, 12, 13, 16, 20, 26, 39];
const MONOSPACE_QUIRKS_SIZES: readonly number[] = [9, 9, 10, 13, 16, 20, 26, 40];

const MONOSPACE_RATIO: number = 13 / 16;
const MIN_READABLE_SIZE: number = 6;
const MAX_FONT_SIZE: number = 10_000;

/** Only the generic family on its own counts, which is why pages write `monospace, monospace`. */
function isMonospace({ fontFamily }: ComputedStyle): boolean {
  return fontFamily.length === 1 && fontFamily[0].generic && fontFamily[0].name === 'monospace';
}

function sizeForFamily(style: ComputedStyle, parent: ComputedStyle, quirks: boolean): number {
  const { px, keyword, isAbsolute } = style.specifiedFontSize;
  const monospace = isMonospace(style);
  if (keyword !== null)
    return (monospace ? (quirks ? MONOSPACE_QUIRKS_SIZES : MONOSPACE_SIZES) : KEYWORD_SIZES)[keyword];
  if (isAbsolute || monospace === isMonospace(parent)) return px;
  return monospace ? px * MONOSPACE_RATIO : px / MONOSPACE_RATIO;
}

/** A size that the page did not ask for in so many pixels is kept readable. */
function usedSize({ px, isAbsolute }: SpecifiedFontSize, zoom: number): number {
  if (px === 0) return 0;
  const min = px >= MIN_READABLE_SIZE || !isAbsolute ? MIN_READABLE_SIZE : 0;
  return Math.fround(Math.min(Math.max(px * zoom, min), MAX_FONT_SIZE));
}

/** Settles the font size, once the family and the zoom are known. */
export function finishFontSize(style: MutableStyle, parent: ComputedStyle, quirks: boolean): void {
  const px = Math.fround(Math.min(sizeForFamily(style, parent, quirks), MAX_FONT_SIZE));
  if (px !== style.specifiedFontSize.px) style.specifiedFontSize = { ...style.specifiedFontSize, px };
  style.fontSize = usedSize(style.specifiedFontSize, style.effectiveZoom);
}
