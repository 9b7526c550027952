import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIGURATION_RULES } from '../api/configure.js';
import { RENDER_RULES } from '../api/options.js';
import type { Configuration } from '../api/types.js';
import { isRecord, listOf, oneOf, oneOrMany, TEXT, validate, type Rule, type Rules } from '../api/validation.js';
import { PlatenError } from '../base/error.js';
import { decodePlainText } from '../resources/encoding.js';
import { displayPath } from '../resources/files.js';
import { reasonOf } from '../resources/load-failure.js';
import { COMPARE_RULES } from './difference.js';
import type { PageOptions } from './page-options.js';
import type { CompareOptions } from './types.js';

type OneOrMany<Item> = Item | readonly Item[];
type OutputOption = 'format' | 'quality' | 'compression';

/** How pages are tested. */
export interface TestOptions extends Omit<PageOptions, OutputOption>, CompareOptions {
  /** Each is `WIDTH` or `WIDTHxHEIGHT`. They take the place of `width` and `height`. */
  viewports?: OneOrMany<string | number>;
  /** They take the place of `colorScheme`. */
  colorSchemes?: OneOrMany<'light' | 'dark'>;
  mask?: OneOrMany<string>;
}

/** Options for the pages that some globs match. */
export interface Override extends TestOptions {
  files?: OneOrMany<string>;
}

/** The content of `platen.config.json`. */
export interface TestConfig extends TestOptions, Configuration {
  include?: OneOrMany<string>;
  exclude?: OneOrMany<string>;
  overrides?: readonly Override[];
  outDir?: string;
}

export const CONFIG_NAME: string = 'platen.config.json';

const TEXTS = oneOrMany(TEXT);
const VIEWPORT: Rule = {
  expected: 'a size such as 375 or 1280x720',
  accepts: (value) => !Array.isArray(value) && /^[1-9]\d{0,5}(?:x[1-9]\d{0,5})?$/.test(String(value)),
};

function notEmpty({ expected, accepts }: Rule): Rule {
  return { expected, accepts: (value) => accepts(value) && listOf(value).length > 0 };
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- named only to be left out
const { format, quality, compression, signal, ...PAGE_RULES } = RENDER_RULES;

export const TEST_RULES: Rules<TestOptions> = {
  ...PAGE_RULES,
  ...COMPARE_RULES,
  css: TEXTS,
  fonts: TEXTS,
  viewports: notEmpty(oneOrMany(VIEWPORT)),
  colorSchemes: notEmpty(oneOrMany(oneOf('light', 'dark'))),
  mask: TEXTS,
};

const CONFIG_RULES: Rules<TestConfig> = {
  ...TEST_RULES,
  ...CONFIGURATION_RULES,
  include: TEXTS,
  exclude: TEXTS,
  overrides: {
    expected: 'a list of objects that each have files',
    accepts: (value) => Array.isArray(value) && value.every((item) => isRecord(item) && 'files' in item),
  },
  outDir: TEXT,
};

/** Reads the named config file, or else the one in the working folder if there is one. Its paths start at `folder`. */
export function loadConfig(named: string | undefined, workingFolder: string): { config: TestConfig; folder: string } {
  const path = named ?? join(workingFolder, CONFIG_NAME);
  if (named === undefined && !existsSync(path)) return { config: {}, folder: workingFolder };
  const folder = dirname(path);
  try {
    const config: unknown = JSON.parse(decodePlainText({ bytes: readFileSync(path), charset: null }).text);
    validate<TestConfig>(config, CONFIG_RULES);
    const overrides = config.overrides?.map((override) => {
      validate<Override>(override, { ...TEST_RULES, files: TEXTS }, 'overrides[].');
      return withAbsolutePaths(override, folder);
    });
    const outDir = config.outDir && resolve(folder, config.outDir);
    return { config: { ...withAbsolutePaths(config, folder), overrides, outDir }, folder };
  } catch (error) {
    const reason = error instanceof SyntaxError ? `It is not valid JSON: ${error.message}` : reasonOf(error);
    throw new PlatenError('invalid-config', `${displayPath(path)}: ${reason.replace(/\s*\n\s*/g, ' ')}`, {
      cause: error,
    });
  }
}

function withAbsolutePaths<Options extends TestOptions>(options: Options, folder: string): Options {
  const { css, fonts, root, baseUrl } = options;
  const absolute = (path: string): string => resolve(folder, path);
  return {
    ...options,
    ...(css && { css: listOf(css).map(absolute) }),
    ...(fonts && { fonts: listOf(fonts).map(absolute) }),
    ...(root && { root: absolute(root) }),
    ...(baseUrl && !baseUrl.includes('://') && { baseUrl: absolute(baseUrl) }),
  };
}
