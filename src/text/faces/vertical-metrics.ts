/** https://learn.microsoft.com/typography/opentype/spec/vmtx. The build of HarfBuzz in use does not read these tables. */
import { lineMetricsOf } from './measure.js';
import { int16, uint16 } from './sfnt.js';
import type { SizedFace } from './sized-face.js';

function longMetricsCount({ typeface }: SizedFace): number {
  const { tables } = typeface.file;
  return tables.has('vmtx') ? uint16(tables.get('vhea'), 34) : 0;
}

/** Chromium: without vertical metrics, an upright glyph takes up the height of the text. */
function advanceOf(face: SizedFace, glyph: number): number {
  const count = longMetricsCount(face);
  if (count === 0) return face.metrics.ascent + face.metrics.descent;
  return uint16(face.typeface.file.tables.get('vmtx'), Math.min(glyph, count - 1) * 4) * face.scale;
}

/** https://learn.microsoft.com/typography/opentype/spec/vorg */
function declaredOrigin(table: Buffer, glyph: number): number {
  for (let index = 0; index < uint16(table, 6) && uint16(table, 8 + index * 4) <= glyph; index++)
    if (uint16(table, 8 + index * 4) === glyph) return int16(table, 10 + index * 4);
  return int16(table, 4);
}

/** From the top of an upright glyph's advance down to its baseline, in pixels. */
function originOf(face: SizedFace, glyph: number): number {
  const { typeface, scale } = face;
  const count = longMetricsCount(face);
  if (count === 0) return face.metrics.ascent;
  const origins = typeface.file.tables.get('VORG');
  if (origins) return declaredOrigin(origins, glyph) * scale;
  const topBearing = int16(typeface.file.tables.get('vmtx'), glyph < count ? glyph * 4 + 2 : (count + glyph) * 2);
  return (topBearing + typeface.extentsOf(glyph).top) * scale;
}

/** The advance in pixels of an upright glyph, to which HarfBuzz gave `shaped` units on the assumption of one em. */
export function uprightAdvance(face: SizedFace, glyph: number, shaped: number): number {
  return advanceOf(face, glyph) + (shaped - face.typeface.file.unitsPerEm) * face.scale;
}

/** How far down its baseline lies, where HarfBuzz moved it up by `shaped` units on the assumption of the ascender. */
export function uprightBaseline(face: SizedFace, glyph: number, shaped: number): number {
  return originOf(face, glyph) - (shaped + lineMetricsOf(face.typeface.file.tables)[0]) * face.scale;
}
