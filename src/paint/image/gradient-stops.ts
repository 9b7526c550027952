import type { Color } from '../../base/color.js';
import { clamp } from '../../base/geometry.js';
import type { Job } from '../../base/job.js';
import { interpolateColors, type ColorInterpolation } from '../../css/color/interpolation.js';
import { resolveColor } from '../../css/values/computed/color.js';
import type { Gradient } from '../../css/values/computed/image.js';
import { resolveLength } from '../../css/values/computed/length.js';
import type { GradientStop } from '../display-list.js';
import { allowsStops } from '../limits.js';

const SRGB: ColorInterpolation = { space: 'srgb', hue: 'shorter' };
const OKLAB: ColorInterpolation = { space: 'oklab', hue: 'shorter' };

/** A curve between two stops is split until a straight line strays from it by less than this, per channel. */
const TOLERANCE = 0.25 / 255;
const DEEPEST_SPLIT = 7;

/** https://drafts.csswg.org/css-images-4/#color-stop-fixup */
function stopOffsets({ stops }: Gradient, length: number): number[] {
  const offsets: number[] = [];
  stops.forEach(({ position }, index) => {
    // 1. The ends default to 0% and 100%.
    const fallback = index === 0 ? 0 : index === stops.length - 1 ? 1 : null;
    const given = position === null ? fallback : length > 0 ? resolveLength(position, length) / length : 0;
    if (given === null) return;
    // 2. No stop lies before an earlier one.
    const previous = offsets.at(-1) ?? given;
    const offset = Math.max(given, previous);
    // 3. Stops without a position are spread evenly.
    const steps = index - offsets.length + 1;
    for (let step = 1; step < steps; step++) offsets.push(previous + ((offset - previous) * step) / steps);
    offsets.push(offset);
  });
  return offsets;
}

/**
 * https://drafts.csswg.org/css-images-4/#coloring-gradient-line
 * Chromium: nine stops stand for the curve of a hint, seven of them on its longer side.
 */
function hintStops(from: GradientStop, hint: number, to: GradientStop, method: ColorInterpolation): GradientStop[] {
  const before = hint - from.offset;
  const after = to.offset - hint;
  if (Math.abs(before - after) < 1e-6) return [];
  if (before < 1e-6) return [{ offset: hint, color: to.color }];
  if (after < 1e-6) return [{ offset: hint, color: from.color }];
  const seven = [0, 1, 2, 3, 4, 5, 6];
  const offsets =
    before > after
      ? [...seven.map((i) => from.offset + (before * (7 + i)) / 13), hint + after / 3, hint + (after * 2) / 3]
      : [from.offset + before / 3, from.offset + (before * 2) / 3, ...seven.map((i) => hint + (after * i) / 13)];
  const exponent = Math.log(0.5) / Math.log(before / (before + after));
  return offsets.map((offset) => {
    const weight = ((offset - from.offset) / (before + after)) ** exponent;
    return { offset, color: interpolateColors(from.color, to.color, weight, method) };
  });
}

/** The space in which the display list blends the stops of a gradient. */
export function blendingSpace(method: ColorInterpolation): 'srgb' | 'oklab' {
  return method.space === 'srgb' ? 'srgb' : 'oklab';
}

/** Blends as the display list does. */
function mix(a: Color, b: Color, t: number, method: ColorInterpolation): Color {
  const color = interpolateColors({ ...a, alpha: 1 }, { ...b, alpha: 1 }, t, method.space === 'srgb' ? SRGB : OKLAB);
  return { ...color, alpha: a.alpha + (b.alpha - a.alpha) * t };
}

function isClose(a: Color, b: Color): boolean {
  return Math.max(Math.abs(a.r - b.r), Math.abs(a.g - b.g), Math.abs(a.b - b.b)) * a.alpha < TOLERANCE;
}

/** Stops for the stretch between two others, such that plain blending gives the colours that `method` does. */
function straightened(from: GradientStop, to: GradientStop, method: ColorInterpolation): GradientStop[] {
  if (from.offset === to.offset) return [from, to];
  const isNative = method.space === blendingSpace(method);
  if (isNative && from.color.alpha === to.color.alpha) return [from, to];
  const colorAt = (t: number): Color => {
    // What is wholly transparent has no colour of its own to blend from.
    const own = t === 0 ? from.color : t === 1 ? to.color : null;
    if (own !== null && own.alpha > 0) return own;
    const color = interpolateColors(from.color, to.color, clamp(t, 1e-6, 1 - 1e-6), method);
    return { ...color, alpha: own === null ? color.alpha : 0, legacy: false };
  };
  const stops: GradientStop[] = [{ offset: from.offset, color: colorAt(0) }];
  const split = (start: number, first: Color, end: number, last: Color, depth: number): void => {
    const middle = (start + end) / 2;
    const color = colorAt(middle);
    // A hue that goes the long way round can come back to the straight line half way.
    const isStraight = isClose(color, mix(first, last, 0.5, method)) && (depth > 1 || isNative);
    if (isStraight || depth === DEEPEST_SPLIT) {
      stops.push({ offset: end === 1 ? to.offset : from.offset + (to.offset - from.offset) * end, color: last });
      return;
    }
    split(start, first, middle, color, depth + 1);
    split(middle, color, end, last, depth + 1);
  };
  split(0, stops[0].color, 1, colorAt(1), 0);
  return stops;
}

