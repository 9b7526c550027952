import type { Color } from '../../../base/color.js';

/** `currentcolor`, or a function of it. It inherits unresolved. */
export interface CurrentColor {
  readonly kind: 'current';
  resolve(current: Color): Color;
}

export type StyleColor = Color | CurrentColor;

export function resolveColor(color: StyleColor, current: Color): Color {
  return color.kind === 'color' ? color : color.resolve(current);
}

export const CURRENT_COLOR: CurrentColor = { kind: 'current', resolve: (current) => current };
