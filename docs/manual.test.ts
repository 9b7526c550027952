/** Runs the examples of the manual, in order, in a project that has Platen installed. */
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { RENDER_RULES } from '../src/api/options.js';
import { DEFAULT_LIMITS } from '../src/base/limits.js';
import { packageFile } from '../src/base/package-root.js';
import { RENDER_FLAGS } from '../src/cli/render-command.js';
import { TEST_FLAGS } from '../src/cli/test-command.js';
import { render } from '../src/index.js';
import { run } from '../src/test-support/command.js';
import { scratchProject } from '../src/test-support/scratch.js';

const read = (name) => readFileSync(packageFile(name), 'utf8');
const PAGES = ['README.md', ...['api', 'command', 'migrating', 'security', 'testing'].map((name) => `docs/${name}.md`)];

test.each(PAGES)('the examples of %s run', async (page) => {
  const project = scratchProject();
  cpSync(packageFile('docs/examples'), project.path(page === 'README.md' ? 'docs/examples' : ''), { recursive: true });
  const options = {
    cwd: project.path(),
    env: { PATH: project.path('node_modules/.bin') + delimiter + process.env.PATH },
  };
  for (const { lang = '', text } of marked.lexer(read(page)).filter((token) => token.type === 'code')) {
    const file = /title="(.+)"/.exec(lang)?.[1];
    if (file) project.write(file, text);
    if (file || lang === 'text') continue;
    // Installing and testing are what led here.
    const script = text.replace(/^npm ci && (?:npm test)?/gm, '').replace('dist/cli.cjs', 'node_modules/platen/$&');
    const finished =
      lang === 'sh'
        ? await run('bash', ['-eo', 'pipefail', '-c', script], options)
        : await run(process.execPath, ['--input-type=module'], { ...options, input: text });
    expect(finished.status, `${text}\n${finished.stdout}${finished.stderr}`).toBe(0);
  }
});

test.each(['card', 'invoice', 'email'])('the example %s renders without a diagnostic', async (name) => {
  expect((await render(new URL(`examples/${name}.html`, import.meta.url))).diagnostics).toEqual([]);
});

test('every option, flag and limit is in the manual', () => {
  const manual = PAGES.map(read).join('');
  const names = [...Object.keys(RENDER_RULES), ...Object.keys({ ...RENDER_FLAGS, ...TEST_FLAGS })];
  expect(names.filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
  const rows = read('docs/security.md').replace(/ +/g, ' ');
  for (const [name, value] of Object.entries(DEFAULT_LIMITS))
    expect(rows).toContain(`| \`${name}\` | ${value.toLocaleString('en')} |`);
});

test('the table of the README lists every page of the manual', () => {
  const listed = [...read('README.md').matchAll(/^\| \[.+?\]\(docs\/(.+?)\)/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual(
    readdirSync(packageFile('docs'))
      .filter((name) => name.endsWith('.md'))
      .sort(),
  );
});

test('every link leads to a file', () => {
  const pages = ['README.md', ...readdirSync(packageFile('docs')).map((name) => `docs/${name}`)].filter((name) =>
    name.endsWith('.md'),
  );
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, href]) => join(dirname(page), href)),
  );
  expect(targets.filter((target) => !existsSync(packageFile(target)))).toEqual([]);
});
