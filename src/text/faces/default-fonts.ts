/** The fonts that ship in the package. Each file is read when text first needs it. */
import { readFileSync } from 'node:fs';
import { PlatenError } from '../../base/error.js';
import { packageFile } from '../../base/package-root.js';
import { readFontFiles } from './decode.js';
import { exactly, type FaceTraits, ITALIC_SLOPE } from './description.js';
import type { Face, FaceLibrary } from './face.js';
import type { FontFile } from './font-file.js';

class DefaultFace implements Face {
  readonly rule = null;
  readonly traits: FaceTraits;
  private loaded: FontFile | null = null;

  constructor(
    private readonly family: string,
    private readonly style: string,
  ) {
    this.traits = {
      weight: exactly(style.includes('Bold') ? 700 : 400),
      stretch: exactly(100),
      slope: exactly(style.includes('Italic') ? ITALIC_SLOPE : 0),
    };
  }

  /** Whether `name` is its full or PostScript name. */
  isNamed(name: string): boolean {
    // The first test saves reading the files of other families.
    return name.startsWith(this.family.slice(0, 5).toLowerCase()) && this.file().names.fullNames.includes(name);
  }

  file(): FontFile {
    if (this.loaded) return this.loaded;
    const path = packageFile('fonts', `${this.family}-${this.style}.ttf`);
    try {
      return (this.loaded = readFontFiles(readFileSync(path))[0]);
    } catch (cause) {
      throw new PlatenError('missing-font', `The default font ${path} cannot be read. Reinstall or rebuild Platen.`, {
        cause,
      });
    }
  }
}

function familyOf(name: string, styles: string[] = ['Regular', 'Bold', 'Italic', 'BoldItalic']): DefaultFace[] {
  return styles.map((style) => new DefaultFace(name, style));
}

const TINOS = familyOf('Tinos');
const ARIMO = familyOf('Arimo');
const COUSINE = familyOf('Cousine');
const DEJAVU_SANS = familyOf('DejaVuSans', ['Regular', 'Bold']);
const TWEMOJI = familyOf('Twemoji', ['Regular']);

const NAMES: readonly (readonly [DefaultFace[], ...string[]])[] = [
  [TINOS, 'tinos', 'times', 'times new roman', 'liberation serif', 'serif'],
  [ARIMO, 'arimo', 'arial', 'helvetica', 'liberation sans', 'sans', 'sans-serif'],
  [COUSINE, 'cousine', 'courier', 'courier new', 'liberation mono', 'monospace'],
  [DEJAVU_SANS, 'dejavu sans'],
  [TWEMOJI, 'twemoji mozilla'],
];

const FAMILIES = new Map(NAMES.flatMap(([faces, ...names]) => names.map((name) => [name, faces] as const)));

const GENERIC_FAMILIES: ReadonlyMap<string, readonly Face[]> = new Map([
  ['serif', TINOS],
  ['cursive', TINOS],
  ['fantasy', TINOS],
  ['sans-serif', ARIMO],
  ['system-ui', ARIMO],
  ['monospace', COUSINE],
]);

/** The family that ends every `font-family` list. */
export const STANDARD_FAMILY: readonly Face[] = TINOS;

export const EMOJI_FACE: Face = TWEMOJI[0];

/** Where a character is looked for when no listed family has it. Chromium takes regular faces here, whatever the style. */
export const FALLBACK_FACES: readonly Face[] = [
  ARIMO[0],
  DEJAVU_SANS[0],
  DEJAVU_SANS[1],
  TINOS[0],
  COUSINE[0],
  EMOJI_FACE,
];

export function genericFamily(name: string): readonly Face[] {
  return GENERIC_FAMILIES.get(name) ?? [];
}

export const DEFAULT_FONTS: FaceLibrary = {
  family: (name) => FAMILIES.get(name) ?? [],
  named: (fullName) => NAMES.flatMap(([faces]) => faces).find((face) => face.isNamed(fullName)),
};
