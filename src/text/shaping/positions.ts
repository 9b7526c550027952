/** From glyph runs in font units to places along the line in pixels. */
import { codePointAt, isIgnorable, isWordSeparator } from '../characters.js';
import { uprightAdvance } from '../faces/vertical-metrics.js';
import { INSIDE_CLUSTER } from './glyph-run.js';
import { isCursive } from './scripts.js';
import type { PlacedRun } from './shaper.js';

/** https://drafts.csswg.org/css-text-3/#spacing */
export interface Spacing {
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

/** The index of the first glyph whose cluster starts at or after an offset in the text. */
export function firstGlyphFrom({ run: { clusters }, origin }: PlacedRun, offset: number): number {
  let low = 0;
  let high = clusters.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (clusters[middle] < offset - origin) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function glyphAdvance({ face, run, upright }: PlacedRun, glyph: number): number {
  const advance = run.advances[glyph];
  if (advance === 0) return 0;
  if (upright) return uprightAdvance(face, run.ids[glyph], advance);
  if (face.scale === face.advanceScale) return advance * face.scale;
  const own = face.typeface.advanceOf(run.ids[glyph]);
  return own * face.advanceScale + (advance - own) * face.scale;
}

function spacingAfter(character: number, script: string, { letterSpacing, wordSpacing }: Spacing): number {
  if (isWordSeparator(character)) return letterSpacing + wordSpacing;
  return isCursive(script) || isIgnorable(character) ? 0 : letterSpacing;
}

/** The advance up to each offset from `start` to `end`. The first character of a cluster takes all of its advance. */
export function positionsOf(runs: readonly PlacedRun[], text: string, spacing: Spacing): number[] {
  const isSpaced = spacing.letterSpacing !== 0 || spacing.wordSpacing !== 0;
  const positions = [0];
  let position = 0;
  for (const placed of runs) {
    const { run, origin, start, end, script } = placed;
    const { clusters, boundaries } = run;
    let glyph = start === origin ? 0 : firstGlyphFrom(placed, start);
    for (let offset = start; offset < end; offset++) {
      while (glyph < clusters.length && clusters[glyph] === offset - origin) position += glyphAdvance(placed, glyph++);
      if (isSpaced && boundaries[offset - origin] !== INSIDE_CLUSTER)
        position += spacingAfter(codePointAt(text, offset), script, spacing);
      positions.push(position);
    }
  }
  return positions;
}
