/** Copies the default fonts and their licences from their npm packages into fonts/, which ships in the package. */
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageFile } from '../src/base/package-root.js';

const CROSCORE_FACES = {
  Regular: '400Regular',
  Italic: '400Regular_Italic',
  Bold: '700Bold',
  BoldItalic: '700Bold_Italic',
};

function fileOf(packageName: string, path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${packageName}/package.json`)), path);
}

function copy(packageName: string, path: string, name: string): void {
  const target = packageFile('fonts', name);
  if (existsSync(target)) return;
  copyFileSync(fileOf(packageName, path), `${target}.tmp`);
  renameSync(`${target}.tmp`, target);
}

/** The emoji font comes as WOFF2, which would have to be unpacked in every process. */
async function unpackEmoji(): Promise<void> {
  const target = packageFile('fonts', 'Twemoji-Regular.ttf');
  if (existsSync(target)) return;
  const { decompress } = await import('woff2-encoder');
  writeFileSync(`${target}.tmp`, await decompress(readFileSync(fileOf('twemoji-colr-font', 'twemoji.woff2'))));
  renameSync(`${target}.tmp`, target);
}

/** Leaves alone the files that are already there. */
export async function copyFonts(): Promise<void> {
  mkdirSync(packageFile('fonts'), { recursive: true });
  for (const family of ['Tinos', 'Arimo', 'Cousine']) {
    const packageName = `@expo-google-fonts/${family.toLowerCase()}`;
    for (const [face, folder] of Object.entries(CROSCORE_FACES))
      copy(packageName, `${folder}/${family}_${folder}.ttf`, `${family}-${face}.ttf`);
    copy(packageName, 'LICENSE_FONT', `${family}-LICENSE.txt`);
  }
  copy('dejavu-fonts-ttf', 'ttf/DejaVuSans.ttf', 'DejaVuSans-Regular.ttf');
  copy('dejavu-fonts-ttf', 'ttf/DejaVuSans-Bold.ttf', 'DejaVuSans-Bold.ttf');
  copy('dejavu-fonts-ttf', 'LICENSE', 'DejaVuSans-LICENSE.txt');
  copy('twemoji-colr-font', 'LICENSE', 'Twemoji-LICENSE.txt');
  await unpackEmoji();
}
