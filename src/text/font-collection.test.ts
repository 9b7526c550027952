import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../base/package-root.js';
import { diagnosticsOf, differingPixels, pictureOf, rectsOf } from '../test-support/index.js';
import { readFontFiles } from './faces/decode.js';

const INTER = createRequire(import.meta.url).resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
const inter = readFileSync(INTER);
const bundled = (name: string) => readFileSync(packageFile('fonts', `${name}.ttf`));
const cousine = bundled('Cousine-Regular');
const url = (bytes: Buffer) => `url(data:font/ttf;base64,${bytes.toString('base64')})`;
const face = (descriptors: string) => `<style>@font-face { font-family: Web; ${descriptors} }</style>`;
const sample = (css: string, text = 'Hamburg') =>
  `<span id=a style='float: left; font: 20px Web; ${css}'>${text}</span>`;
const widthOf = async (markup: string, options = {}) => (await rectsOf(markup, options)).a![2];

function toWoff(sfnt: Buffer) {
  const tables = [...readFontFiles(sfnt)[0].tables];
  const head = Buffer.alloc(44 + tables.length * 20);
  head.write('wOFF');
  head.writeUInt16BE(tables.length, 12);
  let offset = head.length;
  const bodies = tables.map(([tag, table], index) => {
    const body = table.length > 1000 ? deflateSync(table) : table;
    head.write(tag, 44 + index * 20);
    [offset, body.length, table.length].forEach((value, i) => head.writeUInt32BE(value, 48 + index * 20 + i * 4));
    offset += body.length;
    return body;
  });
  return Buffer.concat([head, ...bodies]);
}

