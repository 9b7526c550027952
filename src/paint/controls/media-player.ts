/** The controls of a player that has nothing to play. With scripting off, Chromium shows them on every `<video>`. */
import { BLACK, type Color, rgb, WHITE } from '../../base/color.js';
import type { Point, Rect } from '../../base/geometry.js';
import type { Page } from '../../boxes/box.js';
import { deriveStyle, INITIAL_STYLE } from '../../style/derive.js';
import { type DisplayListBuilder, rectShape } from '../builder.js';
import type { GradientPaint } from '../display-list.js';
import { translation } from '../matrix.js';
import { paintShapedText } from '../text/paint-text.js';
import { rounded } from './paint-control.js';

/** Paths around the origin. */
const PLAY = 'M-3-6l9 6l-9 6z';
const VOLUME = 'M-7.5-2.5h3.3l4.2-4.2v13.4l-4.2-4.2h-3.3zM1.7-3.3a3.7 3.7 0 0 1 0 6.6z';
const FULL_SCREEN = 'M-6-2v-4h4v2h-2v2zM6-2v-4h-4v2h2v2zM-6 2v4h4v-2h-2v-2zM6 2v4h-4v-2h2v-2z';
const MENU = [-5, 0, 5].map((y) => `M-1.7 ${y}a1.7 1.7 0 0 0 3.4 0a1.7 1.7 0 0 0-3.4 0z`).join('');

const SCRIM_HEIGHT = 112;
const SCRIM_STOPS = 16;
const TIMELINE_THICKNESS = 4;
/** A player narrower than this has room for nothing but its timeline. */
const MIN_WIDTH_FOR_BUTTONS = 250;

function paintIcon(list: DisplayListBuilder, data: string, { x, y }: Point, color: Color): void {
  list.fill({ kind: 'path', data, fillRule: 'nonzero', transform: translation(x, y) }, color);
}

function paintTime(list: DisplayListBuilder, text: string, baseline: Point, color: Color, page: Page): void {
  const style = deriveStyle(INITIAL_STYLE, { fontFamily: [{ name: 'sans-serif', generic: true }], fontSize: 14 });
  paintShapedText(list, page.fonts.fontFor(style).shape(text), baseline, color);
}

function paintTimeline(list: DisplayListBuilder, left: number, right: number, middle: number, color: Color): void {
  const rect = { x: left, y: middle - TIMELINE_THICKNESS / 2, width: right - left, height: TIMELINE_THICKNESS };
  if (rect.width > 0) list.fill(rounded(rect, Infinity), color);
}

/** Eases from nothing to black at `bottom`. */
function scrimAbove(bottom: number): GradientPaint {
  const stops = Array.from({ length: SCRIM_STOPS + 1 }, (_, index) => {
    const offset = index / SCRIM_STOPS;
    return { offset, color: { ...BLACK, alpha: offset * offset * (3 - 2 * offset) } };
  });
  const geometry = { kind: 'linear', from: { x: 0, y: bottom - SCRIM_HEIGHT }, to: { x: 0, y: bottom } } as const;
  return { kind: 'gradient', geometry, stops, transform: null };
}

export function paintVideoPlayer(list: DisplayListBuilder, rect: Rect, page: Page): void {
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  const dimmed = { ...WHITE, alpha: 0.3 };
  list.fillRect(rect, rgb(51, 51, 51));
  list.fillRect(rect, scrimAbove(bottom));
  list.clip(rectShape(rect), () => {
    paintTimeline(list, rect.x + 16, right - 16, bottom - 22, dimmed);
    if (rect.width < MIN_WIDTH_FOR_BUTTONS) return;
    const y = bottom - 48;
    paintIcon(list, PLAY, { x: rect.x + 24, y }, dimmed);
    paintTime(list, '0:00', { x: rect.x + 48, y: y + 5 }, WHITE, page);
    [MENU, FULL_SCREEN, VOLUME].forEach((icon, index) =>
      paintIcon(list, icon, { x: right - 24 - 48 * index, y }, dimmed),
    );
  });
}

export function paintAudioPlayer(list: DisplayListBuilder, rect: Rect, page: Page): void {
  const right = rect.x + rect.width;
  const y = rect.y + Math.round(rect.height / 2);
  const dimmed = { ...BLACK, alpha: 0.3 };
  list.fill(rounded(rect, Infinity), rgb(241, 243, 244));
  paintIcon(list, PLAY, { x: rect.x + 26, y }, dimmed);
  if (rect.width < MIN_WIDTH_FOR_BUTTONS) return;
  paintTime(list, '0:00 / 0:00', { x: rect.x + 47, y: y + 5 }, { ...BLACK, alpha: 0.87 }, page);
  paintTimeline(list, rect.x + 129, right - 90, y, { ...BLACK, alpha: 0.2 });
  paintIcon(list, VOLUME, { x: right - 58, y }, dimmed);
  paintIcon(list, MENU, { x: right - 26, y }, BLACK);
}
