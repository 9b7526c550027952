/** The flags that several commands share, and the options that they stand for. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { withoutUndefined } from '../api/options.js';
import type { Configuration } from '../api/types.js';
import type { OptionError } from '../api/validation.js';
import type { Rect } from '../base/geometry.js';
import type { Shard } from '../testing/find-pages.js';
import type { PageOptions } from '../testing/page-options.js';
import type { CompareOptions } from '../testing/types.js';
import { UsageError, type Arguments, type FlagTable } from './arguments.js';

export const PAGE_FLAGS: FlagTable = {
  '--width': 'value',
  '--height': 'value',
  '--full-page': 'switch',
  '--no-full-page': 'switch',
  '--selector': 'value',
  '--clip': 'value',
  '--scale': 'value',
  '--transparent': 'switch',
  '--color-scheme': 'value',
  '--media': 'value',
  '--css': 'value',
  '--no-css-extensions': 'switch',
  '--font': 'value',
  '--base-url': 'value',
  '--root': 'value',
  '--allow-net': 'optional',
  '--strict': 'switch',
  '--timeout': 'value',
  '--limit': 'value',
  '--text-renderer': 'value',
  '--system-fonts': 'optional',
  '--no-system-fonts': 'switch',
};

export const BATCH_FLAGS: FlagTable = {
  '--out-dir': 'value',
  '--shard': 'value',
  '--workers': 'value',
  '--watch': 'switch',
  '--quiet': 'switch',
  '--verbose': 'switch',
  '--help': 'switch',
};

export const COMPARE_FLAGS: FlagTable = {
  '--threshold': 'value',
  '--max-diff-pixels': 'value',
  '--max-diff-pixel-ratio': 'value',
};

/** The flags whose names are not their option's in kebab case. */
const IRREGULAR_FLAGS: Readonly<Record<string, string>> = {
  fonts: '--font',
  viewports: '--viewport',
  colorSchemes: '--color-scheme',
};

/** One or more of `host` and `host:port`, and not the name of a page. */
const HOSTS = /^(?!.*\.(?:x?html?|xht|md|markdown)$)(?:localhost|[\w-]+[.:,][\w.:,-]+)$/i;

/** All but `--color-scheme`, which each command reads in its own way. */
export function pageOptionsOf(args: Arguments): PageOptions {
  const hosts = args.list('--allow-net');
  // Left alone, `--allow-net example.com` would open every public host.
  const strayHost = hosts?.length === 0 && args.positionals.find((it) => HOSTS.test(it) && !existsSync(it));
  if (strayHost) throw new UsageError(`Give hosts after an equals sign, as in --allow-net=${strayHost}`);
  const limits = args.list('--limit')?.map((entry) => entry.replace(/^limits\./, '').split('='));
  return withoutUndefined<PageOptions>({
    width: args.number('--width'),
    height: args.number('--height'),
    fullPage: args.toggle('--full-page'),
    selector: args.text('--selector'),
    clip: clipOf(args.text('--clip')),
    scale: args.number('--scale'),
    omitBackground: args.toggle('--transparent'),
    media: args.choice('--media', ['screen', 'print']),
    css: args.all('--css')?.map((path) => resolve(path)),
    cssExtensions: args.toggle('--css-extensions'),
    fonts: args.all('--font')?.map((path) => resolve(path)),
    baseUrl: args.text('--base-url'),
    root: args.path('--root'),
    allowNet: hosts?.length === 0 ? true : hosts,
    strict: args.toggle('--strict'),
    timeout: millisecondsOf(args.text('--timeout')),
    limits: limits && Object.fromEntries(limits.map(([name, value]) => [name, Number(value || NaN)])),
  });
}

export function configurationOf(args: Arguments): Configuration {
  const mode = args.choice('--system-fonts', ['', 'true', 'false', 'fallback']);
  return withoutUndefined<Configuration>({
    textRenderer: args.choice('--text-renderer', ['system', 'portable']),
    systemFonts: mode === 'fallback' ? mode : mode === 'false' ? false : args.toggle('--system-fonts'),
  });
}

export function compareOptionsOf(args: Arguments): CompareOptions {
  return withoutUndefined<CompareOptions>({
    threshold: args.number('--threshold'),
    maxDiffPixels: args.number('--max-diff-pixels'),
    maxDiffPixelRatio: args.number('--max-diff-pixel-ratio'),
  });
}

export function shardOf(args: Arguments): Shard | undefined {
  const text = args.text('--shard');
  if (text === undefined) return undefined;
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new UsageError(`--shard must be like 2/5, counting from 1, not ${text}.`);
  return { index, count };
}

export function workerCountOf(args: Arguments): number {
  const count = args.number('--workers') ?? availableParallelism();
  if (!Number.isInteger(count) || count < 1)
    throw new UsageError(`--workers must be a whole number above 0, not ${count}.`);
  return count;
}

/** An error about an option, in terms of its flag. */
export function usageErrorFor({ option, problem }: OptionError): UsageError {
  const kebab = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const flag = option.startsWith('limits.')
    ? option.replace('limits.', '--limit ')
    : (IRREGULAR_FLAGS[option] ?? kebab);
  return new UsageError(`${flag} ${problem}`);
}

function clipOf(text: string | undefined): Rect | undefined {
  if (text === undefined) return undefined;
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (numbers.length !== 4 || numbers.some(Number.isNaN))
    throw new UsageError(`--clip must be X,Y,WIDTH,HEIGHT, not ${text}.`);
  const [x, y, width, height] = numbers;
  return { x, y, width, height };
}

function millisecondsOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, number, unit] = /^(\d*\.?\d+) ?(ms|s)?$/.exec(text) ?? [];
  if (number === undefined) throw new UsageError(`--timeout must be milliseconds, or seconds as in 10s, not ${text}.`);
  return Number(number) * (unit === 's' ? 1000 : 1);
}
