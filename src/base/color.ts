/** An sRGB colour, not premultiplied. Channels run from 0 to 1, and beyond for a colour outside the gamut. */
export interface Color {
  readonly kind: 'color';
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
  /** Written as a name, in hex, or with rgb(), hsl() or hwb(): such colours interpolate in sRGB by default. */
  readonly legacy: boolean;
}

/** A colour from channels of 0 to 255. */
export function rgb(r: number, g: number, b: number, alpha: number = 1): Color {
  return { kind: 'color', r: r / 255, g: g / 255, b: b / 255, alpha, legacy: true };
}

export const TRANSPARENT: Color = rgb(0, 0, 0, 0);
export const BLACK: Color = rgb(0, 0, 0);
export const WHITE: Color = rgb(255, 255, 255);
