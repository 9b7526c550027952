/** https://drafts.csswg.org/css-text-decor-4/#text-decoration-skip-ink-property */
import type { Point, Rect } from '../../base/geometry.js';
import type { NumberRange } from '../../css/descriptors/font-face.js';
import { codePointAt, isCjkIdeographOrSymbol } from '../../text/characters.js';
import { inkBetween } from '../../text/faces/outline.js';
import type { PlacedGlyphs } from '../../text/glyphs.js';
import type { Shape } from '../display-list.js';

/** Chromium: ink that reaches less than this into a line does not interrupt it. */
const TOLERANCE = 0.5;
const MAX_CLEARANCE = 13;
const SYNTHETIC_SLANT = 0.25;

/** Glyphs at their place on the page. */
export interface Ink {
  readonly text: string;
  readonly runs: readonly PlacedGlyphs[];
  readonly origin: Point;
  /** Whether ideographs interrupt lines too. */
  readonly includesCjk: boolean;
}

/** Chromium: with `auto`, lines run through these as through ideographs. */
function isExempt(character: number): boolean {
  const isHangul =
    (character >= 0x1100 && character <= 0x11ff) ||
    (character >= 0x3130 && character <= 0x318f) ||
    (character >= 0xac00 && character <= 0xd7ff);
  return (
    character === 0x2f || character === 0x5c || character === 0x5f || isHangul || isCjkIdeographOrSymbol(character)
  );
}

function interceptsOf({ text, runs, origin, includesCjk }: Ink, top: number, bottom: number): NumberRange[] {
  const intercepts: NumberRange[] = [];
  for (const { face, upright, ids, xs, ys, offsets } of runs) {
    if (upright || face.scale === 0) continue;
    ids.forEach((id, index) => {
      if (!includesCjk && isExempt(codePointAt(text, offsets[index]))) return;
      const baseline = Math.round(origin.y) + ys[index];
      const ink = inkBetween(face.typeface, id, (baseline - bottom) / face.scale, (baseline - top) / face.scale);
      if (!ink) return;
      const x = origin.x + xs[index] + (face.syntheticItalic ? (baseline - (top + bottom) / 2) * SYNTHETIC_SLANT : 0);
      intercepts.push({ min: x + ink.min * face.scale, max: x + ink.max * face.scale });
    });
  }
  return intercepts.sort((a, b) => a.min - b.min);
}

/** The parts of a line's bounds that glyphs leave free, or null if they do not touch it. */
export function areaBetweenGlyphs(ink: Ink, bounds: Rect, thickness: number): Shape | null {
  const intercepts = interceptsOf(ink, bounds.y + TOLERANCE, bounds.y + bounds.height - TOLERANCE);
  if (intercepts.length === 0) return null;
  const clearance = Math.min(thickness, MAX_CLEARANCE);
  const part = (from: number, to: number): string =>
    to > from ? `M${from} ${bounds.y - 2}H${to}v${bounds.height + 4}H${from}Z` : '';
  let data = '';
  let free = bounds.x - 1;
  for (const { min, max } of intercepts) {
    data += part(free, min - clearance);
    free = Math.max(free, max + clearance);
  }
  return { kind: 'path', data: data + part(free, bounds.x + bounds.width + 1), fillRule: 'nonzero' };
}
