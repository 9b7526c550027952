import { expect, test } from 'vitest';
import { packageFile } from '../../base/package-root.js';
import { SystemFonts } from './system-fonts.js';

const installed = new SystemFonts(() => [packageFile('fonts'), packageFile('no-such-folder')]);

test('finds installed faces by family and by full name', () => {
  expect(installed.family('tinos')).toHaveLength(4);
  expect(installed.named('arimo bold')!.traits.weight).toEqual({ min: 700, max: 700 });
});

test('offers the faces whose character map has a character, regular ones first', () => {
  const candidates = installed.candidatesFor(0x628, 'ar');
  expect(candidates.map((face) => face.file()!.names.fullNames[0])).toEqual(['dejavu sans', 'dejavu sans bold']);
  expect(installed.candidatesFor(0x1f680, '')).toHaveLength(1);
  expect(installed.candidatesFor(0x6f22, 'ja')).toEqual([]);
});
