/** The controls that show a number as a length: sliders, progress bars and meters. */
import { clamp } from '../../base/geometry.js';
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { deriveStyle } from '../../style/derive.js';
import { parseNumber } from '../../style/hints/microsyntax.js';
import type { Box } from '../box.js';
import type { BuildContext } from '../context.js';
import type { ControlAppearance } from '../control-appearance.js';
import { createAnonymousBox } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { FULL, inlineSize } from '../logical-style.js';
import { appearanceOf, createPart, createRowWidget, createWidget, keepsNativeLook, withParts } from './parts.js';

const SLIDER_LENGTH = 129;
const THUMB_SIZE = 16;

function numberOf(element: Element, attribute: string): number | null {
  return parseNumber(element.attribute(attribute));
}

function fractionOf(value: number, min: number, max: number): number {
  return clamp((value - min) / (max - min) || 0, 0, 1);
}

/** https://html.spec.whatwg.org/multipage/input.html#range-state-(type=range) */
function sliderPosition(input: Element): number {
  const min = numberOf(input, 'min') ?? 0;
  const max = Math.max(min, numberOf(input, 'max') ?? 100);
  const value = clamp(numberOf(input, 'value') ?? (min + max) / 2, min, max);
  if (input.attribute('step')?.toLowerCase() === 'any') return fractionOf(value, min, max);
  const step = Math.max(0, numberOf(input, 'step') ?? 0) || 1;
  const base = numberOf(input, 'min') ?? numberOf(input, 'value') ?? 0;
  const stepped = base + Math.round((value - base) / step) * step;
  return fractionOf(stepped > max ? stepped - step : stepped, min, max);
}

function placeThumb(thumb: Box, input: Element, position: number): Box {
  const { style } = thumb;
  if (style.appearance !== 'none') {
    const size = THUMB_SIZE * style.effectiveZoom;
    thumb.style = deriveStyle(style, { width: size, height: size });
    thumb.control = appearanceOf('slider-thumb', input);
  }
  const { width } = thumb.style;
  const travel = (track: number): number =>
    toLayoutUnit(position * (track - (typeof width === 'number' ? width : track)));
  const offset = { kind: 'calculation', resolve: travel } as const;
  const inset = style.direction === 'ltr' ? { left: offset } : { right: offset };
  thumb.style = deriveStyle(thumb.style, { position: 'relative', ...inset });
  return thumb;
}

export function createSlider(input: Element, style: ComputedStyle, context: BuildContext): Box {
  const slider = createRowWidget(input, style, context.page);
  const position = sliderPosition(input);
  slider.hasBorderEdgeBaseline = true;
  slider.defaultContentSize = { inline: toLayoutUnit(SLIDER_LENGTH * style.effectiveZoom), block: null };
  if (style.appearance !== 'none') slider.control = appearanceOf('slider-track', input, position);
  const track = createPart(input, '-webkit-slider-runnable-track', slider, context);
  if (track === null) return slider;
  const thumb = createPart(input, '-webkit-slider-thumb', track, context, slider.control ? { appearance: 'auto' } : {});
  return withParts(slider, withParts(track, thumb && placeThumb(thumb, input, position)));
}

/** https://html.spec.whatwg.org/multipage/form-elements.html#the-progress-element */
export function createProgress(element: Element, style: ComputedStyle, context: BuildContext): Box {
  const box = createWidget(element, style, context.page);
  const max = Math.max(0, numberOf(element, 'max') ?? 0) || 1;
  const position = element.attribute('value') === null ? null : fractionOf(numberOf(element, 'value') ?? 0, 0, max);
  if (keepsNativeLook(style)) {
    box.control = appearanceOf('progress', element, position);
    return box;
  }
  const bar = createPart(element, '-webkit-progress-bar', box, context);
  if (bar === null) return box;
  const length = inlineSize(style, { kind: 'percentage', percent: 100 * (position ?? 0) });
  const value = createPart(element, '-webkit-progress-value', bar, context, length);
  return withParts(box, withParts(bar, value));
}

/** https://html.spec.whatwg.org/multipage/form-elements.html#the-meter-element */
export function createMeter(element: Element, style: ComputedStyle, context: BuildContext): Box {
  const box = createWidget(element, style, context.page);
  const min = numberOf(element, 'min') ?? 0;
  const max = Math.max(min, numberOf(element, 'max') ?? 1);
  const value = clamp(numberOf(element, 'value') ?? 0, min, max);
  const low = clamp(numberOf(element, 'low') ?? min, min, max);
  const high = clamp(numberOf(element, 'high') ?? max, low, max);
  const optimum = numberOf(element, 'optimum') ?? (min + max) / 2;
  const regionOf = (number: number): number => (number < low ? 0 : number > high ? 2 : 1);
  const kinds: readonly ControlAppearance['kind'][] = ['meter-optimal', 'meter-suboptimal', 'meter-bad'];
  if (style.appearance === 'none') return box;
  const gauge = createAnonymousBox(box, 'block', { height: FULL });
  gauge.control = appearanceOf(
    kinds[Math.abs(regionOf(value) - regionOf(optimum))],
    element,
    fractionOf(value, min, max),
  );
  return adopt(box, [gauge]);
}
