/** Bundles the entry points into dist/ and copies the default fonts. `npm run build` generates code first. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { copyFonts } from './copy-fonts.js';

/** OPTIMIZATION: every render needs these, and Node takes far longer to load many small modules than one large one. */
const BUNDLED_PACKAGES = ['parse5', 'entities', 'image-meta'];

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

await copyFonts();
rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { index: 'src/index.ts', vitest: 'src/vitest.ts', cli: 'src/cli/bin.ts', worker: 'src/cli/worker.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED_PACKAGES.includes(name)),
}).catch(() => process.exit(1));

const notices = BUNDLED_PACKAGES.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
