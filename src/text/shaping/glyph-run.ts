/** One call of HarfBuzz: text of one script and direction, in one typeface. */
import { BoundedCache } from '../../base/bounded-cache.js';
import type { FontSetting } from '../../css/values/computed/font.js';
import { type HarfBuzz, harfBuzz, tagValue } from '../faces/harfbuzz.js';
import type { Typeface } from '../faces/typeface.js';

/** Glyphs in logical order, in font units, so that one run serves every size. */
export interface GlyphRun {
  readonly ids: readonly number[];
  /** For each glyph, the offset of the first character of its cluster. */
  readonly clusters: readonly number[];
  /** Along the line, kerning included. */
  readonly advances: readonly number[];
  /** Two for each glyph: rightwards and upwards. Null if all are 0. */
  readonly offsets: readonly number[] | null;
  /** For each character: `INSIDE_CLUSTER`, `UNSAFE_BREAK` or `SAFE_BREAK` before it. */
  readonly boundaries: readonly number[];
  readonly hasMissingGlyphs: boolean;
}

export const INSIDE_CLUSTER: number = 0;
export const UNSAFE_BREAK: number = 1;
export const SAFE_BREAK: number = 2;

export type RunDirection = 'ltr' | 'rtl' | 'ttb';

export interface RunText {
  readonly text: string;
  /** The characters on either side, where letters join. */
  readonly before: string;
  readonly after: string;
  /** An ISO 15924 code, or the empty string to leave it to HarfBuzz. */
  readonly script: string;
  readonly direction: RunDirection;
  /** The offsets of full-width punctuation to set at half width. */
  readonly halved: readonly number[];
}

const DIRECTIONS = { ltr: 4, rtl: 5, ttb: 6 };
const UNSAFE_TO_BREAK_FLAG = 1;
/** Words in `hb_glyph_info_t` and in `hb_glyph_position_t`. */
const RECORD_WORDS = 5;
const FEATURE_BYTES = 16;
const CACHED_CHARACTERS = 20_000;
/** Longer text seldom comes twice, and what a cache holds for a while costs the garbage collector more than shaping does. */
const LONGEST_CACHED_TEXT = 24;
/** What an entry costs besides its characters, counted in characters. */
const ENTRY_WEIGHT = 16;
const MAX_LANGUAGES = 256;

const runs = new BoundedCache<string, GlyphRun>(CACHED_CHARACTERS);
/** HarfBuzz never frees a language, so later ones go without. */
const languages = new Map<string, number>();
let sharedBuffer: number | undefined;

function languageOf(hb: HarfBuzz, lang: string): number {
  if (!languages.has(lang) && languages.size < MAX_LANGUAGES) {
    const pointer = hb.scratch(64);
    const length = hb.bytes.write(lang || 'en', pointer, 64, 'latin1');
    languages.set(lang, hb.c.hb_language_from_string(pointer, length));
  }
  return languages.get(lang) ?? 0;
}

function readRun(
  hb: HarfBuzz,
  buffer: number,
  { text, before, direction }: RunText,
  { precision, file }: Typeface,
): GlyphRun {
  const count = hb.c.hb_buffer_get_length(buffer);
  const infos = hb.c.hb_buffer_get_glyph_infos(buffer, 0) / 4;
  const positions = hb.c.hb_buffer_get_glyph_positions(buffer, 0) / 4;
  const { words } = hb;
  const ids = new Array<number>(count);
  const clusters = new Array<number>(count);
  const advances = new Array<number>(count);
  const boundaries = new Array<number>(text.length).fill(INSIDE_CLUSTER);
  let offsets: number[] | null = null;
  let hasMissingGlyphs = false;
  for (let glyph = 0; glyph < count; glyph++) {
    const record = (direction === 'rtl' ? count - 1 - glyph : glyph) * RECORD_WORDS;
    const info = infos + record;
    const position = positions + record;
    // A corrupt font can name a glyph that it does not have.
    ids[glyph] = words[info] >>> 0 < file.glyphCount ? words[info] : 0;
    clusters[glyph] = words[info + 2] - before.length;
    boundaries[clusters[glyph]] = words[info + 1] & UNSAFE_TO_BREAK_FLAG ? UNSAFE_BREAK : SAFE_BREAK;
    advances[glyph] = (direction === 'ttb' ? 0 - words[position + 1] : words[position]) / precision;
    hasMissingGlyphs ||= ids[glyph] === 0;
    if (words[position + 2] === 0 && words[position + 3] === 0) continue;
    offsets ??= new Array<number>(count * 2).fill(0);
    offsets[glyph * 2] = words[position + 2] / precision;
    offsets[glyph * 2 + 1] = words[position + 3] / precision;
  }
  return { ids, clusters, advances, offsets, boundaries, hasMissingGlyphs };
}

