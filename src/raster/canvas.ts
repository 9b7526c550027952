import { createRequire } from 'node:module';
import type * as Skia from '@napi-rs/canvas';

export type CanvasModule = typeof Skia;
export type Context = Skia.SKRSContext2D;
export type CanvasGradient = ReturnType<Context['createLinearGradient']>;
export type CanvasPattern = NonNullable<ReturnType<Context['createPattern']>>;

let loaded: CanvasModule | undefined;

/** The canvas library, loaded on first use. */
export function canvasModule(): CanvasModule {
  return (loaded ??= loadWithoutSystemFonts());
}

/** OPTIMIZATION: unless told not to, the library reads every installed font as it loads, and we register our own. */
function loadWithoutSystemFonts(): CanvasModule {
  const previous = process.env.DISABLE_SYSTEM_FONTS_LOAD;
  process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
  try {
    return createRequire(import.meta.url)('@napi-rs/canvas');
  } finally {
    if (previous === undefined) delete process.env.DISABLE_SYSTEM_FONTS_LOAD;
    else process.env.DISABLE_SYSTEM_FONTS_LOAD = previous;
  }
}
