import { rgb, type Color } from '../../base/color.js';
import type { Side, Sides } from '../../base/geometry.js';
import type { ComputedStyle, LineStyle } from '../../style/computed-style.js';
import { resolveColor, type StyleColor } from '../../css/values/computed/color.js';

/** One side of a border, an outline or a rule. */
export interface Edge {
  readonly width: number;
  readonly style: LineStyle;
  readonly color: Color;
}

const RELIEF_GREY: Color = rgb(238, 238, 238);
const NEARLY_BLACK: Color = rgb(32, 32, 32);
const NEARLY_WHITE: Color = rgb(235, 235, 235);

/** Chromium: a line too thin for its two parts is solid. */
export function createEdge(width: number, style: LineStyle, color: Color): Edge {
  const isTooThin = style === 'double' ? width < 3 : (style === 'groove' || style === 'ridge') && width <= 1;
  return { width, style: isTooThin ? 'solid' : style, color };
}

export function borderEdges(style: ComputedStyle, widths: Sides): Sides<Edge> {
  const edge = (width: number, line: LineStyle, color: StyleColor): Edge => {
    // Chromium: a border in relief that has no colour of its own is grey, whatever the colour of the text.
    const isGrey = color.kind === 'current' && isInRelief(line) && !style.display.includes('table');
    return createEdge(width, line, resolveColor(color, isGrey ? RELIEF_GREY : style.color));
  };
  return {
    top: edge(widths.top, style.borderTopStyle, style.borderTopColor),
    right: edge(widths.right, style.borderRightStyle, style.borderRightColor),
    bottom: edge(widths.bottom, style.borderBottomStyle, style.borderBottomColor),
    left: edge(widths.left, style.borderLeftStyle, style.borderLeftColor),
  };
}

export function isVisible({ width, style, color }: Edge): boolean {
  return width > 0 && color.alpha > 0 && style !== 'none' && style !== 'hidden';
}

export function isInRelief(style: LineStyle): boolean {
  return style === 'inset' || style === 'outset' || style === 'groove' || style === 'ridge';
}

export function isBroken(style: LineStyle): boolean {
  return style === 'dotted' || style === 'dashed';
}

export function isSameColor(a: Color, b: Color): boolean {
  return a.r === b.r && a.g === b.g && a.b === b.b && a.alpha === b.alpha;
}

export function isTopOrLeft(side: Side): boolean {
  return side === 'top' || side === 'left';
}

/** Moves the brightest channel by `change`, and the others in proportion. */
function shiftBrightness({ r, g, b, alpha }: Color, change: number): Color {
  const value = Math.max(r, g, b);
  const target = Math.max(0, Math.min(1, value + change));
  const channel = (level: number): number => Math.floor((value > 0 ? level / value : 1) * target * 255.99998);
  return rgb(channel(r), channel(g), channel(b), alpha);
}

/** https://www.w3.org/TR/WCAG21/#dfn-relative-luminance */
function luminance({ r, g, b }: Color): number {
  const linear = (level: number): number => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** Chromium: one side is darkened and the other lightened, except that black gets lighter and white stays white. */
export function reliefColor(color: Color, side: Side, style: 'inset' | 'outset'): Color {
  const isShaded = isTopOrLeft(side) === (style === 'inset');
  const light = shiftBrightness(color, 0.33);
  if (luminance(color) <= luminance(NEARLY_BLACK)) return isShaded ? light : shiftBrightness(light, 0.33);
  if (isShaded) return shiftBrightness(color, -0.33);
  return luminance(color) > luminance(NEARLY_WHITE) ? color : light;
}
