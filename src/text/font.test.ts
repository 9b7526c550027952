import { describe, expect, test } from 'vitest';
import { layOut } from '../test-support/index.js';
import { placeGlyphs } from './glyphs.js';
import { Justification } from './justification.js';
import type { ShapedText } from './shaped-text.js';

async function fontOf(css: string, scale = 1) {
  const { tree } = await layOut(`<!doctype html><html style='${css}'>`, { scale });
  return tree.root!.page.fonts.fontFor(tree.root!.style);
}

const familiesOf = (shaped: ShapedText) => shaped.runs().map(({ face }) => face.typeface.file.names.families[0]);
const idsOf = (shaped: ShapedText) => placeGlyphs(shaped).flatMap(({ ids }) => ids);

describe('metrics', () => {
  test('ascent, descent and line gap are rounded one by one', async () => {
    expect((await fontOf('font: 16px Arial')).metrics).toMatchObject({ ascent: 14, descent: 3, lineSpacing: 18 });
  });

  test('above scale 1, a descent that was rounded down takes a pixel from the ascent', async () => {
    expect((await fontOf('font: 16px Arial', 2)).metrics).toMatchObject({ ascent: 13, descent: 4, lineSpacing: 18 });
  });

  test('a font that declares no x-height has that of its x', async () => {
    expect((await fontOf('font: 16px DejaVu Sans')).metrics.xHeight).toBe(8.75);
  });

  test('font-size-adjust scales the font to the x-height asked for', async () => {
    expect((await fontOf('font: 20px serif; font-size-adjust: 0.6')).metrics.xHeight).toBeCloseTo(12, 1);
  });
});

describe('shaping', () => {
  test('kerns, also against a space, unless font-kerning is none', async () => {
    const [kerned, plain] = await Promise.all([
      fontOf('font: 32px Arial'),
      fontOf('font: 32px Arial; font-kerning: none'),
    ]);
    expect(plain.shape('A A').width).toBe(51.578125);
    expect(kerned.shape('A A').width).toBe(48.046875);
    expect(kerned.shape('A A').isSafeToBreak(2)).toBe(false);
  });

  test('letter spacing follows each character and prevents ligatures; word spacing follows each space', async () => {
    const plain = (await fontOf('font: 16px DejaVu Sans')).shape('fi x');
    const spaced = (await fontOf('font: 16px DejaVu Sans; letter-spacing: 2px; word-spacing: 5px')).shape('fi x');
    expect([idsOf(plain).length, idsOf(spaced).length]).toEqual([3, 4]);
    expect(spaced.width - plain.width).toBeCloseTo(13, 0);
  });

  test('Arabic letters join with text outside the range, and run from right to left', async () => {
    const font = await fontOf('font: 16px DejaVu Sans');
    const parts = [font.shape('بيت', 1, 3, true), font.shape('بيت', 0, 1, true)];
    expect(parts.flatMap(idsOf)).toEqual(idsOf(font.shape('بيت', 0, 3, true)));
    expect(idsOf(parts[1])).not.toEqual(idsOf(font.shape('ب', 0, 1, true)));
  });

  test('slices and their concatenation keep the advances', async () => {
    const shaped = (await fontOf('font: 20px monospace')).shape('one two');
    expect(shaped.offsetAt(40)).toBe(3);
    expect(shaped.slice(0, 4).concat(shaped.slice(4, 7)).width).toBe(shaped.width);
  });

  test('small capitals are capitals at 70% where the font has none', async () => {
    const shaped = (await fontOf('font: small-caps 20px DejaVu Sans')).shape('Aß');
    expect(shaped.runs().map(({ face }) => face.size)).toEqual([20, 14]);
    expect(idsOf(shaped)).toEqual(idsOf((await fontOf('font: 20px DejaVu Sans')).shape('ASS')));
  });

  test('an upright glyph takes the height of the text in a vertical line', async () => {
    const font = await fontOf('font: 16px Arial; writing-mode: vertical-rl; text-orientation: upright');
    expect(font.shape('ab').width).toBe(34);
  });

  test('justification stretches spaces and both sides of an emoji, but not the ends of the line', async () => {
    const shaped = (await fontOf('font: 16px Arial')).shape('a b😀c😀');
    const justification = new Justification(shaped.text, 0, shaped.end, 'auto');
    expect(justification.count).toBe(4);
    expect(justification.apply(shaped, 10).width).toBe(shaped.width + 40);
  });
});

describe('fallback', () => {
  test('takes each cluster from the first font that has all of it', async () => {
    expect(familiesOf((await fontOf('font: 16px Arial')).shape('a✓b'))).toEqual(['arimo', 'dejavu sans', 'arimo']);
  });

  test('emboldens a fallback font synthetically', async () => {
    const [{ face }] = (await fontOf('font: bold 16px Arial')).shape('✓').runs();
    expect([face.typeface.file.traits.weight.min, face.syntheticBold]).toEqual([400, true]);
  });

  test.each(['😀', '👍🏽', '🇯🇵', '👨‍👩‍👧', '❤\ufe0f'])('%s is one colour glyph wide', async (emoji) => {
    const shaped = (await fontOf('font: 16px Arial')).shape(emoji);
    expect([familiesOf(shaped), shaped.width]).toEqual([['twemoji mozilla'], 16]);
  });

  test('digits, and emoji in text presentation, stay text', async () => {
    const font = await fontOf('font: 16px Arial');
    expect(familiesOf(font.shape('1#©'))).toEqual(['arimo']);
    expect(familiesOf(font.shape('😀\ufe0e'))).toEqual(['dejavu sans']);
  });
});
