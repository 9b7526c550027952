/** Form controls as Chromium's own theme draws them. */
import { type Color, rgb } from '../../base/color.js';
import { insetRect, type Rect } from '../../base/geometry.js';
import type { ControlAppearance } from '../../boxes/control-appearance.js';
import type { BoxFragment } from '../../layout/fragment.js';
import { type DisplayListBuilder, rectShape } from '../builder.js';
import type { RectShape } from '../display-list.js';
import { allSides, inflateRect } from '../rects.js';
import { snapRect } from '../snap.js';
import { type Palette, paletteOf } from './palette.js';

const CORNER_RADIUS = 2;
const TRACK_THICKNESS = 8;
const THUMB_SIZE = 16;
const ARROW_BOX_WIDTH = 15;
const ARROW_WIDTH = 8;

const METER_COLORS: Readonly<Partial<Record<ControlAppearance['kind'], Color>>> = {
  'meter-optimal': rgb(16, 124, 16),
  'meter-suboptimal': rgb(255, 185, 0),
  'meter-bad': rgb(216, 59, 1),
};

/** A control at its place, with its colours. */
interface Face {
  readonly list: DisplayListBuilder;
  readonly rect: Rect;
  readonly palette: Palette;
  readonly zoom: number;
  readonly isRtl: boolean;
}

export function paintControl(list: DisplayListBuilder, fragment: BoxFragment, borderBox: Rect): void {
  const rect = snapRect(borderBox);
  const { style, box } = fragment;
  if (box.control === null || rect.width <= 0 || rect.height <= 0) return;
  const { kind, isDisabled, value } = box.control;
  const palette = paletteOf(style, isDisabled, value !== 0 || kind.startsWith('slider'));
  const face = { list, rect, palette, zoom: style.effectiveZoom, isRtl: style.direction === 'rtl' };
  switch (kind) {
    case 'button':
      return paintButton(face);
    case 'text-field':
      return paintField(face);
    case 'menu-list':
      paintField(face);
      return paintArrow(face, fragment);
    case 'styled-menu-list':
      return paintArrow(face, fragment);
    case 'checkbox':
    case 'radio':
      return paintToggle(face, kind, value === 1);
    case 'slider-track':
      return paintSliderTrack(face, value ?? 0);
    case 'slider-thumb':
      return list.fill(rounded(inflateRect(rect, -0.5), Infinity), palette.slider);
    case 'progress':
      return paintProgress(face, value);
    default:
      return paintMeter(face, value ?? 0, METER_COLORS[kind] ?? palette.accent);
  }
}

export function rounded(rect: Rect, radius: number): RectShape {
  const fitted = Math.min(radius, rect.width / 2, rect.height / 2);
  const corner = { x: fitted, y: fitted };
  return rectShape(rect, fitted > 0 ? [corner, corner, corner, corner] : null);
}

function fillBase({ list, palette }: Face, shape: RectShape, color: Color): void {
  if (palette.underlay !== null) list.fill(shape, palette.underlay);
  list.fill(shape, color);
}

function paintButton(face: Face): void {
  const width = Math.max(1, Math.floor(face.zoom));
  const shape = rounded(inflateRect(face.rect, -width / 2), CORNER_RADIUS * face.zoom);
  fillBase(face, shape, face.palette.buttonFill);
  face.list.stroke(shape, face.palette.buttonBorder, { width });
}

/** Chromium draws this rounded frame without anti-aliasing, which leaves out just the corner pixels. */
function paintField(face: Face): void {
  const { list, rect, palette } = face;
  const thickness = Math.max(1, Math.floor(face.zoom));
  const inner = insetRect(rect, allSides(thickness));
  fillBase(face, rectShape(inner), palette.background);
  const across = [rect.y, inner.y + inner.height].map((y) => ({ ...inner, y, height: thickness }));
  const down = [rect.x, inner.x + inner.width].map((x) => ({ ...inner, x, width: thickness }));
  for (const side of [...across, ...down]) {
    if (palette.border.alpha < 1) fillBase(face, rectShape(side), palette.background);
    list.fillRect(side, palette.border);
  }
}

