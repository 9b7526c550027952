/** Drives the installed Chromium (or `$CHROMIUM`) under the conditions of a Platen render. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, extname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { packageFile } from '../../src/base/package-root.js';
import { pathOf } from '../../src/resources/urls.js';
import { fontConfig, GENERIC_FAMILIES } from './font-config.js';

const SWITCHES = [
  '--disable-gpu',
  '--disable-lcd-text',
  '--font-render-hinting=none',
  '--force-color-profile=srgb',
  '--hide-scrollbars',
  // No name resolves, so neither a page nor the browser reaches the network.
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

/** Every request is answered from the root folder; nothing listens here. */
const ORIGIN = 'http://platen.test';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.xht': 'application/xhtml+xml',
  '.xhtml': 'application/xhtml+xml',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Ends the animations that have an end, drops the others, and waits for the fonts. */
const STAND_STILL = `
  for (const animation of document.getAnimations()) {
    animation[animation.effect.getComputedTiming().endTime === Infinity ? 'cancel' : 'finish']();
  }
  document.documentElement.offsetHeight;
  document.fonts.ready.then(() => true);
`;

/** Launches Chromium with Platen's default fonts and no others. */
export async function launchChromium(): Promise<Browser> {
  const scratch = mkdtempSync(join(tmpdir(), 'platen-chromium-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const FONTCONFIG_FILE = join(scratch, 'fonts.conf');
  writeFileSync(FONTCONFIG_FILE, fontConfig(packageFile('fonts'), join(scratch, 'cache')));
  return chromium.launch({ executablePath: findChromium(), args: SWITCHES, env: { ...process.env, FONTCONFIG_FILE } });
}

/** A tab with scripts off and Platen's generic families. */
export async function openTab(browser: Browser, options: BrowserContextOptions): Promise<Page> {
  const page = await browser.newPage({ javaScriptEnabled: false, locale: 'en-US', ...options });
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontFamilies', { fontFamilies: GENERIC_FAMILIES });
  return page;
}

/** Shows a file as if `root` were the top of a web site. */
export async function showFile(page: Page, file: string, root: string): Promise<void> {
  await page.unrouteAll();
  await page.route('**', (route) => {
    const url = new URL(route.request().url());
    const path = join(root, pathOf(new URL(url.pathname, 'file:///')));
    if (url.origin !== ORIGIN || !existsSync(path)) return route.fulfill({ status: 404 });
    return route.fulfill({ body: readFileSync(path), contentType: CONTENT_TYPES[extname(path)] });
  });
  await page.goto(ORIGIN + pathToFileURL(join('/', relative(root, file))).pathname);
  await page.evaluate(STAND_STILL);
}

function findChromium(): string {
  const candidates = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = process.env.CHROMIUM ?? candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('Chromium is not installed. Put it on the PATH, or name it in $CHROMIUM.');
  return path;
}
