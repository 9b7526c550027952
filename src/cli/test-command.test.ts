import { rmSync, statSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { packageFile } from '../base/package-root.js';
import { COMMAND, platen, start } from '../test-support/command.js';
import { navigationPage } from '../test-support/navigation-page.js';
import { describePng } from '../test-support/png.js';
import { scratchFolder } from '../test-support/scratch.js';

const page = (color, head = '') => `<html style="background: ${color}">${head}`;

function project(files) {
  const folder = scratchFolder(files);
  return { ...folder, run: (args = '', env?) => platen(`test ${args}`, { cwd: folder.path(), env }) };
}

test('creates baselines, passes, fails naming the element, updates and passes', async () => {
  const { run, write, list, path } = project({ 'home.html': navigationPage('#3b82f6'), 'other.html': 'Other' });
  expect(await run()).toMatchObject({ status: 0, stdout: expect.stringContaining('2 written') });
  expect(list('__screenshots__')).toEqual(['home.png', 'other.png']);
  expect(await run()).toMatchObject({ status: 0, stdout: '2 passed.\n' });

  write('home.html', navigationPage('#3f86fa'));
  const failed = await run('--report report');
  expect(failed).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('nav > button.primary, 96×32 at 410,12\n  expected:'),
  });
  expect(list('platen-results')).toEqual([
    '.gitignore',
    'home.html.actual.png',
    'home.html.diff.png',
    'home.html.expected.png',
  ]);

  const untouched = statSync(path('__screenshots__/other.png')).ino;
  expect(await run('--update')).toMatchObject({ status: 0, stdout: expect.stringContaining('1 passed, 1 updated') });
  expect(statSync(path('__screenshots__/other.png')).ino).toBe(untouched);
  expect(await run()).toMatchObject({ status: 0, stdout: '2 passed.\n' });
  expect(list('platen-results')).toEqual(['.gitignore']);
});

test('under CI a missing baseline fails, and nothing is written', async () => {
  const { run, list } = project({ 'a.html': '' });
  expect(await run('', { CI: 'true' })).toMatchObject({ status: 1, stdout: expect.stringContaining('is missing') });
  expect(list()).toEqual(['a.html']);
});

test('finding no tests is a failure', async () => {
  expect(await project({}).run()).toMatchObject({ status: 1, stderr: expect.stringContaining('No tests were found') });
});

test('reftests follow the rules of web-platform-tests', async () => {
  const match = '<link rel=match href=ref.html>';
  const { run, list } = project({
    'ref.html': page('#808080'),
    'same.html': page('gray', match),
    'off.html': page('#818080', match),
    'fuzzy.html': page('#828080', `${match}<meta name=fuzzy content="maxDifference=0-2;totalPixels=0-480000">`),
    'too-fuzzy.html': page('#838080', `${match}<meta name=fuzzy content="ref.html:0-2;0-480000">`),
    'either.html': page('gray', `<link rel=match href=off.html>${match}`),
    'unlike.html': page('red', '<link rel=mismatch href=ref.html>'),
    'not-unlike.html': page('gray', '<link rel=mismatch href=ref.html>'),
    'lost.html': page('gray', '<link rel=match href=none.html>'),
  });
  const { tests } = JSON.parse((await run('--reporter json')).stdout);
  const named = (status) => tests.filter((it) => it.status === status).map(({ name }) => name);
  expect(named('passed')).toEqual(['either.html', 'fuzzy.html', 'same.html', 'unlike.html']);
  expect(named('failed')).toEqual(['lost.html', 'not-unlike.html', 'off.html', 'too-fuzzy.html']);
  expect((await run('ref.html')).stderr).toContain('No tests');
  expect(list().filter((name) => name.includes('__screenshots__'))).toEqual([]);
});

