import { expect, test } from 'vitest';
import { COMMAND, platen, start } from '../test-support/command.js';
import { describePng, solidPng } from '../test-support/png.js';
import { scratchFolder } from '../test-support/scratch.js';
import { RENDER_HELP, TEST_HELP } from './help.js';
import { RENDER_FLAGS } from './render-command.js';
import { TEST_FLAGS } from './test-command.js';

const page = (color) => `<html style="background: ${color}">`;
const SMALL = '--width 20 --height 10';

function project(files) {
  const folder = scratchFolder(files);
  const run = (args, options?) => platen(args, { cwd: folder.path(), ...options });
  return { ...folder, run, picture: (name) => describePng(folder.read(name)) };
}

test('page.html alone writes page.png, with the working folder as the root', async () => {
  const { run, picture } = project({
    'site/page.html': '<link rel=stylesheet href=/a.css>',
    'a.css': 'html { background: red }',
  });
  expect(await run('site/page.html')).toMatchObject({ status: 0, stdout: '', stderr: 'Wrote site/page.png.\n' });
  expect(picture('site/page.png')).toBe('1280×720 #ff0000');
});

test('stdin goes to stdout, and the extension picks the format', async () => {
  const { run, read } = project({ 'a.html': '' });
  expect(describePng((await run(`- -o - ${SMALL} --scale 2`, { input: page('red') })).stdoutBytes)).toBe(
    '40×20 #ff0000',
  );
  await run(`a.html -o new/a.JPG --quality 50 ${SMALL}`);
  expect(read('new/a.JPG').toString('hex', 0, 2)).toBe('ffd8');
});

test('diagnostics go to stderr, and --strict makes them a failure that writes nothing', async () => {
  const { run, list } = project({ 'a.html': '<style>\np { width: orange }</style><p>' });
  expect(await run('a.html -o a.png --strict')).toMatchObject({ status: 1, stderr: expect.stringContaining('orange') });
  expect(list()).toEqual(['a.html']);
  expect(await run('a.html -o a.png')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^a\.html:2:\d+: warning: /),
  });
});

test.each([
  ['none.html', 1, 'Cannot read none.html: no such file or folder.'],
  ['*.htm', 1, 'No page matches *.htm.'],
  ['', 2, 'Name a page, as in: platen page.html. See --help.'],
  ['tset', 2, 'There is no file or command tset. Did you mean test?'],
  ['a.html --widht 5', 2, 'There is no flag --widht. Did you mean --width?'],
  ['a.html --outp b.png', 2, 'There is no flag --outp. Did you mean --output?'],
  ['a.html --allow-net a.test', 2, 'Give hosts after an equals sign, as in --allow-net=a.test'],
  ['--width 5 test', 2, 'test must come first, as in: platen test [flags]'],
  ['test none', 1, 'No tests were found in none: no such file or folder.'],
  ['a.html --width', 2, '--width needs a value.'],
  ['a.html --width 0', 2, '--width must be a whole number from 1 to 1000000, not 0.'],
  ['a.html --media tv', 2, '--media must be screen or print, not tv.'],
  ['a.html --limit element=1', 2, '--limit element does not exist. Did you mean elements?'],
  ['a.html -o a.gif', 2, 'Cannot write .gif files. Use .png, .jpg, .webp or .raw, or give --format.'],
  ['a.html -o a.html --format png', 2, '-o would overwrite the input, a.html.'],
  ['a.html b.html -o a.png', 2, '-o takes one input, not 2. Use --out-dir.'],
])('platen %s ends with %i and one line', async (args, status, message) => {
  expect(await project({ 'a.html': '' }).run(args)).toMatchObject({
    status,
    stdout: '',
    stderr: `platen: ${message}\n`,
  });
});

test('help is a command too, and a flag may have the name of its option', async () => {
  const { run, picture } = project({ 'a.html': page('red') });
  expect((await run('help test')).stdout).toBe(`${TEST_HELP}\n`);
  expect((await run(`--allow-net a.html --out b.png --omit-background ${SMALL}`)).status).toBe(0);
  expect(picture('b.png')).toBe('20×10 #ff0000');
});

test('no picture is written to a terminal', async () => {
  const { run } = project({ 'a.html': '', 'tty.cjs': 'process.stdout.isTTY = true' });
  const result = await run('a.html -o -', { env: { NODE_OPTIONS: '--require ./tty.cjs' } });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('terminal') });
});

