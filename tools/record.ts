/**
 * `npm run record [-- PATH or GLOB…]` takes the reftests' expectations from Chromium.
 *
 * For a page with `<link rel="match" href="name.png">`, it writes that picture. For a page whose reference is a page,
 * it checks that Chromium passes the test. Without arguments, it records only the pictures that are missing.
 */
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { packageFile } from '../src/base/package-root.js';
import { pathOf } from '../src/resources/urls.js';
import { writeFileWhole } from '../src/resources/write-file.js';
import { differenceOf } from '../src/testing/difference.js';
import { encodePng, readPixels, type Pixels } from '../src/testing/pixels.js';
import { planTests, type TestCase } from '../src/testing/plan.js';
import { launchChromium, openTab, showFile } from './chromium/browser.js';

const root = packageFile('reftests');
const patterns = process.argv.slice(2).map((pattern) => relative(root, resolve(pattern)) || '.');
const { cases } = await planTests({ workingFolder: root, patterns });
const lacksPicture = ({ references }: TestCase): boolean => references.some(({ url }) => !existsSync(new URL(url)));
const chosen = patterns.length > 0 ? cases : cases.filter(lacksPicture);

const browser = await launchChromium();
try {
  const tabs = new Map<string, Page>();
  for (const test of chosen) {
    const { width = 800, height = 600, scale = 1, colorScheme } = test.options;
    const settings = { viewport: { width, height }, deviceScaleFactor: scale, colorScheme };
    const tab = tabs.get(JSON.stringify(settings)) ?? (await openTab(browser, settings));
    tabs.set(JSON.stringify(settings), tab);
    await record(test, tab);
  }
} finally {
  await browser.close();
}

async function record(test: TestCase, tab: Page): Promise<void> {
  if (test.problem) return fail(`${test.name}: ${test.problem}`);
  const actual = await screenshot(tab, test.page);
  for (const { url, relation, tolerance } of test.references) {
    const path = pathOf(new URL(url));
    if (path.endsWith('.png')) {
      writeFileWhole(path, encodePng(actual));
      console.log(`Recorded ${relative(root, path)}`);
      continue;
    }
    const { pass, message } = differenceOf(await screenshot(tab, path), actual, tolerance ?? { threshold: 0 });
    if (pass !== (relation === 'match')) fail(`Chromium fails ${test.name}: ${message}`);
  }
}

async function screenshot(tab: Page, file: string): Promise<Pixels> {
  await showFile(tab, file, root);
  return readPixels(await tab.screenshot({ caret: 'initial' }), file);
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}
