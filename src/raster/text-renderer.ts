import type { TextRenderer } from '@napi-rs/canvas';
import type { CanvasModule } from './canvas.js';

let wanted: TextRenderer = 'system';
let applied: TextRenderer | undefined;

/** Chooses how glyphs are rasterised from the next picture on, without loading the canvas library. */
export function setTextRenderer(renderer: TextRenderer): void {
  wanted = renderer;
}

/**
 * Tells the canvas library of the choice. A canvas keeps the text gamma that it was made with, so this comes before
 * one is made.
 */
export function applyTextRenderer(canvas: CanvasModule): void {
  if (applied !== wanted) canvas.setTextRenderer((applied = wanted));
}