test('a batch keeps its inputs apart, and goes on past a bad page', async () => {
  const files = {
    'in/a.html': page('red'),
    'in/a.htm': page('lime'),
    'in/sub/a.html': page('blue'),
    'in/bad.html': '%PDF-1.4',
  };
  const { run, list, picture } = project(files);
  const { status, stderr } = await run(`in/**/*.htm* --out-dir out ${SMALL}`);
  expect([status, stderr]).toEqual([
    1,
    'platen: in/bad.html is a PDF document, not an HTML page.\nWrote 3 pictures; 1 page failed.\n',
  ]);
  expect(list('out').map((name) => `${name} ${picture(`out/${name}`)}`)).toEqual([
    'a.htm.png 20×10 #00ff00',
    'a.html.png 20×10 #ff0000',
    'sub/a.png 20×10 #0000ff',
  ]);
});

test('shards divide a batch, and a terminal shows progress', async () => {
  const { run, list } = project({ 'a.html': '', 'b.html': '', 'c.html': '', 'tty.cjs': 'process.stderr.isTTY = true' });
  const { stderr } = await run(`. --out-dir out --shard 1/2 ${SMALL}`, {
    env: { NODE_OPTIONS: '--require ./tty.cjs' },
  });
  expect(list('out')).toEqual(['a.png', 'c.png']);
  expect(stderr).toMatch(/█+░+ 1\/2/);
});

test('a worker that dies costs one page', async () => {
  const die = `if (process.send) process.on('message', (order) => order.task.input.endsWith('b.html') && process.kill(process.pid, 'SIGKILL'))`;
  const hook = `const on = process.on; process.on = function (name, listener) { if (name === 'message') { process.on = on; ${die} } return on.call(this, name, listener) }`;
  const { run, list } = project({ 'a.html': '', 'b.html': '', 'c.html': '', 'die.cjs': hook });
  const { status, stderr } = await run(`. --out-dir out -j 1 ${SMALL}`, {
    env: { NODE_OPTIONS: '--require ./die.cjs' },
  });
  expect([status, list('out')]).toEqual([1, ['a.png', 'c.png']]);
  expect(stderr).toContain('b.html: The worker that drew the page died (SIGKILL).');
});

test('--watch follows style sheets, and images that do not exist yet', async () => {
  const { path, write, picture } = project({
    'a.html': '<link rel=stylesheet href=a.css>',
    'a.css': 'html { background: red }',
  });
  start(process.execPath, [COMMAND, 'a.html', '--watch', ...SMALL.split(' ')], { cwd: path() });
  const becomes = (color) => expect.poll(() => picture('a.png'), { timeout: 60_000 }).toBe(`20×10 ${color}`);
  await becomes('#ff0000');
  write('a.css', 'html { background: url(b.png) lime }');
  await becomes('#00ff00');
  write('b.png', solidPng(1, 1, '#0000ff'));
  await becomes('#0000ff');
});

test('Markdown is drawn with tables, in a style that --css overrides', async () => {
  const { run } = project({ 'a.md': '# Title\n\n| a |\n|---|\n| b |', 'a.css': '* { margin: 0; padding: 0 }' });
  const { stdout, stderr } = await run('a.md --dump layout --css a.css');
  expect(stdout).toMatch(/block h1 800×\S+ at 0,0\n[^]*table-cell td/);
  expect(stderr).toBe('');
});

test('the help fits a screen and names every flag', () => {
  for (const help of [RENDER_HELP, TEST_HELP]) {
    expect(help.split('\n').length).toBeLessThanOrEqual(24);
    expect(help.split('\n').filter((line) => line.length > 80)).toEqual([]);
  }
  const missing = (flags, help) => Object.keys(flags).filter((flag) => !help.includes(flag.replace(/^--(no-)?/, '')));
  expect(missing(RENDER_FLAGS, RENDER_HELP)).toEqual([]);
  expect(missing(TEST_FLAGS, TEST_HELP + RENDER_HELP)).toEqual([]);
});

test('platen compare tells how two pictures differ', async () => {
  const { run, picture } = project({ 'a.png': solidPng(2, 2, '#000000'), 'b.png': solidPng(2, 2, '#ffffff') });
  expect(await run('compare a.png a.png')).toMatchObject({ status: 0 });
  expect(await run('compare a.png b.png --diff d.png')).toMatchObject({
    status: 1,
    stdout: '4 pixels (100.00%) differ.\n',
  });
  expect(picture('d.png')).toBe('2×2 #ff0000');
  expect(await run('compare a.png b.png --max-diff-pixels 4')).toMatchObject({ status: 0 });
});
