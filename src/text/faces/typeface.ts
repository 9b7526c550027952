import type { FontSetting } from '../../css/values/computed/font.js';
import type { FontFile } from './font-file.js';
import { harfBuzz, tagValue } from './harfbuzz.js';
import { writeSfnt } from './sfnt.js';

/** The ink of a glyph in font units, with y upwards. */
export interface GlyphExtents {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

const VARIABLE_PRECISION = 256;
const MEMORY_MODE_WRITABLE = 2;

const faces = new WeakMap<FontFile, number>();
/** HarfBuzz's objects live in its own memory, and are freed once ours are collected. */
const owners = new FinalizationRegistry<() => void>((free) => free());

function releaseFace(face: number, data: number): () => void {
  return () => {
    harfBuzz().c.hb_face_destroy(face);
    harfBuzz().c.free(data);
  };
}

function releaseFont(font: number): () => void {
  return () => harfBuzz().c.hb_font_destroy(font);
}

function faceOf(file: FontFile): number {
  const known = faces.get(file);
  if (known !== undefined) return known;
  const hb = harfBuzz();
  const { byteOffset: data, length } = writeSfnt(file.tables, (size) => {
    const pointer = hb.allocate(size);
    return hb.bytes.subarray(pointer, pointer + size).fill(0);
  });
  const blob = hb.c.hb_blob_create(data, length, MEMORY_MODE_WRITABLE, 0, 0);
  const face = hb.c.hb_face_create(blob, 0);
  hb.c.hb_blob_destroy(blob);
  faces.set(file, face);
  owners.register(file, releaseFace(face, data));
  return face;
}

let typefaceCount = 0;

/** A font at fixed values of its variation axes, measured in font units. */
export class Typeface {
  /** Tells it from every other in this thread. */
  readonly id: number = ++typefaceCount;
  /** Its `hb_font_t`. */
  readonly pointer: number;
  /** HarfBuzz's integers count this many to the font unit: the kerning of a variable font has fractions. */
  readonly precision: number;
  private readonly advances: Int32Array;

  constructor(
    readonly file: FontFile,
    readonly variations: readonly FontSetting[],
  ) {
    const hb = harfBuzz();
    this.pointer = hb.c.hb_font_create(faceOf(file));
    owners.register(this, releaseFont(this.pointer));
    this.advances = new Int32Array(file.glyphCount).fill(-1);
    this.precision = variations.length === 0 ? 1 : VARIABLE_PRECISION;
    if (variations.length === 0) return;
    hb.c.hb_font_set_scale(this.pointer, file.unitsPerEm * this.precision, file.unitsPerEm * this.precision);
    const settings = hb.scratch(variations.length * 8);
    variations.forEach(({ tag, value }, index) => {
      hb.words[settings / 4 + index * 2] = tagValue(tag);
      hb.floats[settings / 4 + index * 2 + 1] = value;
    });
    hb.c.hb_font_set_variations(this.pointer, settings, variations.length);
  }

  /** The glyph for a character, or 0 if it has none. */
  glyphFor(codePoint: number): number {
    const hb = harfBuzz();
    const result = hb.scratch(4);
    return hb.c.hb_font_get_nominal_glyph(this.pointer, codePoint, result) ? hb.words[result / 4] : 0;
  }

  /** The advance of a glyph before kerning. */
  advanceOf(glyph: number): number {
    if (glyph >= this.advances.length) return 0;
    if (this.advances[glyph] < 0) this.advances[glyph] = harfBuzz().c.hb_font_get_glyph_h_advance(this.pointer, glyph);
    return this.advances[glyph] / this.precision;
  }

  extentsOf(glyph: number): GlyphExtents {
    const hb = harfBuzz();
    const result = hb.scratch(16);
    if (!hb.c.hb_font_get_glyph_extents(this.pointer, glyph, result)) return { left: 0, right: 0, top: 0, bottom: 0 };
    const [left, top, width, height] = [0, 1, 2, 3].map((field) => hb.words[result / 4 + field] / this.precision);
    return { left, right: left + width, top, bottom: top + height };
  }

  /** How far the variations move a metric, by its tag in https://learn.microsoft.com/typography/opentype/spec/mvar */
  metricDelta(tag: string): number {
    return this.variations.length === 0 ? 0 : harfBuzz().c.hb_ot_metrics_get_variation(this.pointer, tagValue(tag));
  }
}
