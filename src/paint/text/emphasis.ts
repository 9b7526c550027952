/** https://drafts.csswg.org/css-text-decor-3/#emphasis-marks */
import type { TextFragment } from '../../layout/fragment.js';
import { emphasisMarkOf } from '../../text/emphasis.js';
import { type PlacedGlyphs, placeGlyphs } from '../../text/glyphs.js';
import { nextGraphemeBoundary } from '../../text/graphemes.js';

/** Separators, control characters and punctuation take no mark, except for these symbols. */
const UNMARKED = /^(?![#%&@§¶‰‱⁊⁋⁓〽])[\p{Z}\p{C}\p{P}]/u;

/** The middle of the whole pixels that the first glyph covers. */
function inkCenterOf({ face, ids }: PlacedGlyphs): number {
  const { left, right } = face.typeface.extentsOf(ids[0]);
  return (Math.floor(left * face.scale) + Math.ceil(right * face.scale)) / 2;
}

/** A mark centred over or under each character, placed as the glyphs of the text are. */
export function emphasisGlyphs({ style, shaped, parent }: TextFragment): PlacedGlyphs[] {
  const mark = emphasisMarkOf(style, parent.page.fonts);
  const glyphs = mark && placeGlyphs(mark.shaped).at(0);
  if (!mark || !glyphs || glyphs.ids.length === 0) return [];
  const { emAscent, emDescent } = shaped.font.metrics;
  const { metrics } = glyphs.face;
  const y =
    mark.side === 'over'
      ? -Math.ceil(emAscent) - Math.ceil(metrics.emDescent)
      : Math.ceil(emDescent + metrics.emAscent);
  const markCenter = glyphs.upright ? mark.shaped.width / 2 - glyphs.xs[0] : inkCenterOf(glyphs);
  const xs: number[] = [];
  const offsets: number[] = [];
  for (let offset = shaped.start, next; offset < shaped.end; offset = next) {
    next = Math.min(shaped.end, nextGraphemeBoundary(shaped.text, offset));
    if (UNMARKED.test(shaped.text.slice(offset, next))) continue;
    const center = (shaped.positionOf(offset) + shaped.positionOf(next)) / 2;
    xs.push((shaped.rtl ? shaped.width - center : center) - style.letterSpacing / 2 - markCenter);
    offsets.push(offset);
  }
  return [{ ...glyphs, ids: xs.map(() => glyphs.ids[0]), xs, ys: xs.map(() => y + glyphs.ys[0]), offsets }];
}
