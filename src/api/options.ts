import { DEFAULT_LIMITS, type Limits } from '../base/limits.js';
import { parseUrl } from '../resources/urls.js';
import type { FontSource, Format, RenderOptions } from './types.js';
import {
  BOOLEAN,
  integerFrom,
  isArrayBuffer,
  isBytes,
  isRecord,
  isUrl,
  listOf,
  numberFrom,
  oneOf,
  oneOrMany,
  OptionError,
  TEXT,
  validate,
  type Rule,
  type Rules,
} from './validation.js';

type Defaulted =
  | 'width'
  | 'height'
  | 'fullPage'
  | 'scale'
  | 'omitBackground'
  | 'colorScheme'
  | 'media'
  | 'cssExtensions'
  | 'allowNet'
  | 'strict'
  | 'timeout';

/** Options that have been checked, with their defaults filled in. */
export type Settings = Readonly<
  Omit<RenderOptions, 'format' | 'fonts'> &
    Required<Pick<RenderOptions, Defaulted>> & { format: Format; fonts: readonly Font[]; limits: Limits }
>;

type Font = Exclude<FontSource, ArrayBuffer>;

const MAX_VIEWPORT = 1_000_000;
const STYLE_SHEET_PATH = /^[^{};*\n]{1,1000}\.css$/i;

const isFileUrl = (value: unknown): boolean => isUrl(value) && value.protocol === 'file:';
const isFileOrBytes = (value: unknown): boolean => isFileUrl(value) || isBytes(value);

const CLIP: Rule = {
  expected: 'a rectangle with x, y, and a width and height above 0',
  accepts: (value) =>
    isRecord(value) &&
    [value.x, value.y, value.width, value.height].every(Number.isFinite) &&
    Math.min(Number(value.width), Number(value.height)) > 0,
};

export const RENDER_RULES: Rules<RenderOptions> = {
  width: integerFrom(1, MAX_VIEWPORT),
  height: integerFrom(1, MAX_VIEWPORT),
  fullPage: BOOLEAN,
  selector: TEXT,
  clip: CLIP,
  scale: numberFrom(0.01, 100),
  format: oneOf('png', 'jpeg', 'jpg', 'webp', 'raw'),
  quality: numberFrom(0, 100),
  compression: integerFrom(0, 9),
  omitBackground: BOOLEAN,
  colorScheme: oneOf('light', 'dark'),
  media: oneOf('screen', 'print'),
  css: oneOrMany({
    expected: 'CSS text, bytes or a file: URL',
    accepts: (value) => typeof value === 'string' || isFileOrBytes(value),
  }),
  cssExtensions: BOOLEAN,
  fonts: oneOrMany({
    expected: 'a path, bytes or a file: URL',
    accepts: (value) => TEXT.accepts(value) || isFileOrBytes(value) || isArrayBuffer(value),
  }),
  baseUrl: { expected: 'a URL or a path', accepts: (value) => TEXT.accepts(value) || isUrl(value) },
  root: { expected: 'a path or a file: URL', accepts: (value) => TEXT.accepts(value) || isFileUrl(value) },
  allowNet: {
    expected: 'true, false or a list of host or host:port',
    accepts: (value) =>
      BOOLEAN.accepts(value) ||
      (Array.isArray(value) && value.every((host) => typeof host === 'string' && canonicalHost(host) !== '')),
  },
  strict: BOOLEAN,
  timeout: numberFrom(0),
  signal: { expected: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
  limits: { expected: 'an object', accepts: isRecord },
};

const LIMIT_RULES = Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, numberFrom(0)]));

export function resolveOptions(options: unknown = {}): Settings {
  validate<RenderOptions>(options, RENDER_RULES);
  const { allowNet = false, format = 'png', limits = {} } = options;
  validate<object>(limits, LIMIT_RULES, 'limits.');
  // CSS text may come from a stranger, so it never names a file.
  const path = listOf(options.css).find((sheet) => typeof sheet === 'string' && STYLE_SHEET_PATH.test(sheet));
  if (path) throw new OptionError('css', `takes a string as CSS text. To load ${path}, pass pathToFileURL(path).`);
  if (options.selector !== undefined && options.clip) {
    throw new OptionError('clip', 'cannot be combined with a selector.');
  }
  return {
    ...options,
    width: options.width ?? 1280,
    height: options.height ?? 720,
    fullPage: options.fullPage ?? options.height === undefined,
    scale: options.scale ?? 1,
    format: format === 'jpg' ? 'jpeg' : format,
    fonts: listOf(options.fonts).map(canonicalFont),
    omitBackground: options.omitBackground ?? false,
    colorScheme: options.colorScheme ?? 'light',
    media: options.media ?? 'screen',
    cssExtensions: options.cssExtensions ?? true,
    allowNet: typeof allowNet === 'boolean' ? allowNet : allowNet.map(canonicalHost),
    strict: options.strict ?? false,
    timeout: options.timeout === 0 ? Infinity : (options.timeout ?? 30_000),
    limits: { ...DEFAULT_LIMITS, ...withoutUndefined(limits) },
  };
}

export function withoutUndefined<Options extends object>(options: Options): Partial<Options> {
  // Leaving entries out of an object gives a Partial of it.
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<Options>;
}

/** `import.meta.resolve` gives a URL as a string, and `fetch` gives an `ArrayBuffer`. */
function canonicalFont(font: FontSource): Font {
  if (isArrayBuffer(font)) return new Uint8Array(font);
  return (typeof font === 'string' && font.startsWith('file:') && parseUrl(font)) || font;
}

/** `host` or `host:port` as a URL spells it, or nothing if it is neither. */
function canonicalHost(entry: string): string {
  const [, host, port = ''] = /^(\[[^\]]+\]|[^:/?#@*\s]+)(:\d{1,5})?$/.exec(entry.trim()) ?? [];
  const hostname = host && parseUrl(`http://${host}`)?.hostname;
  return hostname ? hostname + port : '';
}
