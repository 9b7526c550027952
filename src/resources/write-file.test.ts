import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMAND, run } from '../test-support/command.js';
import { scratchFolder } from '../test-support/scratch.js';
import { writeFileWhole } from './write-file.js';

test('a file is replaced through its link, with its mode', () => {
  const folder = scratchFolder({ 'real.png': 'old' });
  chmodSync(folder.path('real.png'), 0o600);
  symlinkSync('real.png', folder.path('link.png'));
  writeFileWhole(folder.path('link.png'), 'new');
  expect(folder.read('real.png').toString()).toBe('new');
  expect(lstatSync(folder.path('link.png')).isSymbolicLink()).toBe(true);
  expect(statSync(folder.path('real.png')).mode & 0o777).toBe(0o600);
});

test('a write that runs out of room leaves the old file whole, and no other', async () => {
  const folder = scratchFolder({ 'a.html': '', 'a.raw': 'old' });
  const script = 'trap "" XFSZ; ulimit -f 8; exec "$@"';
  const args = ['-c', script, 'sh', process.execPath, COMMAND, 'a.html', '-o', 'a.raw'];
  const { status, stderr } = await run('sh', args, { cwd: folder.path() });
  expect([status, stderr]).toEqual([1, 'platen: Cannot write a.raw: the file would be too large.\n']);
  expect([folder.read('a.raw').toString(), folder.list()]).toEqual(['old', ['a.html', 'a.raw']]);
});

test.skipIf(process.getuid?.() === 0)('a read-only folder is a clear error', () => {
  const folder = scratchFolder({ 'out/a.png': 'old' });
  chmodSync(folder.path('out'), 0o500);
  expect(() => writeFileWhole(folder.path('out/a.png'), 'new')).toThrow('permission denied');
  chmodSync(folder.path('out'), 0o700);
  expect(folder.read('out/a.png').toString()).toBe('old');
});
