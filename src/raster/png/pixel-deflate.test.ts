import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf, filterRows } from './filters.js';
import { deflatePixels } from './pixel-deflate.js';

function band(width, rows, channels, pixelAt) {
  const pixels = Int32Array.from({ length: width * rows }, (_, index) => pixelAt(index));
  return filterRows(new Uint8ClampedArray(pixels.buffer), width, channels);
}

function expectRoundTrip(bands, channels) {
  const stream = Buffer.concat(deflatePixels(bands, channels));
  expect(inflateSync(stream).equals(Buffer.concat(bands.map(bytesOf)))).toBe(true);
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
      expectRoundTrip(
        [0, 1].map(() => band(width, rows, channels, (index) => cycle[index % cycle.length])),
        channels,
      );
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
  for (const channels of [3, 4]) expectRoundTrip([band(width, rows, channels, pixelAt)], channels);
});

test('a flat picture shrinks to less than a hundredth', () => {
  expect(expectRoundTrip([band(1000, 100, 3, () => -1)], 3)).toBeLessThan(3000);
});
