import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compressBands, scanlinesOf } from './compressor.js';

function band(width, rows, channels, pixelAt) {
  const pixels = Int32Array.from({ length: width * rows }, (_, index) => pixelAt(index));
  return { rgba: new Uint8ClampedArray(pixels.buffer), width, channels };
}

function expectRoundTrip(bands) {
  const stream = Buffer.concat(compressBands(bands));
  expect(inflateSync(stream).equals(Buffer.concat(bands.map(scanlinesOf)))).toBe(true);
  return stream.length;
}

const noise = (index) => Math.imul(index ^ (index >> 3), 0x9e3779b1) ^ (index << 7);

test('zlib reads back any pattern of runs and repeats', () => {
  const runs = fc.array(
    fc.tuple(fc.oneof(fc.constantFrom(-1, 0, 0x123456), fc.integer()), fc.integer({ min: 1, max: 200 })),
    { minLength: 1 },
  );
  const property = fc.property(
    runs,
    fc.integer({ min: 1, max: 400 }),
    fc.integer({ min: 1, max: 20 }),
    fc.constantFrom(3, 4),
    (pattern, width, rows, channels) => {
      const cycle = pattern.flatMap(([pixel, length]) => Array(length).fill(pixel));
      expectRoundTrip([0, 1].map(() => band(width, rows, channels, (index) => cycle[index % cycle.length])));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ['noise, over several blocks', 500, 300, noise],
  ['a smooth ramp with grain', 500, 300, (index) => ((index % 500) >> 1) * 0x010101 + (noise(index) >>> 30) * 0x0101],
  ['rows longer than the window', 20_000, 3, (index) => noise(index % 20_000)],
  ['very long white rows', 400_000, 2, () => -1],
])('zlib reads back %s', (_, width, rows, pixelAt) => {
  for (const channels of [3, 4]) expectRoundTrip([band(width, rows, channels, pixelAt)]);
});

test('a flat picture shrinks to less than a hundredth', () => {
  expect(expectRoundTrip([band(1000, 100, 3, () => -1)])).toBeLessThan(3000);
});

test('the bytes do not depend on what was compressed before', () => {
  const compress = (pixelAt, width) => Buffer.concat(compressBands([band(width, 7, 3, pixelAt)]));
  const stripes = (index) => (index % 61 < 20 ? noise(index % 5) : 0);
  const first = compress(stripes, 61);
  compress(() => 0, 500);
  expect(compress(stripes, 61).equals(first)).toBe(true);
  compress(noise, 500);
  expect(compress(stripes, 61).equals(first)).toBe(true);
});
