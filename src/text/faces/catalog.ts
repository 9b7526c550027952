import type { Job } from '../../base/job.js';
import type { FontFaceRule } from '../../css/descriptors/font-face.js';
import type { FontFeatureValuesRule } from '../../css/descriptors/font-feature-values.js';
import type { ResourceLoader } from '../../resources/resource.js';
import type { FontFamily } from '../../css/values/computed/font.js';
import { DEFAULT_FONTS, FALLBACK_FACES, genericFamily, STANDARD_FAMILY } from './default-fonts.js';
import { type Face, type FaceLibrary, hasCharacter } from './face.js';
import { type FaceRequest, matchFaces } from './matching.js';
import { SYSTEM_FONTS, type SystemFonts } from './system-fonts.js';
import type { FontInput, UserFonts } from './user-fonts.js';
import { WebFace, type WebFontHost } from './web-face.js';

/** `true` also matches installed fonts by name; `'fallback'` uses them only for characters that nothing else has. */
export type SystemFontsMode = boolean | 'fallback';

/** Where the fonts of one render come from. */
export interface FontOptions {
  /** The `fonts` option. */
  readonly fonts: readonly FontInput[];
  readonly fontFaces: readonly FontFaceRule[];
  readonly fontFeatureValues: readonly FontFeatureValuesRule[];
  readonly loader: ResourceLoader;
  readonly job: Job;
  readonly systemFonts: SystemFontsMode;
  /** The device pixel ratio. */
  readonly scale: number;
}

const MAX_MISSING_REPORTED = 8;

/** Every face that one render can use, by name or by character. */
export class FaceCatalog implements WebFontHost {
  readonly loader: ResourceLoader;
  readonly job: Job;
  readonly scale: number;
  readonly featureValues: readonly FontFeatureValuesRule[];
  private readonly systemFonts: SystemFontsMode;
  private readonly webFamilies: Map<string, WebFace[]> = new Map();
  private readonly libraries: readonly FaceLibrary[];
  private readonly matched: Map<readonly FontFamily[], Map<string, readonly Face[]>> = new Map();
  private readonly fallbacks: Map<string, Face | null> = new Map();
  private readonly missing: Set<number> = new Set();

  constructor(
    { fontFaces, fontFeatureValues, loader, job, systemFonts, scale }: FontOptions,
    private readonly userFonts: UserFonts,
    private readonly installed: SystemFonts = SYSTEM_FONTS,
  ) {
    this.loader = loader;
    this.job = job;
    this.scale = scale;
    this.featureValues = fontFeatureValues;
    this.systemFonts = systemFonts;
    // An installed Arial is preferred to the default font that stands in for it.
    this.libraries = systemFonts === true ? [userFonts, installed, DEFAULT_FONTS] : [userFonts, DEFAULT_FONTS];
    // Among faces that match equally well, the last one defined is tried first.
    for (const rule of fontFaces.toReversed()) {
      const name = rule.fontFamily.toLowerCase();
      const family = this.webFamilies.get(name) ?? [];
      family.push(new WebFace(rule, this));
      this.webFamilies.set(name, family);
    }
  }

  get hasWebFonts(): boolean {
    return this.webFamilies.size > 0;
  }

  family({ name, generic }: FontFamily): readonly Face[] {
    if (generic) return genericFamily(name);
    const key = name.toLowerCase();
    let faces: readonly Face[] = this.webFamilies.get(key) ?? [];
    for (const library of this.libraries) if (faces.length === 0) faces = library.family(key);
    return faces;
  }

  /** The best faces of each listed family and then of the standard one, in the order in which they are tried. */
  facesFor(list: readonly FontFamily[], request: FaceRequest): readonly Face[] {
    const byRequest = this.matched.get(list) ?? new Map<string, readonly Face[]>();
    const key = `${request.weight} ${request.stretch} ${request.slope}`;
    let faces = byRequest.get(key);
    if (!faces) {
      const families = new Set([...list.map((family) => this.family(family)), STANDARD_FAMILY]);
      faces = [...families].flatMap((family) => matchFaces(family, request));
      this.matched.set(list, byRequest.set(key, faces));
    }
    return faces;
  }

  localFace(fullName: string): Face | undefined {
    return this.libraries.reduce<Face | undefined>((face, library) => face ?? library.named(fullName), undefined);
  }

  /** https://drafts.csswg.org/css-fonts-4/#installed-font-fallback */
  fallbackFor(codePoint: number, lang: string): Face | null {
    const key = `${codePoint} ${lang}`;
    let face = this.fallbacks.get(key);
    if (face === undefined) {
      const hasIt = (candidate: Face): boolean => hasCharacter(candidate, codePoint);
      face = FALLBACK_FACES.find(hasIt) ?? this.userFonts.faces.find(hasIt);
      if (!face && this.systemFonts !== false) face = this.installed.candidatesFor(codePoint, lang).find(hasIt);
      this.fallbacks.set(key, (face ??= null));
    }
    return face;
  }

  /** The family of a fallback face, where its bold and italic are real faces that the caller or the machine has. */
  siblingsOf(face: Face): readonly Face[] {
    const name = FALLBACK_FACES.includes(face) ? undefined : face.file()?.names.families.at(-1);
    if (name === undefined) return [face];
    return (this.userFonts.faces.includes(face) ? this.userFonts : this.installed).family(name);
  }

  /** Says that no font has a character. A page in a missing script names only its first few. */
  reportMissing(codePoint: number): void {
    if (this.missing.size > MAX_MISSING_REPORTED || this.missing.has(codePoint)) return;
    this.missing.add(codePoint);
    const character = String.fromCodePoint(codePoint);
    const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
    const name = /\p{C}/u.test(character) ? number : `"${character}" (${number})`;
    const subject = this.missing.size > MAX_MISSING_REPORTED ? `${name} or some further characters` : name;
    this.job.diagnostics.warn(
      'missing-glyph',
      `No font has ${subject}. Add one with @font-face, or with the fonts option (--font FILE).`,
    );
  }
}
