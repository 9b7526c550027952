/** Needs Chromium: `npm run test:browser`. */
import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../tools/chromium/browser.js';
import { platen } from '../test-support/command.js';
import { navigationPage } from '../test-support/navigation-page.js';
import { describePng } from '../test-support/png.js';
import { scratchFolder } from '../test-support/scratch.js';

const NAME = 'z<img src=x onerror=alert(1)>".html';
const withHostileClass = (page) => page.replace('primary', '&quot;><h1>');

test('the report shows failures first, with their pictures, outlines and a slider, and keeps text as text', async () => {
  const folder = scratchFolder({ 'a.html': 'Fine', [NAME]: withHostileClass(navigationPage('#ff0000')) });
  await platen('test --viewport 600x100', { cwd: folder.path() });
  folder.write(NAME, withHostileClass(navigationPage('#0000ff')));
  await platen('test --viewport 600x100 --report report', { cwd: folder.path() });
  rmSync(folder.path('platen-results'), { recursive: true });

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const problems = [];
  page.on('console', (message) => problems.push(message.text())).on('pageerror', (error) => problems.push(error));
  await page.goto(folder.url('report/index.html').href);

  expect(await page.locator('h1, h2').allTextContents()).toEqual(['1 failed, 1 passed', `${NAME}@600x100`, 'Passed']);
  expect(await page.locator('code').allTextContents()).toEqual(['nav > button."><h1>, 96×32 at 410,12']);
  expect(await page.locator('img').evaluateAll((images) => images.map((image) => image.naturalWidth))).toEqual(
    Array(5).fill(600),
  );

  const [picture, outline] = [
    await page.getByAltText('Actual').boundingBox(),
    await page.locator('.outline').first().boundingBox(),
  ];
  const zoom = picture!.width / 600;
  expect(
    [outline!.x - picture!.x, outline!.y - picture!.y, outline!.width, outline!.height].map((n) =>
      Math.round(n / zoom),
    ),
  ).toEqual([410, 12, 96, 32]);

  const buttonAt = async (split) => {
    await page.getByRole('slider').fill(split);
    return describePng(await page.locator('.slider .frame').screenshot(), 415, 18).slice(-7);
  };
  expect([await buttonAt('100'), await buttonAt('0')]).toEqual(['#ff0000', '#0000ff']);
  expect(problems).toEqual([]);
});
