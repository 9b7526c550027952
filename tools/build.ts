/**
 * Writes dist/ and copies the default fonts. `npm run build` generates code first.
 *
 * All code goes into one script, engine.js, which load-engine.cjs runs. An entry point holds only its own file of src/,
 * and takes what that imports from the engine, so that all entry points in a process share one instance.
 */
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { copyFonts } from './copy-fonts.js';

/** Those that every render needs, and ES modules, which a script cannot import synchronously. */
const BUNDLED_PACKAGES = ['parse5', 'entities', 'image-meta', 'marked', 'pixelmatch'];

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED_PACKAGES.includes(name)),
} satisfies BuildOptions;
const AS_SCRIPT = { format: 'cjs', outExtension: { '.js': '.cjs' } } satisfies BuildOptions;

/** Sends an entry point's imports to the engine, and notes their paths. */
function importFromEngine(paths: Set<string>): Plugin {
  return {
    name: 'engine',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ kind, namespace, path, resolveDir }) => {
        if (kind === 'entry-point') return undefined;
        if (namespace === 'engine') return { external: true };
        return { namespace: 'engine', path: relative('src', join(resolveDir, path)).replaceAll(sep, '/') };
      });
      bundler.onLoad({ filter: /./, namespace: 'engine' }, ({ path }) => {
        paths.add(path);
        return { contents: `module.exports = require('./load-engine.cjs').engine['${path}']();` };
      });
    },
  };
}

/** Returns the paths that they import. */
async function buildEntryPoints(): Promise<Set<string>> {
  const paths = new Set<string>();
  const options = { ...COMMON, plugins: [importFromEngine(paths)] };
  const banner = {
    js: `import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);`,
  };
  await build({ ...options, format: 'esm', banner, entryPoints: ['./src/index.ts', './src/vitest.ts'] });
  // OPTIMIZATION: a program that is a script does without Node's loader of ES modules.
  await build({ ...options, ...AS_SCRIPT, entryPoints: { cli: './src/cli/bin.ts', worker: './src/cli/worker.ts' } });
  await build({ ...COMMON, ...AS_SCRIPT, entryPoints: ['./src/launch/load-engine.ts'] });
  return paths;
}

async function buildEngine(paths: Set<string>): Promise<void> {
  const table = [...paths].sort().map((path) => `'${path}': () => require('./${path}')`);
  const { outputFiles } = await build({
    ...COMMON,
    ...AS_SCRIPT,
    stdin: { contents: `module.exports = { ${table.join()} };`, resolveDir: 'src' },
    banner: { js: `(function (module, require, moduleUrl, importPackage) {\n'use strict';` },
    footer: { js: '})' },
    define: { 'import.meta.url': 'moduleUrl' },
    write: false,
  });
  const text = outputFiles[0].text
    .replace(/\bimport\((?=")/g, 'importPackage(')
    // The engine is read as Latin-1. Only regular expressions and comments are not yet escaped.
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync('dist/engine.js', text);
}

function writeLicences(): void {
  const notices = BUNDLED_PACKAGES.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
}

/** In a process of its own, since bytecode serves only under the flags that it was made with. */
function saveBytecode(): void {
  execFileSync(process.execPath, ['tools/warm-up.cjs'], {
    stdio: 'inherit',
    env: { ...process.env, NODE_OPTIONS: '' },
  });
}

await copyFonts();
rmSync('dist', { recursive: true, force: true });
await buildEngine(await buildEntryPoints());
writeLicences();
saveBytecode();
