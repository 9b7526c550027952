import { BoundedCache } from '../../base/bounded-cache.js';
import type { FontSetting } from '../../css/values/computed/font.js';
import { axesOf, type FaceNames, type FaceTraits, namesOf, traitsOf, type VariationAxis } from './description.js';
import { type Tables, tagAt, uint16 } from './sfnt.js';
import { Typeface } from './typeface.js';

/** The tables that every font needs, with their least sizes. */
const REQUIRED_TABLES = { head: 54, hhea: 36, maxp: 6, hmtx: 2, cmap: 4 };
const GLYPH_TABLES = ['glyf', 'CFF ', 'CFF2', 'CBDT', 'sbix'];
const MAX_INSTANCES = 32;

function featureTagsOf(table: Buffer | undefined): string[] {
  const list = uint16(table, 6);
  if (!table || list === 0) return [];
  return Array.from({ length: uint16(table, list) }, (_, index) => tagAt(table, list + 2 + index * 6));
}

/** One font, as the tables of its file. It outlives a render, and so do its instances. */
export class FontFile {
  readonly unitsPerEm: number;
  readonly glyphCount: number;
  /** Bytes in its tables. */
  readonly size: number = 0;
  readonly traits: FaceTraits;
  readonly axes: ReadonlyMap<string, VariationAxis>;
  readonly hasColorGlyphs: boolean;
  private readonly instances: BoundedCache<string, Typeface> = new BoundedCache(MAX_INSTANCES);
  private features: ReadonlySet<string> | null = null;
  private cachedNames: FaceNames | null = null;

  /** Throws an `Error` that says why the tables are no font. */
  constructor(readonly tables: Tables) {
    for (const [tag, length] of Object.entries(REQUIRED_TABLES))
      if ((tables.get(tag)?.length ?? 0) < length) throw new Error(`its '${tag}' table is missing or truncated`);
    this.unitsPerEm = uint16(tables.get('head'), 18);
    this.glyphCount = uint16(tables.get('maxp'), 4);
    if (this.unitsPerEm < 16 || this.unitsPerEm > 16384) throw new Error(`its 'head' table is corrupt`);
    if (this.glyphCount === 0 || !GLYPH_TABLES.some((tag) => tables.has(tag))) throw new Error('it has no glyphs');
    if (tables.has('glyf') && !tables.has('loca')) throw new Error(`its 'loca' table is missing`);
    for (const table of tables.values()) this.size += table.length;
    this.traits = traitsOf(tables);
    this.axes = axesOf(tables);
    this.hasColorGlyphs = tables.has('COLR') || tables.has('CBDT') || tables.has('sbix');
  }

  get names(): FaceNames {
    return (this.cachedNames ??= namesOf(this.tables));
  }

  /** Whether it has this OpenType feature, for any script. */
  hasFeature(tag: string): boolean {
    this.features ??= new Set(['GSUB', 'GPOS'].flatMap((table) => featureTagsOf(this.tables.get(table))));
    return this.features.has(tag);
  }

  /** The font at a value for each of its axes. */
  instance(variations: readonly FontSetting[] = []): Typeface {
    const key = variations.map(({ value }) => value).join();
    return this.instances.get(key) ?? this.instances.set(key, new Typeface(this, variations));
  }
}
