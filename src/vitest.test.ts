import { expect, test } from 'vitest';
import { run } from './test-support/command.js';
import { navigationPage } from './test-support/navigation-page.js';
import { describePng } from './test-support/png.js';
import { scratchProject } from './test-support/scratch.js';

const IMPORTS = `import { expect, test } from 'vitest'; import { render } from 'platen'; import 'platen/vitest';`;

function project(tests, files = {}) {
  const folder = scratchProject({ 'a.test.js': IMPORTS + tests, ...files });
  const vitest = async (args = [], env = {}) => {
    const { status, stdout, stderr } = await run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], {
      cwd: folder.path(),
      env,
    });
    return { status, output: stdout + stderr };
  };
  return { ...folder, vitest, baselines: () => folder.list('__screenshots__/a.test.js') };
}

test('creates a baseline, passes, fails naming the element, updates and passes', async () => {
  const { vitest, write, baselines } = project(
    `test('Home page', () => expect(new URL('home.html', import.meta.url)).toMatchImageSnapshot());`,
    { 'home.html': navigationPage('#3b82f6') },
  );
  expect(await vitest([], { CI: 'true' })).toEqual({ status: 1, output: expect.stringContaining('is missing') });
  expect(await vitest()).toEqual({ status: 0, output: expect.stringContaining('1 written') });
  expect(baselines()).toEqual(['home-page.png']);
  expect((await vitest()).status).toBe(0);
  write('home.html', navigationPage('#3f86fa'));
  expect(await vitest()).toEqual({
    status: 1,
    output: expect.stringContaining('nav > button.primary, 96×32 at 410,12'),
  });
  expect(await vitest(['-u'])).toEqual({ status: 0, output: expect.stringContaining('1 updated') });
  expect((await vitest([], { CI: 'true' })).status).toBe(0);
});

test('concurrent, retried and like-named tests each keep their own baselines', async () => {
  const { vitest, baselines, read } = project(`
    const size = { width: 2, height: 2 };
    const page = (color) => '<html style="background: ' + color + '">';
    let release, attempts = 0;
    const released = new Promise((resolve) => (release = resolve));
    test.concurrent('a', async () => { await released; await expect(page('red')).toMatchImageSnapshot(size); });
    test.concurrent('A', async () => {
      await expect(page('lime')).toMatchImageSnapshot(size);
      await expect((await render(page('blue'), size)).data).toMatchImageSnapshot();
      release();
    });
    test('b', { retry: 1 }, async () => { await expect('').toMatchImageSnapshot(size); expect(++attempts).toBe(2); });`);
  expect(await vitest()).toMatchObject({ status: 0 });
  expect(baselines().map((name) => `${name} ${describePng(read(`__screenshots__/a.test.js/${name}`))}`)).toEqual([
    'a.png 2×2 #ff0000',
    'a~2.2.png 2×2 #0000ff',
    'a~2.png 2×2 #00ff00',
    'b.png 2×2 #ffffff',
  ]);
});

test('-u removes an obsolete baseline, but not in a filtered run', async () => {
  const { vitest, baselines } = project(
    `test('a', () => expect('').toMatchImageSnapshot({ name: 'named' })); test('b', () => {});`,
    { '__screenshots__/a.test.js/old.png': '' },
  );
  expect((await vitest()).output).toContain('old.png is obsolete');
  await vitest(['-t', 'b', '-u']);
  expect(baselines()).toEqual(['named.png', 'old.png']);
  await vitest(['-u']);
  expect(baselines()).toEqual(['named.png']);
});

test('toRenderLike compares two pages', async () => {
  const { vitest } = project(`
    test('like', async () => {
      await expect('<b>a</b>').toRenderLike('<strong>a</strong>');
      await expect('<b>a</b>').not.toRenderLike('a');
      await expect('<p>1').toRenderLike('<p>2', { mask: 'p' });
      await expect(expect('<p id=x>1').toRenderLike('<p>2')).rejects.toThrow('p#x, ');
    });`);
  expect(await vitest()).toEqual({ status: 0, output: expect.stringContaining('1 passed') });
});

test('takes names as Playwright and jest-image-snapshot do, and loads a string that names a page', async () => {
  const { vitest, baselines, read } = project(
    `const size = { width: 2, height: 2 };
    test('a', async () => {
      await expect(new URL('red.html', import.meta.url).href).toMatchImageSnapshot('url.png', size);
      const customSnapshotIdentifier = ({ defaultIdentifier, counter }) => defaultIdentifier + '-' + counter;
      await expect('red.html').toMatchImageSnapshot({ ...size, customSnapshotIdentifier });
      await expect('<body bgcolor=#fa0000>').toMatchImageSnapshot('url', { ...size, customDiffConfig: { threshold: 0.2 } });
      await expect('<body bgcolor=red>').toRenderLike('__screenshots__/a.test.js/url.png', size);
    });`,
    { 'red.html': '<body bgcolor=red>' },
  );
  expect(await vitest()).toMatchObject({ status: 0 });
  expect(baselines().map((name) => `${name} ${describePng(read(`__screenshots__/a.test.js/${name}`))}`)).toEqual([
    'a-1.png 2×2 #ff0000',
    'url.png 2×2 #ff0000',
  ]);
});