/** https://drafts.csswg.org/css-color-4/#interpolation-space */
export function interpolationOf({ interpolation, stops }: Gradient, currentColor: Color): ColorInterpolation {
  const isLegacy = stops.every(({ color }) => color === null || resolveColor(color, currentColor).legacy);
  return interpolation ?? (isLegacy ? SRGB : OKLAB);
}

/** The stops of one run of a gradient whose line has the given length. Offsets may lie outside 0 to 1. */
export function resolveStops(gradient: Gradient, length: number, currentColor: Color, job: Job): GradientStop[] {
  const offsets = stopOffsets(gradient, length);
  const colors = gradient.stops.map(({ color }) => color && resolveColor(color, currentColor));
  const method = interpolationOf(gradient, currentColor);
  const given = colors.map((color, index) => color && { offset: offsets[index], color });
  const corners = given.flatMap((stop, index) => {
    if (stop !== null) return [stop];
    const [from, to] = [given[index - 1], given[index + 1]];
    return from && to ? hintStops(from, offsets[index], to, method) : [];
  });
  if (!allowsStops(corners.length, job)) return [{ offset: 0, color: averageColor(corners) }];
  const stops = corners.flatMap((stop, index) => {
    job.deadline.tick();
    return index === 0 ? [stop] : straightened(corners[index - 1], stop, method);
  });
  return stops.filter((stop, index) => stop !== stops[index - 1]);
}

/** https://drafts.csswg.org/css-images-3/#find-the-average-color-of-a-gradient */
function averageColor(stops: readonly GradientStop[]): Color {
  let [r, g, b, alpha, total] = [0, 0, 0, 0, 0];
  stops.forEach(({ color }, index) => {
    const weight = stops[Math.min(index + 1, stops.length - 1)].offset - stops[Math.max(index - 1, 0)].offset;
    r += color.r * color.alpha * weight;
    g += color.g * color.alpha * weight;
    b += color.b * color.alpha * weight;
    alpha += color.alpha * weight;
    total += weight;
  });
  return {
    kind: 'color',
    r: r / alpha || 0,
    g: g / alpha || 0,
    b: b / alpha || 0,
    alpha: alpha / total || 0,
    legacy: false,
  };
}

/** Whole runs of stops that cover the gradient line from 0 to `reach`. */
export function repeatStops(run: readonly GradientStop[], reach: number, job: Job): GradientStop[] {
  const last = run[run.length - 1];
  const period = last.offset - run[0].offset;
  if (period === 0) return [last];
  const firstRun = Math.floor(-run[0].offset / period);
  const runs = Math.max(1, Math.ceil((reach - run[0].offset) / period) - firstRun);
  if (!allowsStops(runs * run.length, job)) return [{ offset: 0, color: averageColor(run) }];
  return Array.from({ length: runs }, (_, index) => (firstRun + index) * period).flatMap((shift) =>
    run.map(({ offset, color }) => ({ offset: offset + shift, color })),
  );
}

/** The stops from `start` to `end` on the gradient line, with offsets from 0 to 1 across that stretch. */
export function stopsBetween(
  stops: readonly GradientStop[],
  start: number,
  end: number,
  method: ColorInterpolation,
): GradientStop[] {
  const all = stops.map(({ offset, color }) => ({ offset: (offset - start) / (end - start), color }));
  return all.flatMap((stop, index) => {
    const previous = all[Math.max(0, index - 1)];
    const crossings = [0, 1]
      .filter((offset) => previous.offset < offset && stop.offset > offset)
      .map((offset) => {
        const t = (offset - previous.offset) / (stop.offset - previous.offset);
        return { offset, color: mix(previous.color, stop.color, t, method) };
      });
    const isOutermost = (index === 0 && stop.offset > 1) || (index === all.length - 1 && stop.offset < 0);
    if (isOutermost) return [{ offset: clamp(stop.offset, 0, 1), color: stop.color }];
    return stop.offset >= 0 && stop.offset <= 1 ? [...crossings, stop] : crossings;
  });
}