describe('@font-face', () => {
  test.each([
    ['TTF', url(cousine)],
    ['WOFF', url(toWoff(cousine))],
    ['local()', 'local(Nowhere), local(Cousine-Regular)'],
  ])('draws %s as the font itself', async (_, src) => {
    expect(await differingPixels(face(`src: ${src}`) + sample(''), sample('font-family: Cousine'))).toBe(0);
  });

  test('does not load a format it cannot use, a subset it does not need, or a face that nothing matches', async () => {
    const rules =
      face(`src: url(no.eot) format("embedded-opentype"), ${url(inter)} format("woff2")`) +
      face('src: url(cyrillic.woff2); unicode-range: U+4??') +
      face('src: url(bold.woff2); font-weight: 700');
    expect(await diagnosticsOf(rules + sample(''))).toEqual([]);
    expect(await diagnosticsOf(rules + sample('', 'Ж'))).toMatchObject([
      { message: expect.stringContaining('cyrillic') },
    ]);
  });

  test('uses a face only for its unicode-range', async () => {
    const page = face('src: local(Cousine Regular); unicode-range: U+30-39') + sample('', 'a1');
    expect(await differingPixels(page, sample('', 'a<span style="font: 20px/0 Cousine">1</span>'))).toBe(0);
  });

  test.each([
    [400, 'Tinos'],
    [450, 'Tinos'],
    [350, 'Cousine'],
    [510, 'Arimo'],
  ])('matches weight %i to the face of %s', async (weight, family) => {
    const rules = Object.entries({ Cousine: 200, Tinos: 500, Arimo: 900 })
      .map(([name, declared]) => face(`src: local(${name} Regular); font-weight: ${declared}`))
      .join('');
    expect(await widthOf(rules + sample(`font-weight: ${weight}`))).toBe(
      await widthOf(sample(`font-family: ${family}`)),
    );
  });

  test('overrides metrics and size', async () => {
    const rule = face(
      'src: local(Cousine Regular); size-adjust: 50%; ascent-override: 200%; descent-override: 100%; line-gap-override: 50%',
    );
    expect((await rectsOf(rule + sample('', 'a'))).a).toEqual([0, 0, 6.015625, 35]);
  });

  test('drives the weight axis of a variable font, within the declared range', async () => {
    const rule = face(`src: ${url(inter)}; font-weight: 100 700`);
    expect(
      await differingPixels(rule + sample('font-weight: 900'), rule + sample('font-variation-settings: "wght" 700')),
    ).toBe(0);
    expect(await widthOf(rule + sample('font-weight: 700'))).toBeGreaterThan(await widthOf(rule + sample('')));
  });

  test('applies features from the properties and from the descriptor', async () => {
    const rule = face(`src: ${url(inter)}`);
    const tabular = await widthOf(rule + sample('font-variant-numeric: tabular-nums', '111'));
    expect(tabular).toBeGreaterThan(await widthOf(rule + sample('', '111')));
    expect(await widthOf(rule + sample('font-feature-settings: "tnum"', '111'))).toBe(tabular);
    expect(await widthOf(face(`src: ${url(inter)}; font-feature-settings: "tnum"`) + sample('', '111'))).toBe(tabular);
  });

  test.each(['font-weight: bold', 'font-style: italic'])(
    'synthesises %s, unless font-synthesis forbids it',
    async (css) => {
      const rule = face('src: local(Cousine Regular)');
      expect(await differingPixels(rule + sample(css), rule + sample(''))).toBeGreaterThan(50);
      expect(await differingPixels(rule + sample(`${css}; font-synthesis: none`), rule + sample(''))).toBe(0);
    },
  );

  test('measures ch in the web font, even where it sets no text', async () => {
    expect(await widthOf(face('src: local(Cousine Regular)') + sample('width: 10ch', ''))).toBe(120.015625);
  });

  test('keeps apart two renders at once that give one name to different files', async () => {
    const pages = [inter, cousine].map((bytes) => face(`src: ${url(bytes)}`) + sample(''));
    const together = await Promise.all(pages.map((page) => pictureOf(page)));
    expect(together[0].data.equals((await pictureOf(pages[0])).data)).toBe(true);
    expect(together[1].data.equals((await pictureOf(sample('font-family: Cousine'))).data)).toBe(true);
  });

  test.each([
    ['a truncated TTF', cousine.subarray(0, 5000), 'truncated'],
    ['a truncated WOFF', toWoff(cousine).subarray(0, 5000), 'truncated'],
    ['a truncated WOFF2', inter.subarray(0, 5000), 'corrupt'],
    ['another kind of file', Buffer.from('<html>Not found</html>'), 'not a TTF'],
  ])('warns of %s, and falls back', async (_, bytes, reason) => {
    const page = face(`src: ${url(bytes)}`) + sample('');
    expect(await diagnosticsOf(page)).toMatchObject([
      { code: 'invalid-font', message: expect.stringContaining(reason) },
    ]);
    expect(await differingPixels(page, sample(''))).toBe(0);
  });

  test('refuses a font that unpacks to more than limits.resourceBytes', async () => {
    const [warning] = await diagnosticsOf(face(`src: ${url(inter)}`) + sample(''), {
      limits: { resourceBytes: 80_000 },
    });
    expect(warning.message).toContain('limits.resourceBytes');
  });
});

describe('the fonts option', () => {
  test.each([
    ['a file', INTER],
    ['bytes', inter],
  ])('takes %s, under the family name inside', async (_, font) => {
    const expected = await widthOf(face(`src: ${url(inter)}`) + sample(''));
    expect(await widthOf(sample('font-family: inter'), { fonts: [font] })).toBe(expected);
  });

  test('takes a folder, and finds among its subsets the one that has the character', async () => {
    const expected = await widthOf(face(`src: ${url(inter)}`) + sample('', 'H'));
    const page = sample('font-family: Inter; font-optical-sizing: none', 'H');
    expect(await widthOf(page, { fonts: [dirname(INTER)] })).toBe(expected);
  });

  test('rejects a path that does not exist', async () => {
    const fonts = [join(dirname(INTER), 'absent.ttf')];
    await expect(rectsOf('a', { fonts })).rejects.toMatchObject({ code: 'missing-font' });
  });
});

test('a character that no font has is named once, with the remedy', async () => {
  expect(await diagnosticsOf('漢 漢')).toMatchObject([
    { code: 'missing-glyph', message: expect.stringMatching(/"漢" \(U\+6F22\).*@font-face.*--font/) },
  ]);
});