function withHalvedPunctuation(run: GlyphRun, { halved, direction }: RunText): GlyphRun {
  const offsets = new Set(halved);
  return {
    ...run,
    // Punctuation is halved only next to other punctuation, which a line break would take away.
    boundaries: run.boundaries.map((kind, offset) =>
      kind === SAFE_BREAK && offsets.has(offset) ? UNSAFE_BREAK : kind,
    ),
    // This build of HarfBuzz moves a halved glyph in vertical text, but leaves its advance.
    advances: run.advances.map((advance, glyph) =>
      direction === 'ttb' && offsets.has(run.clusters[glyph]) ? advance / 2 : advance,
    ),
  };
}

/** A typeface with the features and language to shape it with. */
export class RunShaper {
  private readonly key: string;

  constructor(
    readonly typeface: Typeface,
    private readonly features: readonly FontSetting[],
    private readonly lang: string,
  ) {
    this.key = `${typeface.id} ${features.map(({ tag, value }) => tag + value).join()} ${lang.length} ${lang}`;
  }

  /** The glyph of a lone character in horizontal Han text, in the form of the language. */
  localGlyph(character: string): number {
    return this.shape({ text: character, before: '', after: '', script: 'Hani', direction: 'ltr', halved: [] }).ids[0];
  }

  shape(run: RunText): GlyphRun {
    const { text, before, after, script, direction, halved } = run;
    if (halved.length > 0) return withHalvedPunctuation(this.callHarfBuzz(run), run);
    if (text.length > LONGEST_CACHED_TEXT) return this.callHarfBuzz(run);
    const key = `${this.key}${direction}${script}${before.length}${after.length}${before}${after}${text}`;
    return runs.get(key) ?? runs.set(key, this.callHarfBuzz(run), text.length + ENTRY_WEIGHT);
  }

  /** Each as an `hb_feature_t`: tag, value, start and end. */
  private featuresFor({ before, direction, halved }: RunText): number[][] {
    const halfWidth = tagValue(direction === 'ttb' ? 'vhal' : 'halt');
    return [
      ...halved.map((offset) => [halfWidth, 1, before.length + offset, before.length + offset + 1]),
      ...this.features.map(({ tag, value }) => [tagValue(tag), value, 0, -1]),
    ];
  }

  private callHarfBuzz(run: RunText): GlyphRun {
    const features = this.featuresFor(run);
    const hb = harfBuzz();
    const { c } = hb;
    const buffer = (sharedBuffer ??= c.hb_buffer_create());
    c.hb_buffer_clear_contents(buffer);
    c.hb_buffer_set_language(buffer, languageOf(hb, this.lang));
    c.hb_buffer_set_direction(buffer, DIRECTIONS[run.direction]);
    if (run.script) c.hb_buffer_set_script(buffer, tagValue(run.script));

    const whole = run.before + run.text + run.after;
    const featurePointer = hb.scratch(features.length * FEATURE_BYTES + whole.length * 2);
    const textPointer = featurePointer + features.length * FEATURE_BYTES;
    features.forEach((feature, index) => hb.words.set(feature, (featurePointer + index * FEATURE_BYTES) / 4));
    hb.bytes.write(whole, textPointer, 'utf16le');
    c.hb_buffer_add_utf16(buffer, textPointer, whole.length, run.before.length, run.text.length);
    if (!run.script) c.hb_buffer_guess_segment_properties(buffer);
    c.hb_shape(this.typeface.pointer, buffer, featurePointer, features.length);
    return readRun(hb, buffer, run, this.typeface);
  }
}