test('a config file gives variants, masks and overrides', async () => {
  const config = {
    viewports: ['40x30', 50],
    exclude: 'drafts/**',
    overrides: [{ files: 'b.html', viewports: '40x30', colorSchemes: ['light', 'dark'], mask: 'p' }],
  };
  const { run, list, read } = project({
    'platen.config.json': JSON.stringify(config),
    'a.html': '',
    'b.html': '<p>Now',
    'drafts/c.html': '',
  });
  expect((await run()).stdout).toContain('4 written');
  expect(list('__screenshots__')).toEqual(['a@40x30.png', 'a@50.png', 'b@40x30-dark.png', 'b@40x30.png']);
  expect(describePng(read('__screenshots__/b@40x30.png'), 20, 20)).toBe('40×30 #ff00ff');
});

test('a mistake in the config file is a wrong call', async () => {
  expect(await project({ 'platen.config.json': '{ "treshold": 0 }' }).run()).toMatchObject({
    status: 2,
    stderr: 'platen: platen.config.json: The option treshold does not exist. Did you mean threshold?\n',
  });
});

test('obsolete baselines are listed, and pruned only by a run that can tell', async () => {
  const config = '{ "viewports": "20x20" }';
  const { run, list, path, write } = project({
    'platen.config.json': config,
    'a.html': '',
    'b.html': '',
    'gone.html': '',
  });
  await run();
  write('__screenshots__/a.test.ts/of-vitest.png', '');
  rmSync(path('gone.html'));
  for (const filter of ['a.html', 'a*', '--shard 1/2']) expect((await run(`${filter} --prune`)).status).toBe(0);
  expect((await run()).stdout).toContain('OBSOLETE __screenshots__/gone@20x20.png');
  await run('--viewport 30x30 --prune');
  expect(list('__screenshots__')).toEqual([
    'a.test.ts/of-vitest.png',
    'a@20x20.png',
    'a@30x30.png',
    'b@20x20.png',
    'b@30x30.png',
  ]);
  await run('--prune');
  expect(list('__screenshots__')).toEqual(['a.test.ts/of-vitest.png', 'a@20x20.png', 'b@20x20.png']);
});

test('a damaged baseline fails until it is updated, and JUnit keeps its name as text', async () => {
  const { run, read } = project({
    'a<&\x01.html': '',
    '__screenshots__/a<&\x01.png': 'version https://git-lfs.github.com/spec/v1',
  });
  expect((await run('--reporter junit=out.xml')).stdout).toContain('a Git LFS pointer');
  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => tags.push([name, attributes.name]));
  parser.write(read('out.xml').toString()).close();
  expect(tags.slice(2)).toEqual([
    ['testcase', 'a<&\uFFFD.html'],
    ['failure', undefined],
  ]);
  expect((await run('-u')).stdout).toContain('1 updated');
});

test('--watch runs the tests that change, and new ones', async () => {
  const { path, write } = project({ 'a.html': '<link rel=stylesheet href=a.css>', 'a.css': '' });
  const { output } = start(process.execPath, [COMMAND, 'test', '--watch'], { cwd: path() });
  const prints = (text) => expect.poll(output, { timeout: 60_000 }).toContain(text);
  await prints('Watching');
  write('a.css', 'html { background: red }');
  await prints('FAIL a.html');
  write('b.html', '');
  await prints('NEW  b.html');
});

test('the bytes are the same across runs, worker counts, locales, time zones and installed fonts', async () => {
  const text =
    '<p style="font-family: DejaVu Serif, Arial; text-transform: uppercase">istanbul 日本語 ไทย 🎉<ol start=1000><li><input type=date>';
  const fonts = (folder) => `<fontconfig><dir>${folder}</dir></fontconfig>`;
  const baselineUnder = async (args, env, fontFolder) => {
    const { run, read, path } = project({ 'a.html': text, 'b.html': text, 'fonts.conf': fonts(fontFolder) });
    await run(args, { ...env, FONTCONFIG_FILE: path('fonts.conf') });
    return read('__screenshots__/b.png').toString('base64');
  };
  expect(await baselineUnder('-j 1', { LC_ALL: 'C', TZ: 'UTC' }, 'none')).toBe(
    await baselineUnder(
      '-j 2',
      { LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Tokyo' },
      packageFile('node_modules/dejavu-fonts-ttf'),
    ),
  );
});
