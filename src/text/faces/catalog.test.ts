import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { createJob } from '../../base/job.js';
import { scratchFolder } from '../../test-support/index.js';
import { FaceCatalog, type SystemFontsMode } from './catalog.js';
import { SystemFonts } from './system-fonts.js';
import { UserFonts } from './user-fonts.js';

/** A font with mathematical letters, which no default font has. */
const MATH_FONT = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf');
const FRAKTUR_A = 0x1d504;

async function catalogOf(systemFonts: SystemFontsMode) {
  const folder = scratchFolder({ 'math/font.ttf': readFileSync(MATH_FONT), 'broken.ttf': 'not a font' });
  const job = createJob();
  const loader = { resolve: () => null, load: async () => null, displayName: String };
  const options = { fonts: [], fontFaces: [], fontFeatureValues: [], loader, job, systemFonts, scale: 1 };
  return new FaceCatalog(options, await UserFonts.load([], job), new SystemFonts(() => [folder.path()]));
}

test.each([
  [false, false, false],
  ['fallback', true, false],
  [true, true, true],
] as const)(
  'systemFonts: %s finds an installed font by character: %s, by name: %s',
  async (mode, byCharacter, byName) => {
    const catalog = await catalogOf(mode);
    expect(catalog.fallbackFor(FRAKTUR_A, '') !== null).toBe(byCharacter);
    expect(catalog.family({ name: 'DejaVu Math TeX Gyre', generic: false }).length > 0).toBe(byName);
  },
);

test('a page in a missing script names only its first few characters', async () => {
  const catalog = await catalogOf(false);
  for (let character = 0x4e00; character < 0x4f00; character++) catalog.reportMissing(character);
  const messages = catalog.job.diagnostics.list().map(({ message }) => message);
  expect(messages).toHaveLength(9);
  expect(messages[8]).toContain('further characters');
});
