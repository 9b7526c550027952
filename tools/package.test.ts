/** Installs the package as its users do. Needs a registry: `npm run test:package`. */
import { cpSync, existsSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageFile } from '../src/base/package-root.js';
import { run } from '../src/test-support/command.js';
import { scratchFolder } from '../src/test-support/scratch.js';

const TIMEOUT = 900_000;
const { devDependencies } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));

const CONSUMER = {
  'package.json': '{ "type": "module", "private": true }',
  'no-fonts.conf': '<fontconfig></fontconfig>',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'nodenext', target: 'esnext' },
  }),
  'page.html': '<h1>Text 🎉</h1>',
  'notes.md': '# Notes',
  'page.test.ts': `
    import { expect, test } from 'vitest';
    import { compare, html, inspect, PlatenError, render, type RenderOptions } from 'platen';
    import 'platen/vitest';

    test('the library and the matchers work', async () => {
      const options: RenderOptions = { width: 200, height: 100 };
      const picture: Buffer = (await render(html\`<h1>\${'Text'}</h1>\`, options)).data;
      expect((await compare(picture, await render('', options))).diffPixels).toBeGreaterThan(300);
      expect((await inspect('<p>')).elements[3]?.tag).toBe('p');
      // @ts-expect-error A width is a number.
      await expect(render('', { width: '1' })).rejects.toBeInstanceOf(PlatenError);
      await expect(picture).toMatchImageSnapshot({ maxDiffPixels: 0 });
      await expect('<b>a</b>').toRenderLike('<strong>a</strong>');
    });`,
};

async function succeed(command: string[], cwd: string, env = {}) {
  const { status, stdout, stderr } = await run(command[0], command.slice(1), { cwd, env });
  expect(status, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function installAndUse(specifier: string) {
  const project = scratchFolder(CONSUMER);
  const tools = ['vitest', 'typescript'].map((name) => `${name}@${devDependencies[name]}`);
  await succeed(['npm', 'install', '--no-audit', '--no-fund', specifier, ...tools], project.path());
  const use = (line: string) =>
    succeed(['npx', '--no', '--', ...line.split(' ')], project.path(), {
      FONTCONFIG_FILE: project.path('no-fonts.conf'),
    });
  await use('platen page.html notes.md --strict');
  expect(['page.png', 'notes.png'].map((name) => existsSync(project.path(name)))).toEqual([true, true]);
  expect(await use('platen test --report report')).toContain('1 written');
  expect(await use('vitest run')).toContain('1 passed');
  await use('tsc');
}

test('from npm pack, in a tarball under 8 MB', { timeout: TIMEOUT }, async () => {
  const folder = scratchFolder();
  await succeed(['npm', 'pack', '--pack-destination', folder.path()], packageFile());
  const tarball = folder.path(folder.list()[0]);
  expect(statSync(tarball).size).toBeLessThan(8_000_000);
  await installAndUse(tarball);
});

test('from a git URL', { timeout: TIMEOUT }, async () => {
  // A repository of the working tree, so that what is not yet committed is tested too.
  const repository = scratchFolder();
  const files = await succeed(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], packageFile());
  for (const file of files
    .split('\0')
    .filter((name) => name && name !== 'node_modules' && existsSync(packageFile(name)))) {
    cpSync(packageFile(file), repository.path(file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
    await succeed(['git', ...args], repository.path());
  await installAndUse(`git+${repository.url('')}`);
});
