import { type Color, rgb } from '../../base/color.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../css/values/computed/color.js';

/** The colours of Chromium's own theme for one state of a control. */
export interface Palette {
  readonly border: Color;
  /** Inside a field or a checkbox. */
  readonly background: Color;
  /** Of a track. */
  readonly fill: Color;
  readonly trackBorder: Color;
  readonly accent: Color;
  readonly slider: Color;
  readonly buttonBorder: Color;
  readonly buttonFill: Color;
  /** Goes under the translucent colours of a disabled control. */
  readonly underlay: Color | null;
}

function gray(level: number, alpha: number = 255): Color {
  return rgb(level, level, level, alpha / 255);
}

const BLUE = rgb(0, 117, 255);
const PALE_BLUE = rgb(153, 200, 255);

const LIGHT: Palette = {
  border: gray(118),
  background: gray(255),
  fill: gray(239),
  trackBorder: gray(118, 128),
  accent: BLUE,
  slider: BLUE,
  buttonBorder: gray(118),
  buttonFill: gray(239),
  underlay: null,
};

const LIGHT_DISABLED: Palette = {
  border: gray(118, 77),
  background: gray(255, 153),
  fill: gray(239, 77),
  trackBorder: gray(118, 77),
  accent: gray(118, 77),
  slider: gray(203),
  buttonBorder: gray(118, 77),
  buttonFill: gray(239, 77),
  underlay: gray(169, 51),
};

const DARK: Palette = {
  border: gray(133),
  background: gray(59),
  fill: gray(59),
  trackBorder: gray(133),
  accent: PALE_BLUE,
  slider: PALE_BLUE,
  buttonBorder: gray(107),
  buttonFill: gray(107),
  underlay: null,
};

const DARK_DISABLED: Palette = {
  border: gray(98),
  background: gray(59),
  fill: gray(54),
  trackBorder: gray(98),
  accent: gray(117),
  slider: gray(117),
  buttonBorder: gray(54),
  buttonFill: gray(54),
  underlay: gray(59),
};

function luminance({ r, g, b }: Color): number {
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

function contrast(a: Color, b: Color): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** `showsAccent`: the control has a part in the accent colour, which decides between the light and the dark theme. */
export function paletteOf(style: ComputedStyle, isDisabled: boolean, showsAccent: boolean): Palette {
  const isDark = style.usedColorScheme === 'dark';
  if (isDisabled) return isDark ? DARK_DISABLED : LIGHT_DISABLED;
  const [own, other] = isDark ? [DARK, LIGHT] : [LIGHT, DARK];
  if (style.accentColor === 'auto' || !showsAccent) return own;
  const accent = { ...resolveColor(style.accentColor, style.color), alpha: 1 };
  const ownContrast = contrast(accent, own.background);
  const base = ownContrast < 3 && contrast(accent, other.background) > ownContrast ? other : own;
  return { ...base, accent, slider: accent };
}
