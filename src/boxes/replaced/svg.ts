import type { Rect } from '../../base/geometry.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { LengthPercentage } from '../../css/values/computed/length.js';
import type { Box, Page } from '../box.js';
import { createReplacedBox } from './image.js';

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
const LENGTH = /^\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)\s*$/i;
const MAX_COORDINATE = 1e9;

const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['', 1],
  ['px', 1],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['pt', 96 / 72],
  ['pc', 16],
  ['rem', 16],
]);

function toCoordinate(text: string): number {
  return Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, Number(text)));
}

export function parseSvgNumbers(text: string | null): number[] {
  return text?.match(NUMBER)?.map(toCoordinate) ?? [];
}

/** In user units. https://svgwg.org/svg2-draft/coords.html#Units */
export function parseSvgLength(text: string | null, style: ComputedStyle): LengthPercentage | null {
  const match = text === null ? null : LENGTH.exec(text);
  if (match === null) return null;
  const value = toCoordinate(match[1]);
  const unit = match[2].toLowerCase();
  if (unit === '%') return { kind: 'percentage', percent: value };
  const em = style.fontSize / style.effectiveZoom;
  const factor = unit === 'em' ? em : unit === 'ex' || unit === 'ch' ? em / 2 : PIXELS_PER_UNIT.get(unit);
  return factor === undefined ? null : value * factor;
}

/** https://svgwg.org/svg2-draft/coords.html#ViewBoxAttribute */
export function parseViewBox(text: string | null): Rect | null {
  const numbers = parseSvgNumbers(text);
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width >= 0 && height >= 0 ? { x, y, width, height } : null;
}

/** An outermost `<svg>`. https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
export function createSvgBox(element: Element, style: ComputedStyle, page: Page): Box {
  const [width, height] = ['width', 'height'].map((name) => {
    const length = parseSvgLength(element.attribute(name), style);
    return typeof length === 'number' ? Math.max(0, length) * style.effectiveZoom : null;
  });
  const viewBox = parseViewBox(element.attribute('viewBox'));
  const ratio =
    width && height ? width / height : viewBox?.width && viewBox.height ? viewBox.width / viewBox.height : null;
  return createReplacedBox({ kind: 'svg' }, style, page, element, {
    width,
    height,
    ratio,
  });
}
