import { clamp } from '../../base/geometry.js';
import type { NumberRange } from '../../css/descriptors/font-face.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { FontSetting } from '../../css/values/computed/font.js';
import type { FontMetrics } from '../font-metrics.js';
import { ITALIC_SLOPE } from './description.js';
import type { Face } from './face.js';
import type { FontFile } from './font-file.js';
import type { FaceRequest } from './matching.js';
import { advanceScaleOf, metricsOf } from './measure.js';
import type { Typeface } from './typeface.js';

const BOLD_THRESHOLD = 600;
const MAX_FONT_SIZE = 10_000;

/** A face as it is measured and drawn. */
export interface SizedFace {
  readonly typeface: Typeface;
  readonly size: number;
  /** Pixels per font unit, for a glyph's own advance and for what shaping adds to it. */
  readonly advanceScale: number;
  readonly scale: number;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
  readonly metrics: FontMetrics;
}

/** The circumstances that Chromium's metrics and synthesis depend on. */
export interface FaceUse {
  /** An installed face that `font-family` names: neither a web font nor a fallback. */
  readonly isNamed: boolean;
  readonly isHighDensity: boolean;
}

export function requestOf({ fontWeight, fontStretch, fontStyle }: ComputedStyle): FaceRequest {
  const slope = typeof fontStyle === 'number' ? fontStyle : fontStyle === 'italic' ? ITALIC_SLOPE : 0;
  return { weight: fontWeight, stretch: fontStretch, slope };
}

/** What the face can show: what its rule declares, and for `auto` the range of its axis. */
function rangesOf({ rule, traits }: Face, file: FontFile): Record<keyof FaceRequest, NumberRange> {
  const rangeOf = (trait: keyof FaceRequest, declared: unknown, axis: string): NumberRange =>
    declared === 'auto' && file.axes.has(axis) ? file.traits[trait] : traits[trait];
  return {
    weight: rangeOf('weight', rule?.fontWeight, 'wght'),
    stretch: rangeOf('stretch', rule?.fontStretch, 'wdth'),
    slope: rangeOf('slope', rule?.fontStyle, 'slnt'),
  };
}

/** https://drafts.csswg.org/css-fonts-4/#font-feature-variation-resolution */
function variationsOf(face: Face, file: FontFile, style: ComputedStyle, size: number): FontSetting[] {
  if (file.axes.size === 0) return [];
  const request = requestOf(style);
  const ranges = rangesOf(face, file);
  const within = (trait: keyof FaceRequest): number => clamp(request[trait], ranges[trait].min, ranges[trait].max);
  // 2. Weight, width and style.
  const values = new Map([
    ['wght', within('weight')],
    ['wdth', within('stretch')],
    ['slnt', -within('slope')],
  ]);
  // 6. The descriptor. 9. Optical sizing. 12. The property.
  for (const { tag, value } of face.rule?.fontVariationSettings ?? []) values.set(tag, value);
  if (style.fontOpticalSizing === 'auto' && !values.has('opsz')) values.set('opsz', size);
  for (const { tag, value } of style.fontVariationSettings) values.set(tag, value);
  return [...file.axes].map(([tag, { min, initial, max }]) => ({
    tag,
    value: clamp(values.get(tag) ?? initial, min, max),
  }));
}

/** https://drafts.csswg.org/css-fonts-4/#font-synthesis-intro */
function needsSyntheticBold(face: Face, file: FontFile, style: ComputedStyle, isNamed: boolean): boolean {
  if (style.fontSynthesisWeight === 'none' || style.fontWeight < BOLD_THRESHOLD) return false;
  // Chromium: such a face is emboldened only if it is far too light.
  if (isNamed) return style.fontWeight > face.traits.weight.max + 200;
  const isBoldInside = file.traits.weight.min >= BOLD_THRESHOLD;
  return !isBoldInside && rangesOf(face, file).weight.max < BOLD_THRESHOLD;
}

function needsSyntheticItalic(face: Face, file: FontFile, style: ComputedStyle): boolean {
  if (style.fontSynthesisStyle === 'none' || requestOf(style).slope < ITALIC_SLOPE) return false;
  return file.traits.slope.min <= 0 && rangesOf(face, file).slope.max <= 0;
}

export function sizeFace(
  face: Face,
  file: FontFile,
  style: ComputedStyle,
  wantedSize: number,
  { isNamed, isHighDensity }: FaceUse,
): SizedFace {
  // Chromium: sizes are floored to hundredths.
  const size = Math.fround(Math.floor(Math.fround(Math.fround(clamp(wantedSize, 0, MAX_FONT_SIZE)) * 100)) / 100);
  const typeface = file.instance(variationsOf(face, file, style, size));
  return {
    typeface,
    size,
    advanceScale: advanceScaleOf(typeface, size),
    scale: size / file.unitsPerEm,
    syntheticBold: needsSyntheticBold(face, file, style, isNamed),
    syntheticItalic: needsSyntheticItalic(face, file, style),
    metrics: metricsOf(typeface, size, face.rule, isNamed && isHighDensity),
  };
}