function paintArrow({ list, rect, zoom, isRtl }: Face, { border, style }: BoxFragment): void {
  const width = Math.floor(ARROW_WIDTH * zoom);
  const height = Math.floor(width / 2);
  const center = isRtl
    ? rect.x + border.left + (ARROW_BOX_WIDTH * zoom) / 2
    : rect.x + rect.width - border.right - (ARROW_BOX_WIDTH * zoom) / 2;
  const x = Math.floor(center - width / 2);
  const y = rect.y + Math.floor(rect.height / 2) - Math.floor(height / 2);
  const data = `M${x} ${y}l${width / 2} ${height}l${width / 2} ${-height}`;
  list.stroke({ kind: 'path', data, fillRule: 'nonzero' }, style.color, { width: 2 });
}

function paintToggle(face: Face, kind: 'checkbox' | 'radio', isChecked: boolean): void {
  const { list, rect, palette } = face;
  const size = Math.min(rect.width, rect.height);
  const x = rect.x + (rect.width - size) / 2;
  const y = rect.y + (rect.height - size) / 2;
  const square = { x, y, width: size, height: size };
  if (size <= 2) return list.fillRect(square, palette.border);
  const radius = kind === 'radio' ? Infinity : CORNER_RADIUS * face.zoom;
  fillBase(face, rounded(inflateRect(square, -0.2), radius), palette.background);
  if (kind === 'radio' || !isChecked)
    list.stroke(rounded(inflateRect(square, -0.5), radius), isChecked ? palette.accent : palette.border, { width: 1 });
  if (!isChecked) return;
  list.fill(rounded(inflateRect(square, kind === 'radio' ? -0.2 * size : 0), radius), palette.accent);
  if (kind === 'radio') return;
  const data = `M${x + 0.2 * size} ${y + 0.5 * size}l${0.2 * size} ${0.2 * size}L${x + 0.8 * size} ${y + 0.2 * size}`;
  list.stroke({ kind: 'path', data, fillRule: 'nonzero' }, palette.background, { width: 0.16 * size });
}

function centeredBand(rect: Rect, thickness: number): Rect {
  const height = Math.min(thickness, rect.height);
  return { x: rect.x, y: rect.y + (rect.height - height) / 2, width: rect.width, height };
}

/** A rounded track, filled over `length` from its inline start. */
function paintTrack(face: Face, track: Rect, length: number, color: Color): void {
  const { list, palette, isRtl } = face;
  const shape = rounded(track, Infinity);
  const value = { ...track, x: track.x + (isRtl ? track.width - length : 0), width: length };
  list.fill(shape, palette.fill);
  list.clip(shape, () => list.fillRect(value, color));
  list.stroke(rounded(inflateRect(track, -0.5), Infinity), palette.trackBorder, { width: 1 });
}

function paintSliderTrack(face: Face, position: number): void {
  const { rect, palette, zoom } = face;
  const track = { ...centeredBand(rect, TRACK_THICKNESS * zoom), x: rect.x + 1, width: rect.width - 2 };
  const length = Math.round(position * (rect.width - THUMB_SIZE * zoom)) + (THUMB_SIZE * zoom) / 2;
  paintTrack(face, track, length, palette.slider);
}

function paintMeter({ list, rect, palette, isRtl }: Face, value: number, color: Color): void {
  const track = snapRect(centeredBand(rect, rect.height / 2));
  const inner = insetRect(track, allSides(1));
  const width = inner.width * value;
  list.fill(rounded(track, Infinity), palette.fill);
  list.fill(
    { kind: 'ring', outer: rounded(track, Infinity), inner: rounded(inner, Infinity) },
    { ...palette.border, alpha: 0.3 },
  );
  const bar = snapRect({ ...inner, x: inner.x + (isRtl ? inner.width - width : 0), width });
  list.clip(rounded(inner, Infinity), () => list.fillRect(bar, color));
}

function paintProgress(face: Face, value: number | null): void {
  const { rect, palette } = face;
  const track = centeredBand(rect, rect.height / 2);
  // A bar without a value moves for ever; a still picture shows it where it starts.
  const length = Math.floor(rect.width * (value ?? 0.2));
  paintTrack(face, track, value ? Math.max(2, length) : length, palette.accent);
}
