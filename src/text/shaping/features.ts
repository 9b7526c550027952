/** https://drafts.csswg.org/css-fonts-4/#font-feature-variation-resolution */
import type { ComputedStyle } from '../../style/computed-style.js';
import type { FontSetting } from '../../css/values/computed/font.js';
import type { Face } from '../faces/face.js';
import type { FontFile } from '../faces/font-file.js';

/** The OpenType features that each keyword of `font-variant-*` turns on, or with a minus sign off. */
const KEYWORD_FEATURES: Readonly<Record<string, string>> = {
  none: '-liga -clig -calt',
  'no-common-ligatures': '-liga -clig',
  'discretionary-ligatures': 'dlig',
  'historical-ligatures': 'hlig',
  'no-contextual': '-calt',
  'lining-nums': 'lnum',
  'oldstyle-nums': 'onum',
  'proportional-nums': 'pnum',
  'tabular-nums': 'tnum',
  'diagonal-fractions': 'frac',
  'stacked-fractions': 'afrc',
  ordinal: 'ordn',
  'slashed-zero': 'zero',
  jis78: 'jp78',
  jis83: 'jp83',
  jis90: 'jp90',
  jis04: 'jp04',
  simplified: 'smpl',
  traditional: 'trad',
  'full-width': 'fwid',
  'proportional-width': 'pwid',
  ruby: 'ruby',
  sub: 'subs',
  super: 'sups',
  'small-caps': 'smcp',
  'all-small-caps': 'smcp c2sc',
  'petite-caps': 'pcap',
  'all-petite-caps': 'pcap c2pc',
  unicase: 'unic',
  'titling-caps': 'titl',
};

/** Which letters become capitals of a smaller size, in a face without small capitals of its own. */
export type SyntheticCaps = 'none' | 'lowercase' | 'uppercase' | 'all';

function hasCaps(file: FontFile, caps: string): boolean {
  return KEYWORD_FEATURES[caps].split(' ').every((tag) => file.hasFeature(tag));
}

/** Petite capitals fall back on small ones. */
function capsKeyword({ fontVariantCaps }: ComputedStyle, file: FontFile): string {
  const lacksPetite = fontVariantCaps.includes('petite') && !hasCaps(file, fontVariantCaps);
  return lacksPetite ? fontVariantCaps.replace('petite', 'small') : fontVariantCaps;
}

/** https://drafts.csswg.org/css-fonts-4/#font-variant-caps-prop */
export function syntheticCapsOf(style: ComputedStyle, file: FontFile): SyntheticCaps {
  const caps = capsKeyword(style, file);
  if (caps === 'normal' || caps === 'titling-caps' || style.fontSynthesisSmallCaps === 'none') return 'none';
  if (hasCaps(file, caps)) return 'none';
  return caps === 'unicase' ? 'uppercase' : caps === 'small-caps' ? 'lowercase' : 'all';
}

/** `alternates` are the features of `font-variant-alternates` for the face's family. */
export function featuresOf(
  style: ComputedStyle,
  face: Face,
  file: FontFile,
  alternates: readonly FontSetting[],
): FontSetting[] {
  const values = new Map<string, number>();
  const apply = (features: string | undefined): void => {
    for (const feature of features?.split(' ') ?? []) values.set(feature.slice(-4), feature.length === 4 ? 1 : 0);
  };
  // 7. The descriptor.
  for (const { tag, value } of face.rule?.fontFeatureSettings ?? []) values.set(tag, value);
  // 10. `font-variant` and `font-kerning`.
  for (const keywords of [style.fontVariantLigatures, style.fontVariantNumeric, style.fontVariantEastAsian])
    for (const keyword of keywords) apply(KEYWORD_FEATURES[keyword]);
  apply(KEYWORD_FEATURES[style.fontVariantPosition]);
  if (syntheticCapsOf(style, file) === 'none') apply(KEYWORD_FEATURES[capsKeyword(style, file)]);
  for (const { tag, value } of alternates) values.set(tag, value);
  if (style.fontKerning === 'none') apply('-kern -vkrn');
  // 11. Other properties: spaced letters do not form optional ligatures.
  if (style.letterSpacing !== 0) apply('-liga -clig -calt -dlig -hlig');
  // 13. The property.
  for (const { tag, value } of style.fontFeatureSettings) values.set(tag, value);
  return [...values].map(([tag, value]) => ({ tag, value }));
}

/** The language as HarfBuzz takes it: https://drafts.csswg.org/css-fonts-4/#font-language-override-prop */
export function shapingLanguageOf({ fontLanguageOverride: override, lang }: ComputedStyle): string {
  if (override === 'normal') return lang;
  return `x-hbot-${Buffer.from(override.text.padEnd(4), 'latin1').toString('hex')}`;
}
