import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { packageFile } from '../base/package-root.js';

const PROGRAM = `
  const { engine, usesBytecode } = require('./dist/load-engine.cjs');
  engine['api/render.js']().render('<p>Hello', { width: 60, height: 40 })
    .then(({ width }) => console.log(JSON.stringify({ usesBytecode, width })));`;

/** Renders with a copy of the built package, after `change` has had its dist folder. */
function renderWithCopy(change: (dist: string) => void = () => {}, flags: string[] = []) {
  const cwd = mkdtempSync(join(tmpdir(), 'platen-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const name of ['dist', 'package.json']) cpSync(packageFile(name), join(cwd, name), { recursive: true });
  for (const name of ['data', 'fonts', 'node_modules']) symlinkSync(packageFile(name), join(cwd, name), 'junction');
  change(join(cwd, 'dist'));
  const env = { ...process.env, NODE_OPTIONS: '' };
  return JSON.parse(execFileSync(process.execPath, [...flags, '--eval', PROGRAM], { cwd, env, encoding: 'utf8' }));
}

const bytecodeIn = (dist: string) =>
  join(
    dist,
    readdirSync(dist).find((name) => name.endsWith('.bytecode'))!,
  );
const edit = (path: string, change: (bytes: Buffer) => Buffer) => writeFileSync(path, change(readFileSync(path)));

test('the engine starts from saved bytecode', () => {
  expect(renderWithCopy()).toEqual({ usesBytecode: true, width: 60 });
});

test.each<[string, (dist: string) => void, string[]?]>([
  ['is missing', (dist) => rmSync(bytecodeIn(dist))],
  ['is damaged', (dist) => edit(bytecodeIn(dist), (bytes) => bytes.fill(1, 5000, 6000))],
  [
    'is older than a patch',
    (dist) => edit(join(dist, 'engine.js'), (bytes) => Buffer.from(String(bytes).replace('  ', '\t\t'))),
  ],
  ['was made under other flags', () => {}, ['--no-opt']],
])('the engine is compiled anew if the bytecode %s', (_, change, flags) => {
  expect(renderWithCopy(change, flags)).toEqual({ usesBytecode: false, width: 60 });
});

test("in a sandbox, errors are the sandbox's own", () => {
  const path = packageFile('dist/load-engine.cjs');
  const globals = { module: {}, require: createRequire(path), __dirname: packageFile('dist'), Buffer, process };
  const probe = `module.exports.engine['base/error.js']().PlatenError.prototype instanceof Error`;
  expect(runInNewContext(`${readFileSync(path, 'utf8')}; ${probe}`, globals)).toBe(true);
});
