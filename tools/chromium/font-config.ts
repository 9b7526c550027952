import { escapeMarkup } from '../../src/resources/escape.js';

/** The names that Platen's default fonts answer to. */
const SERVES: Readonly<Record<string, readonly string[]>> = {
  Arimo: ['sans', 'sans-serif', 'Arial', 'Liberation Sans'],
  Tinos: ['serif', 'Times New Roman', 'Liberation Serif'],
  Cousine: ['monospace', 'Courier New', 'Liberation Mono'],
};

/** Chromium's own setting for each generic family. */
export const GENERIC_FAMILIES: Readonly<Record<string, string>> = {
  standard: 'Tinos',
  serif: 'Tinos',
  cursive: 'Tinos',
  fantasy: 'Tinos',
  sansSerif: 'Arimo',
  fixed: 'Cousine',
};

/** A fontconfig file with the fonts of one folder and no others, drawn in grey and without hinting. */
export function fontConfig(fontFolder: string, cacheFolder: string): string {
  const aliases = Object.entries(SERVES).flatMap(([family, names]) =>
    names.map(
      (name) => `<alias binding="same"><family>${name}</family><prefer><family>${family}</family></prefer></alias>`,
    ),
  );
  return `<?xml version="1.0"?>
<fontconfig>
  <dir>${escapeMarkup(fontFolder)}</dir>
  <cachedir>${escapeMarkup(cacheFolder)}</cachedir>
  ${aliases.join('\n  ')}
  <match target="pattern">
    <edit name="family" mode="append_last"><string>Arimo</string><string>DejaVu Sans</string></edit>
  </match>
  <match target="font">
    <edit name="antialias"><bool>true</bool></edit>
    <edit name="rgba"><const>none</const></edit>
    <edit name="hinting"><bool>false</bool></edit>
    <edit name="hintstyle"><const>hintnone</const></edit>
  </match>
</fontconfig>
`;
}
