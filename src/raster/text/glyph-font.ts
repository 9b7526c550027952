/**
 * The canvas draws characters, not glyphs. So it is given a copy of each font that has no layout tables, and in which
 * a private-use character stands for each glyph. Whatever HarfBuzz chose is then drawn by Skia's own rasteriser.
 */
import type { FontKey } from '@napi-rs/canvas';
import { BoundedCache } from '../../base/bounded-cache.js';
import type { FontFile } from '../../text/faces/font-file.js';
import { writeSfnt } from '../../text/faces/sfnt.js';
import { canvasModule } from '../canvas.js';

const FIRST_CODE_POINT = 0xf0000;
const LAYOUT_TABLES = ['GSUB', 'GPOS', 'GDEF', 'kern', 'kerx', 'morx', 'mort', 'trak', 'DSIG'];
const REGISTERED_BYTES = 96 * 2 ** 20;
/** So that tiny fonts, too, are bounded in number. */
const LEAST_WEIGHT = 2 ** 19;

/** The canvas's fonts are shared by all threads of the process, and by every copy of this module. */
const NAME_PREFIX = `platen${Math.random().toString(36).slice(2)}x`;
let nameCount = 0;

const registered = new BoundedCache<FontFile, { readonly name: string; readonly key: FontKey | null }>(
  REGISTERED_BYTES,
  ({ key }) => key && canvasModule().GlobalFonts.remove(key),
);

/** https://learn.microsoft.com/typography/opentype/spec/cmap#format-12-segmented-coverage */
function glyphMap(glyphCount: number): Buffer {
  const table = Buffer.alloc(40);
  table.writeUInt16BE(1, 2); // numTables
  table.writeUInt16BE(3, 4); // platformID: Windows
  table.writeUInt16BE(10, 6); // encodingID: all of Unicode
  table.writeUInt32BE(12, 8); // subtableOffset
  table.writeUInt16BE(12, 12); // format
  table.writeUInt32BE(28, 16); // length
  table.writeUInt32BE(1, 24); // numGroups
  table.writeUInt32BE(FIRST_CODE_POINT, 28); // startCharCode, for glyph 0
  table.writeUInt32BE(FIRST_CODE_POINT + glyphCount - 1, 32); // endCharCode
  return table;
}

/** The character that draws a glyph. */
export function glyphCharacter(glyph: number): string {
  return String.fromCodePoint(FIRST_CODE_POINT + glyph);
}

/** The family name under which the canvas knows the font, or null if it cannot read it. */
export function glyphFontName(file: FontFile): string | null {
  let font = registered.get(file);
  if (!font) {
    const name = NAME_PREFIX + nameCount++;
    const tables = new Map([...file.tables].filter(([tag]) => !LAYOUT_TABLES.includes(tag)));
    tables.set('cmap', glyphMap(file.glyphCount));
    // The canvas keeps one entry for equal files, which another thread could then remove.
    tables.set('PLTN', Buffer.from(name));
    const key = canvasModule().GlobalFonts.register(writeSfnt(tables), name);
    font = registered.set(file, { name, key }, Math.min(Math.max(file.size, LEAST_WEIGHT), REGISTERED_BYTES / 2));
  }
  return font.key && font.name;
}
