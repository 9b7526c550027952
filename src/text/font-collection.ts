import type { ComputedStyle } from '../style/computed-style.js';
import { deriveStyle } from '../style/derive.js';
import type { FontUnitSource } from '../style/styled-document.js';
import { FaceCatalog, type FontOptions } from './faces/catalog.js';
import { UserFonts } from './faces/user-fonts.js';
import { FontKeys } from './font-keys.js';
import { Font } from './font.js';
import { preloadLibraries } from './libraries.js';
import { addCharacters, loadFaces, type StyledText } from './load-faces.js';

/** The fonts that one render can use. */
export class FontCollection {
  private readonly keys: FontKeys = new FontKeys();
  private readonly byKey: Map<string, Font> = new Map();
  private readonly byStyle: Map<ComputedStyle, Font> = new Map();

  constructor(private readonly catalog: FaceCatalog) {}

  /** A style that is still being computed may change, so the font keeps a copy of it. */
  readonly unitsOf: FontUnitSource = (style) => this.match(deriveStyle(style, {})).units;

  fontFor(style: ComputedStyle): Font {
    let font = this.byStyle.get(style);
    if (!font) this.byStyle.set(style, (font = this.match(style)));
    return font;
  }

  /** Loads the web fonts that the runs need, and those that units were measured in. True if one arrived. */
  async loadFor(runs: Iterable<StyledText>): Promise<boolean> {
    await preloadLibraries();
    if (!this.catalog.hasWebFonts) return false;
    const needs = new Map([...this.byKey.values()].map((font) => [font, new Set<number>()]));
    for (const run of runs) {
      this.catalog.job.deadline.tick();
      const font = this.fontFor(run.style);
      if (!font.stack.faces.some(({ rule }) => rule)) continue;
      const characters = needs.get(font) ?? new Set();
      needs.set(font, characters);
      addCharacters(characters, run);
    }
    const absent = [...needs.keys()].flatMap(({ stack }) => stack.faces.filter((face) => face.rule && !face.file()));
    await Promise.all([...needs].map(([font, characters]) => loadFaces(font.stack.faces, characters)));
    if (!absent.some((face) => face.file())) return false;
    this.byKey.clear();
    this.byStyle.clear();
    return true;
  }

  private match(style: ComputedStyle): Font {
    const key = this.keys.keyOf(style);
    let font = this.byKey.get(key);
    if (!font) this.byKey.set(key, (font = new Font(style, this.catalog)));
    return font;
  }
}

export async function createFontCollection(options: FontOptions): Promise<FontCollection> {
  return new FontCollection(new FaceCatalog(options, await UserFonts.load(options.fonts, options.job)));
}
