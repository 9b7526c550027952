/** Where each glyph of shaped text stands. */
import type { SizedFace } from './faces/sized-face.js';
import { uprightBaseline } from './faces/vertical-metrics.js';
import type { ShapedText } from './shaped-text.js';
import { INSIDE_CLUSTER } from './shaping/glyph-run.js';
import { firstGlyphFrom, glyphAdvance } from './shaping/positions.js';
import type { PlacedRun } from './shaping/shaper.js';

/**
 * Glyphs of one face, from the line-left end of the text on its alphabetic baseline: x runs along the line and y
 * towards its underside. The origin of an upright glyph is that of the glyph turned a quarter against the line.
 */
export interface PlacedGlyphs {
  readonly face: SizedFace;
  readonly upright: boolean;
  readonly ids: readonly number[];
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** For each glyph, the offset in the text of its cluster. */
  readonly offsets: readonly number[];
}

function clusterEnd({ run, origin }: PlacedRun, start: number): number {
  let end = start + 1;
  while (run.boundaries[end - origin] === INSIDE_CLUSTER) end++;
  return end;
}

/** The line-left edge of the cluster that starts at `offset`. */
function clusterLeft(shaped: ShapedText, placed: PlacedRun, offset: number): number {
  if (shaped.rtl) return shaped.widthOf(Math.min(clusterEnd(placed, offset), shaped.end), shaped.end);
  return offset === shaped.start ? shaped.inset : shaped.positionOf(offset);
}

function placeRun(shaped: ShapedText, placed: PlacedRun): PlacedGlyphs {
  const { face, run, origin, upright } = placed;
  const first = firstGlyphFrom(placed, placed.start);
  const count = firstGlyphFrom(placed, placed.end) - first;
  const ids: number[] = [];
  const xs: number[] = [];
  const ys: number[] = [];
  const offsets: number[] = [];
  const { ascent, descent } = shaped.font.metrics;
  const centralBaseline = (descent - ascent) / 2;
  let pen = 0;
  for (let index = 0; index < count; index++) {
    const glyph = first + (shaped.rtl && !upright ? count - 1 - index : index);
    const offset = origin + run.clusters[glyph];
    if (index === 0 || offset !== offsets[index - 1]) pen = clusterLeft(shaped, placed, offset);
    const right = run.offsets ? run.offsets[glyph * 2] * face.scale : 0;
    const up = run.offsets ? run.offsets[glyph * 2 + 1] : 0;
    ids.push(run.ids[glyph]);
    offsets.push(offset);
    xs.push(pen + (upright ? uprightBaseline(face, run.ids[glyph], up) : right));
    ys.push(upright ? centralBaseline - right : -up * face.scale);
    pen += glyphAdvance(placed, glyph);
  }
  return { face, upright, ids, xs, ys, offsets };
}

/** The glyphs of each run, from left to right. */
export function placeGlyphs(shaped: ShapedText): PlacedGlyphs[] {
  const runs = shaped.runs().map((run) => placeRun(shaped, run));
  return shaped.rtl ? runs.reverse() : runs;
}
