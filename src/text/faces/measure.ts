/** The metrics of a face at a size, as Chromium derives them on Linux. */
import { BoundedCache } from '../../base/bounded-cache.js';
import { roundToLayoutUnit } from '../../base/layout-unit.js';
import type { FontFaceRule } from '../../css/descriptors/font-face.js';
import type { FontMetrics } from '../font-metrics.js';
import { int16, type Tables, uint16 } from './sfnt.js';
import type { Typeface } from './typeface.js';

const USE_TYPO_METRICS = 0x80;

const measured = new BoundedCache<string, FontMetrics>(2048);

/** Ascent, descent and line gap in font units, all positive. */
export function lineMetricsOf(tables: Tables): readonly [number, number, number] {
  const os2 = tables.get('OS/2');
  const hhea = tables.get('hhea');
  const typographic = [int16(os2, 68), -int16(os2, 70), int16(os2, 72)] as const;
  if (uint16(os2, 62) & USE_TYPO_METRICS) return typographic;
  if (int16(hhea, 4) !== 0 || int16(hhea, 6) !== 0) return [int16(hhea, 4), -int16(hhea, 6), int16(hhea, 8)];
  return typographic[0] !== 0 || typographic[1] !== 0 ? typographic : [uint16(os2, 74), uint16(os2, 76), 0];
}

/** The part of the em box above the baseline, from 0 to 1. */
function emAscentShare(tables: Tables, ascent: number, descent: number): number {
  const typoAscent = int16(tables.get('OS/2'), 68);
  const typoDescent = -int16(tables.get('OS/2'), 70);
  if (typoAscent > 0 && typoDescent >= 0) return typoAscent / (typoAscent + typoDescent);
  return ascent + descent > 0 ? ascent / (ascent + descent) : 1;
}

/** A height from the `OS/2` table, or else that of a letter; 0 if there is neither. */
function letterHeight(typeface: Typeface, scale: number, field: number, tag: string, letter: string): number {
  const os2 = typeface.file.tables.get('OS/2');
  const declared = uint16(os2, 0) >= 2 ? int16(os2, field) : 0;
  if (declared !== 0) return Math.fround((declared + typeface.metricDelta(tag)) * scale);
  const glyph = typeface.glyphFor(letter.charCodeAt(0));
  return glyph === 0 ? 0 : roundToLayoutUnit(typeface.extentsOf(glyph).top * scale);
}

/** Pixels per font unit of an advance. Skia scales glyphs to a size in whole 64ths of a pixel. */
export function advanceScaleOf(typeface: Typeface, size: number): number {
  return Math.round((Math.floor(size * 64) * 65536) / typeface.file.unitsPerEm) / (65536 * 64);
}

/**
 * Chromium: on a high-density screen, where the descent of a font that was matched by name is rounded down, it takes a
 * pixel from the ascent so that descenders are not clipped.
 */
function roundedExtent(ascent: number, descent: number, protectsDescent: boolean): readonly [number, number] {
  const moved = protectsDescent && Math.round(descent) < descent && Math.round(ascent) >= 1 ? 1 : 0;
  return [Math.round(ascent) - moved, Math.round(descent) + moved];
}

function measureFace(
  typeface: Typeface,
  size: number,
  rule: FontFaceRule | null,
  protectsDescent: boolean,
): FontMetrics {
  const { tables, unitsPerEm } = typeface.file;
  const scale = Math.fround(size / unitsPerEm);
  const pixels = (units: number): number => Math.fround(units * scale);
  const overridden = (override: number | 'normal' | undefined, units: number, tag: string): number =>
    typeof override === 'number' ? Math.fround(override * size) : pixels(units + typeface.metricDelta(tag));
  const widthOf = (character: string): number => {
    const glyph = typeface.glyphFor(character.charCodeAt(0));
    return glyph === 0 ? 0 : typeface.advanceOf(glyph) * advanceScaleOf(typeface, size);
  };

  const line = lineMetricsOf(tables);
  const [ascent, descent] = roundedExtent(
    overridden(rule?.ascentOverride, line[0], 'hasc'),
    overridden(rule?.descentOverride, line[1], 'hdsc'),
    protectsDescent,
  );
  const lineGap = overridden(rule?.lineGapOverride, line[2], 'hlgp');
  const emAscent = roundToLayoutUnit(size * emAscentShare(tables, ascent, descent));
  const head = tables.get('head');
  const post = tables.get('post');
  return {
    ascent,
    descent,
    lineGap,
    lineSpacing: ascent + descent + Math.round(lineGap),
    xHeight: letterHeight(typeface, scale, 86, 'xhgt', 'x') || pixels(line[0]),
    capHeight: letterHeight(typeface, scale, 88, 'cpht', 'H') || pixels(line[0]),
    emAscent,
    emDescent: roundToLayoutUnit(size) - emAscent,
    spaceWidth: widthOf(' '),
    zeroWidth: typeface.glyphFor(0x30) === 0 ? size / 2 : widthOf('0'),
    averageCharWidth: pixels(int16(tables.get('OS/2'), 2)),
    maxCharWidth: pixels(int16(head, 40) - int16(head, 36)),
    underlinePosition: post ? -pixels(int16(post, 8) + typeface.metricDelta('undo')) : null,
    underlineThickness: post ? pixels(int16(post, 10) + typeface.metricDelta('unds')) : null,
  };
}

export function metricsOf(
  typeface: Typeface,
  size: number,
  rule: FontFaceRule | null,
  protectsDescent: boolean,
): FontMetrics {
  const overrides = rule ? `${rule.ascentOverride} ${rule.descentOverride} ${rule.lineGapOverride}` : '';
  const key = `${typeface.id} ${size} ${protectsDescent} ${overrides}`;
  return measured.get(key) ?? measured.set(key, measureFace(typeface, size, rule, protectsDescent));
}
