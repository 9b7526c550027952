import { PNG } from 'pngjs';
import { describe, expect, it, vi } from 'vitest';
import { render } from '../api/render.js';
import { pictureOf } from '../test-support/index.js';
import { canvasModule } from './canvas.js';

const BUSY = `<body style="background: conic-gradient(red, #00f8, lime) 0 0 / 100% 300px no-repeat"><h1>Text</h1>`;

function dataUrl(type: string, bytes: Buffer | string): string {
  return `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;
}

/** 32 by 16: red on the left, blue on the right. */
function flag(format: 'png' | 'jpeg' | 'webp' | 'gif' | 'avif'): Buffer {
  const canvas = canvasModule().createCanvas(32, 16);
  const context = canvas.getContext('2d');
  for (const [x, color] of [
    [0, 'red'],
    [16, 'blue'],
  ] as const) {
    context.fillStyle = color;
    context.fillRect(x, 0, 16, 16);
  }
  return canvas.encodeSync(format as 'png');
}

describe('encoding', () => {
  it.each([
    { compression: 0, omitBackground: false },
    { compression: undefined, omitBackground: false },
    { compression: 9, omitBackground: true },
  ])('writes a PNG that holds exactly the raw pixels: %o', async (options) => {
    const size = { width: 701, height: 900, ...options };
    const [png, raw] = await Promise.all([render(BUSY, size), render(BUSY, { ...size, format: 'raw' })]);
    expect(PNG.sync.read(png.data).data.equals(raw.data)).toBe(true);
  });

  it.each(['jpeg', 'webp'] as const)('makes a smaller %s at a lower quality', async (format) => {
    const [low, high] = await Promise.all([10, 95].map((quality) => render(BUSY, { format, quality, height: 300 })));
    expect(low.data.length).toBeLessThan(high.data.length / 2);
  });

  it('refuses a picture that is too large', async () => {
    await expect(render('', { height: 100, limits: { outputPixels: 1000 } })).rejects.toThrow('limits.outputPixels');
  });
});

describe('images', () => {
  it.each(['png', 'jpeg', 'webp', 'gif', 'avif'] as const)('draws %s', async (format) => {
    const { pixel, diagnostics } = await pictureOf(`<img src="${dataUrl(format, flag(format))}">`);
    expect([pixel(4, 8)[0] > 240, pixel(4, 8)[2] < 16, pixel(28, 8)[2] > 240, diagnostics]).toEqual([
      true,
      true,
      true,
      [],
    ]);
  });

  it('turns a JPEG as its EXIF orientation says', async () => {
    const exif = Buffer.from(
      'ffe10022457869660000' + '4d4d002a00000008' + '0001011200030000000100060000' + '00000000',
      'hex',
    );
    const jpeg = flag('jpeg');
    const turned = Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]);
    const { pixel } = await pictureOf(`<img src="${dataUrl('jpeg', turned)}">`);
    expect([pixel(8, 4)[2] < 16, pixel(8, 28)[0] < 16]).toEqual([true, true]);
    const plain = await pictureOf(`<img src="${dataUrl('jpeg', turned)}" style="image-orientation: none">`);
    expect([plain.pixel(4, 8)[2] < 16, plain.pixel(28, 8)[0] < 16]).toEqual([true, true]);
  });

  it.each(['png', 'jpeg', 'webp', 'gif'] as const)('reports a truncated %s, and renders the rest', async (format) => {
    const image = `<img src="${dataUrl(format, flag(format).subarray(0, -16))}">`;
    const { color, diagnostics } = await pictureOf(`<body style="background: lime">${image}`);
    expect([color(100, 100), diagnostics.map(({ code }) => code)]).toEqual(['#00ff00', ['resource-invalid']]);
  });

  it('keeps an SVG image sharp at any scale', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><rect width="1" height="2"/></svg>';
    const { color } = await pictureOf(`<img src="${dataUrl('svg+xml', svg)}" width=100>`, { scale: 2 });
    expect([color(99, 50), color(100, 50)]).toEqual(['#000000', '#ffffff']);
  });
});

it('makes a layer only as large as what it holds', async () => {
  const created = vi.spyOn(canvasModule(), 'createCanvas');
  await pictureOf(
    '<div style="opacity: 0.5"><div style="width: 20px; height: 10px; background: red; border: 1px solid">',
  );
  expect(created.mock.calls).toEqual([
    [800, 600],
    [22, 12],
  ]);
  created.mockRestore();
});

describe('tall pictures', () => {
  it.each([8110, 9000, 16_500])('draws a rounded clip at %i px as it does at the top', async (top) => {
    const disc = (y: number) =>
      `<div style="position: absolute; top: ${y}px; border-radius: 50%; overflow: hidden">
        <div style="width: 40px; height: 40px; background: #000"></div></div>`;
    const { color } = await pictureOf(disc(0) + disc(top) + disc(17_000), { width: 50, fullPage: true });
    const edge = (y: number) => Array.from({ length: 8 }, (_, x) => parseInt(color(x, y + 8).slice(1, 3), 16));
    expect(edge(top).some((level) => level > 20 && level < 235)).toBe(true);
    edge(top).forEach((level, x) => expect(Math.abs(level - edge(0)[x])).toBeLessThan(48));
    expect(Array.from({ length: 36 }, (_, y) => color(20, top + 2 + y))).toEqual(Array(36).fill('#000000'));
  });
});

it('says that the pixel data of a PNG is corrupt', async () => {
  const png = flag('png');
  png[png.indexOf('IEND') - 5] ^= 0xff;
  const { diagnostics } = await render(`<img src="${dataUrl('png', png)}">`);
  expect(diagnostics.map(({ message }) => message).join()).toContain('is corrupt');
});
