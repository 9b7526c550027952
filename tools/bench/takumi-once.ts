/** A one-shot Takumi script, as lean as a user would write it: `takumi-once INPUT OUTPUT WIDTH HEIGHT`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { takumi } from './engines.js';

const [input, output, width, height] = process.argv.slice(2);
const engine = await takumi(/^Arimo-(Regular|Bold)\.ttf$/);
writeFileSync(
  output,
  await engine.render(readFileSync(input, 'utf8'), { width: Number(width), height: Number(height) }),
);
