/** The fonts installed on this machine. Only their names and character maps are read, until one is used. */
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { BoundedCache } from '../../base/bounded-cache.js';
import { readFontFiles } from './decode.js';
import { DESCRIPTION_TABLES, type FaceNames, type FaceTraits, namesOf, traitsOf } from './description.js';
import type { Face, FaceLibrary } from './face.js';
import type { FontFile } from './font-file.js';
import { filesBelow } from './font-folders.js';
import { type ReadBytes, readDirectories, readTables, type Tables, uint16 } from './sfnt.js';

const CACHE_BYTES = 96 * 2 ** 20;

const loadedFiles = new BoundedCache<string, readonly FontFile[]>(CACHE_BYTES);

function systemFolders(): string[] {
  const home = homedir();
  if (process.platform === 'darwin') return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  if (process.platform === 'win32') {
    const local = process.env.LOCALAPPDATA ?? join(home, 'AppData/Local');
    return [join(local, 'Microsoft/Windows/Fonts'), join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts')];
  }
  const data = process.env.XDG_DATA_HOME ?? join(home, '.local/share');
  return [join(data, 'fonts'), join(home, '.fonts'), '/usr/local/share/fonts', '/usr/share/fonts'];
}

/** First and last code point of each range in https://learn.microsoft.com/typography/opentype/spec/cmap, formats 4 and 12. */
function rangesOf(cmap: Buffer | undefined): Uint32Array {
  const subtables = new Map<number, Buffer>();
  for (let index = 0; cmap && index < uint16(cmap, 2); index++) {
    const subtable = cmap.subarray(cmap.readUInt32BE(8 + index * 8));
    subtables.set(uint16(subtable, 0), subtable);
  }
  const full = subtables.get(12);
  if (full) {
    const length = Math.min(full.readUInt32BE(12), full.length) * 2;
    return Uint32Array.from({ length }, (_, i) => full.readUInt32BE(16 + (i >> 1) * 12 + (i & 1) * 4));
  }
  const basic = subtables.get(4);
  const length = uint16(basic, 6);
  return Uint32Array.from({ length }, (_, i) => uint16(basic, i & 1 ? 13 + i : 16 + length + i));
}

class SystemFace implements Face {
  readonly rule = null;
  readonly traits: FaceTraits;
  readonly names: FaceNames;
  private readonly ranges: Uint32Array;

  constructor(
    private readonly path: string,
    private readonly index: number,
    tables: Tables,
  ) {
    this.traits = traitsOf(tables);
    this.names = namesOf(tables);
    this.ranges = rangesOf(tables.get('cmap'));
  }

  /** A range of a character map may have holes, so only false is certain. */
  mayHave(codePoint: number): boolean {
    const { ranges } = this;
    for (let i = 0; i < ranges.length && ranges[i] <= codePoint; i += 2) if (codePoint <= ranges[i + 1]) return true;
    return false;
  }

  file(): FontFile | null {
    let files = loadedFiles.get(this.path);
    if (!files) {
      try {
        const bytes = readFileSync(this.path);
        files = loadedFiles.set(this.path, readFontFiles(bytes), Math.min(bytes.length, CACHE_BYTES / 2));
      } catch {
        files = loadedFiles.set(this.path, []);
      }
    }
    return files[this.index] ?? null;
  }
}

/** A broken or unreadable font on the machine is no fault of the page, and is passed over. */
function facesIn(path: string): SystemFace[] {
  let descriptor: number | undefined;
  try {
    const file = (descriptor = openSync(path, 'r'));
    const { size } = fstatSync(file);
    const read: ReadBytes = (offset, length) => {
      if (offset + length > size) throw new Error('the file is truncated');
      const bytes = Buffer.alloc(length);
      readSync(file, bytes, 0, length, offset);
      return bytes;
    };
    const tags = [...DESCRIPTION_TABLES, 'cmap'];
    return readDirectories(read).map((directory, i) => new SystemFace(path, i, readTables(read, directory, tags)));
  } catch {
    return [];
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** How the names of regional CJK families end, by language. */
const REGIONS: readonly (readonly [RegExp, RegExp])[] = [
  [/^ja\b/, /\bjp?$|^hiragino (?!sans gb)|^yu |^meiryo/],
  [/^ko\b/, /\bkr?$|^malgun|gothic neo$/],
  [/^zh-(?:hk|mo)\b/, /\bhk$/],
  [/^zh-(?:hant|tw)\b/, /\btc$|jhenghei/],
  [/^zh\b/, /\bsc$|yahei/],
];

/** Lower for a face that is a better fallback: of the language's region, regular, and sans-serif. */
function fallbackRank({ traits, names }: SystemFace, region: RegExp | undefined): number {
  const isRegional = region !== undefined && names.families.some((name) => region.test(name));
  const isPlain = names.families.some((name) => /\bsans\b(?!.*\bmono\b)/.test(name));
  const weightDistance = Math.max(0, traits.weight.min - 400, 400 - traits.weight.max);
  const isUpright = traits.slope.min <= 0 && traits.stretch.min <= 100 && traits.stretch.max >= 100;
  return (isRegional ? 0 : 4000) + (isUpright ? 0 : 2000) + weightDistance * 2 + (isPlain ? 0 : 1);
}

export class SystemFonts implements FaceLibrary {
  private scanned: readonly SystemFace[] | null = null;

  constructor(private readonly folders: () => readonly string[] = systemFolders) {}

  family(name: string): readonly Face[] {
    return this.faces.filter(({ names }) => names.families.includes(name));
  }

  named(fullName: string): Face | undefined {
    return this.faces.find(({ names }) => names.fullNames.includes(fullName));
  }

  /** The faces that may have a character, best first. */
  candidatesFor(codePoint: number, lang: string): Face[] {
    const region = REGIONS.find(([language]) => language.test(lang))?.[1];
    // Apple's font of that name has a placeholder for every character.
    return this.faces
      .filter((face) => face.mayHave(codePoint) && !face.names.families.some((name) => name.endsWith('lastresort')))
      .sort((a, b) => fallbackRank(a, region) - fallbackRank(b, region));
  }

  private get faces(): readonly SystemFace[] {
    return (this.scanned ??= this.folders()
      .flatMap((folder) => filesBelow(folder, /\.[ot]t[fc]$/i))
      .flatMap(facesIn));
  }
}

export const SYSTEM_FONTS: SystemFonts = new SystemFonts();
