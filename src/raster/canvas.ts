import { createRequire } from 'node:module';
import type * as Skia from '@napi-rs/canvas';

export type CanvasModule = typeof Skia;
export type Context = Skia.SKRSContext2D;
export type CanvasGradient = ReturnType<Context['createLinearGradient']>;
export type CanvasPattern = NonNullable<ReturnType<Context['createPattern']>>;

let loaded: CanvasModule | undefined;

/**
 * What the library reads from the environment as it loads.
 * OPTIMIZATION: it would read every installed font, and we register our own; and its allocator would keep freed pixels.
 */
const SETTINGS: Readonly<Record<string, string>> = { DISABLE_SYSTEM_FONTS_LOAD: '1', MIMALLOC_PURGE_DELAY: '0' };

/** The canvas library, loaded on first use. */
export function canvasModule(): CanvasModule {
  return (loaded ??= loadWithSettings());
}

function loadWithSettings(): CanvasModule {
  const added = Object.keys(SETTINGS).filter((name) => !process.env[name]);
  for (const name of added) process.env[name] = SETTINGS[name];
  try {
    return createRequire(import.meta.url)('@napi-rs/canvas');
  } finally {
    for (const name of added) Reflect.deleteProperty(process.env, name);
  }
}
