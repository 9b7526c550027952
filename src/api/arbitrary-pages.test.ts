import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlatenError } from '../base/error.js';
import { layoutCaching } from '../layout/cache.js';
import { layoutPage } from '../layout/page.js';
import { rasterize } from '../raster/rasterize.js';
import { arbitraryPage } from '../test-support/arbitrary-page.js';
import { fuzzParameters } from '../test-support/fuzz.js';
import { displayListOf } from './picture.js';
import { withPage, type LaidOutPage } from './pipeline.js';

/** The timeout turns a hang into a failure. Low limits keep the cases that reach them cheap. */
const options = { width: 64, height: 48, timeout: 60_000, limits: { gridTracks: 50, columnPieces: 50_000 } };

const REFERENCES = new Set(['box', 'parent', 'style', 'font', 'face', 'image']);

/** The plain data in fragments or a display list, without the boxes, styles and fonts that they refer to. */
function plainData(root: object) {
  return JSON.stringify(root, (key, value) => {
    if (REFERENCES.has(key)) return undefined;
    const isFinite = typeof value === 'number' ? Number.isFinite(value) : key !== 'data' || !/NaN|Infinity/.test(value);
    if (!isFinite) throw new Error(`${key} is ${value}`);
    return key === 'shaped' ? value.width : value;
  });
}

async function checkPage(page: LaidOutPage) {
  // The first layout has left nothing in the caches.
  layoutCaching.isEnabled = true;
  expect(plainData(layoutPage(page.tree))).toBe(plainData(page.fragment));
  const list = displayListOf(page);
  plainData(list);
  await rasterize(list, page.job);
}

async function check(source: string) {
  layoutCaching.isEnabled = false;
  try {
    await withPage({ source, options: { ...options, timeout: 3000 } }, checkPage).catch((error) => {
      if (error.code !== 'timeout') throw error;
      // Without caches, deeply nested grids take exponential time. Such a page must still be drawn with them.
      layoutCaching.isEnabled = true;
      return withPage({ source, options }, checkPage);
    });
  } catch (error) {
    // A stack overflow is reported as a limit too, but with a cause.
    if (!(error instanceof PlatenError && error.code === 'limit' && !error.cause)) throw error;
  } finally {
    layoutCaching.isEnabled = true;
  }
  // Node frees native surfaces only between turns of the event loop.
  await setImmediate();
}

it.each(['<fieldset><table border=1 cellspacing=100 style="padding: 1%"><caption>unbreakableword'])(
  'passes on %s, which once failed',
  check,
);

it('draws any page with finite numbers, and lays it out alike without caches', { timeout: 0 }, async () => {
  await fc.assert(fc.asyncProperty(arbitraryPage, check), fuzzParameters(200));
});
