import { describe, expect, it } from 'vitest';
import { diagnosticsOf, dumpOf, pictureOf, rectsOf } from '../test-support/index.js';

describe('snapping', () => {
  it('rounds each edge of a box by itself', async () => {
    const dump = await dumpOf(
      'paint',
      '<div style="margin-left: 2.5px; width: 5.75px; height: 0.25px; background: red">',
    );
    expect(dump).toContain('fill 5×1 at 3,0 #ff0000');
  });

  it('keeps borders sharp and even at a fractional scale', async () => {
    const { color } = await pictureOf('<div style="margin: 1px; width: 4px; height: 9px; border: 1px solid">', {
      scale: 1.5,
    });
    const row = Array.from({ length: 12 }, (_, x) => ({ '#000000': '#', '#ffffff': '.' })[color(x, 6)] ?? '?');
    expect(row.join('')).toBe('..#.......#.');
  });
});

describe('backgrounds and shadows', () => {
  it("spreads the body's background over the canvas", async () => {
    expect((await pictureOf('<body style="height: 1px; background: lime">')).color(799, 599)).toBe('#00ff00');
  });

  it('blends gradients with premultiplied alpha', async () => {
    const markup = '<div style="height: 101px; background: linear-gradient(red, transparent)">';
    const [red, green, blue, alpha] = (await pictureOf(markup, { omitBackground: true })).pixel(0, 50);
    expect(red).toBeGreaterThan(250);
    expect([green, blue, Math.round(alpha / 16)]).toEqual([0, 0, 8]);
  });

  it('clips a background to text', async () => {
    const { color } = await pictureOf('<div style="font: 80px monospace; color: #0000; background: lime text">█</div>');
    expect([color(20, 40), color(200, 40)]).toEqual(['#00ff00', '#ffffff']);
  });

  it('shows no shadow through a translucent box', async () => {
    const { color } = await pictureOf('<div style="width: 50px; height: 50px; box-shadow: 10px 10px red">');
    expect([color(45, 45), color(55, 55)]).toEqual(['#ffffff', '#ff0000']);
  });

  it('dots an outline that has room for just two dots', async () => {
    const { color } = await pictureOf('<div style="margin: 10px; width: 0; outline: 4px dotted"></div>');
    expect(color(7, 7)).toBe('#000000');
  });

  it('names the limit that an effect passes', async () => {
    const stripes = 'background: repeating-linear-gradient(red, blue 0.001px)';
    const diagnostics = await diagnosticsOf(`<div style="height: 99px; box-shadow: 0 0 9999px; ${stripes}">`);
    expect(diagnostics.map(({ message }) => message.match(/limits\.\w+/)?.[0])).toEqual([
      'limits.blurRadius',
      'limits.gradientStops',
    ]);
  });
});

describe('geometry', () => {
  it('reports transformed rectangles', async () => {
    const rects = await rectsOf(`<style>div { width: 100px; height: 40px }</style>
      <div id=turned style="rotate: 90deg"><div id=child style="width: 10px"></div></div>
      <div style="perspective: 100px"><div id=near style="translate: 0 0 50px"></div></div>`);
    expect(rects).toEqual({ turned: [30, -30, 40, 100], child: [30, -30, 40, 10], near: [-50, 20, 200, 80] });
  });

  it('makes a full page as large as what can be scrolled to', async () => {
    const { width, height } = await pictureOf(
      `<div style="width: 10px; height: 10px; translate: 900px 700px"></div>
      <div style="overflow: hidden; height: 10px"><div style="height: 5000px"></div></div>
      <div style="position: fixed; top: 3000px; width: 10px; height: 10px"></div>`,
      { fullPage: true },
    );
    expect([width, height]).toEqual([910, 710]);
  });

  it('measures a full page from the corner of a body that starts before it', async () => {
    const { width, height } = await pictureOf('<body style="margin: -12px 0 0 -20px; width: 900px; height: 700px">', {
      fullPage: true,
    });
    expect([width, height]).toEqual([900, 700]);
  });

  it('counts what a clipping body hides towards a full page, and leaves that part plain', async () => {
    const { height, color } = await pictureOf(
      `<style>html, body { position: relative; height: 600px; overflow: hidden; background: linear-gradient(red, red) lime }</style>
      <div style="height: 700px"></div>
      <p style="position: absolute; top: 690px; width: 9px; height: 99px; translate: 0 -200px">`,
      { fullPage: true },
    );
    expect([height, color(0, 599), color(0, 600)]).toEqual([700, '#ff0000', '#00ff00']);
  });
});
