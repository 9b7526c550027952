import type { ComputedStyle } from '../style/computed-style.js';
import type { FontSetting } from '../css/values/computed/font.js';
import { shapingLanguageOf } from './shaping/features.js';
import { orientationOf } from './shaping/segments.js';

/** The properties that make a font, besides those in `FontKeys.keyOf`. Few pages set any of them. */
function rareKeyOf(style: ComputedStyle): string {
  const settings = (list: readonly FontSetting[]): string => list.map(({ tag, value }) => tag + value).join();
  const adjust = style.fontSizeAdjust;
  return [
    style.fontStretch,
    adjust === 'none' ? '' : adjust.metric + adjust.value,
    style.fontKerning,
    style.fontOpticalSizing,
    style.fontSynthesisWeight,
    style.fontSynthesisStyle,
    style.fontSynthesisSmallCaps,
    settings(style.fontFeatureSettings),
    settings(style.fontVariationSettings),
    style.fontVariantLigatures,
    style.fontVariantNumeric,
    style.fontVariantEastAsian,
    style.fontVariantAlternates.map(({ kind, name }) => `${kind} ${name}`),
    style.fontVariantCaps,
    style.fontVariantPosition,
    style.fontVariantEmoji,
    style.wordSpacing,
    shapingLanguageOf(style),
    style.lang,
    orientationOf(style),
  ].join('|');
}

/** Whether `rareKeyOf` is sure to be the same for both. */
function sharesRareProperties(a: ComputedStyle, b: ComputedStyle): boolean {
  return (
    a.fontStretch === b.fontStretch &&
    a.fontSizeAdjust === b.fontSizeAdjust &&
    a.fontKerning === b.fontKerning &&
    a.fontOpticalSizing === b.fontOpticalSizing &&
    a.fontSynthesisWeight === b.fontSynthesisWeight &&
    a.fontSynthesisStyle === b.fontSynthesisStyle &&
    a.fontSynthesisSmallCaps === b.fontSynthesisSmallCaps &&
    a.fontFeatureSettings === b.fontFeatureSettings &&
    a.fontVariationSettings === b.fontVariationSettings &&
    a.fontVariantLigatures === b.fontVariantLigatures &&
    a.fontVariantNumeric === b.fontVariantNumeric &&
    a.fontVariantEastAsian === b.fontVariantEastAsian &&
    a.fontVariantAlternates === b.fontVariantAlternates &&
    a.fontVariantCaps === b.fontVariantCaps &&
    a.fontVariantPosition === b.fontVariantPosition &&
    a.fontVariantEmoji === b.fontVariantEmoji &&
    a.wordSpacing === b.wordSpacing &&
    a.lang === b.lang &&
    a.fontLanguageOverride === b.fontLanguageOverride &&
    orientationOf(a) === orientationOf(b)
  );
}

/** Gives styles whose fonts are the same one short key. */
export class FontKeys {
  private readonly ids: Map<string, number> = new Map();
  private readonly familyIds: Map<ComputedStyle['fontFamily'], number> = new Map();
  private last: ComputedStyle | null = null;
  private lastRareId: number = 0;

  keyOf(style: ComputedStyle): string {
    // OPTIMIZATION: family lists and the rare properties are nearly always inherited, and are spelled out only once.
    if (!this.last || !sharesRareProperties(style, this.last)) this.lastRareId = this.idOf(rareKeyOf(style));
    this.last = style;
    const familyId = this.familyIds.get(style.fontFamily) ?? this.idOf(JSON.stringify(style.fontFamily));
    this.familyIds.set(style.fontFamily, familyId);
    const { fontSize, fontWeight, fontStyle, letterSpacing } = style;
    return `${familyId} ${this.lastRareId} ${fontSize} ${fontWeight} ${fontStyle} ${letterSpacing}`;
  }

  private idOf(description: string): number {
    const id = this.ids.get(description) ?? this.ids.size;
    this.ids.set(description, id);
    return id;
  }
}
