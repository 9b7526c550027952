import type { FontFaceRule } from '../../css/descriptors/font-face.js';
import type { FaceTraits } from './description.js';
import type { FontFile } from './font-file.js';

/** A member of a font family, which can be matched before its file is read. */
export interface Face {
  readonly traits: FaceTraits;
  /** The rule that defines it, if it is a web font. */
  readonly rule: FontFaceRule | null;
  /** Null for a web font that has not loaded, and for a file that cannot be read. */
  file(): FontFile | null;
}

/** A source of faces by name. Names are in lower case. */
export interface FaceLibrary {
  family(name: string): readonly Face[];
  /** The face with this full or PostScript name. */
  named(fullName: string): Face | undefined;
}

/** https://drafts.csswg.org/css-fonts-4/#unicode-range-desc */
export function isInUnicodeRange({ rule }: Face, codePoint: number): boolean {
  return !rule || rule.unicodeRange.some(({ min, max }) => codePoint >= min && codePoint <= max);
}

export function hasUnicodeRange({ rule }: Face): boolean {
  return rule !== null && !rule.unicodeRange.some(({ min, max }) => min === 0 && max >= 0x10ffff);
}

export function hasCharacter(face: Face, codePoint: number): boolean {
  return isInUnicodeRange(face, codePoint) && (face.file()?.instance().glyphFor(codePoint) ?? 0) !== 0;
}
