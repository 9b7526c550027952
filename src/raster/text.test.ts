import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { render } from '../api/render.js';
import { packageFile } from '../base/package-root.js';
import { readDirectories, readerOf, readTables, writeSfnt } from '../text/faces/sfnt.js';
import { canvasModule } from './canvas.js';

async function messagesWith(damage: (tables: Map<string, Buffer>) => void): Promise<string[]> {
  const read = readerOf(readFileSync(packageFile('fonts/Cousine-Regular.ttf')));
  const tables = new Map(readTables(read, readDirectories(read)[0]));
  damage(tables);
  const options = { fonts: [writeSfnt(tables)], width: 100, height: 100 };
  const { diagnostics } = await render('<body style="font-family: Cousine">a<p>b', options);
  return diagnostics.map(({ message }) => message);
}

test('a font that can be measured but not drawn is reported once in every render', async () => {
  // Which damage the canvas refuses depends on the text renderer and the platform.
  const register = vi.spyOn(canvasModule().GlobalFonts, 'register').mockReturnValue(null);
  onTestFinished(() => register.mockRestore());
  const damage = (tables: Map<string, Buffer>) => tables.delete('post');
  for (let count = 0; count < 2; count++)
    expect(await messagesWith(damage)).toEqual(['The font "cousine" is damaged: its text was not drawn.']);
});

test('a font whose outlines cannot be found is refused', async () => {
  expect(await messagesWith((tables) => tables.delete('loca'))).toEqual([
    expect.stringContaining("'loca' table is missing"),
  ]);
});
