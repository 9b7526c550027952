import type { Canvas } from '@napi-rs/canvas';
import type { Size } from '../base/geometry.js';
import { canvasModule, type Context } from './canvas.js';

const MOST_HELD_PIXELS = 8_000_000;
const MOST_PIXELS_TO_BLUR = 40_000_000;

/** Pixels to draw on, transparent at first. */
export class Surface {
  readonly canvas: Canvas;
  readonly context: Context;
  private heldPixels: number = 0;
  private pixelsToBlur: number = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.canvas = canvasModule().createCanvas(width, height);
    this.context = this.canvas.getContext('2d');
  }

  /**
   * The canvas only records calls until its pixels are read, and meanwhile holds the pixels of every surface that was
   * drawn on it. Reading costs as much as a copy of the canvas, so it waits until there is much to let go of.
   */
  noteDrawn({ width, height }: Size): void {
    this.heldPixels += width * height;
    if (this.heldPixels >= MOST_HELD_PIXELS) this.flush();
  }

  /** Nothing can interrupt the drawing of recorded calls, so no more blurs are left waiting than a timeout can bear. */
  noteBlurred({ width, height }: Size): void {
    this.pixelsToBlur += width * height;
    if (this.pixelsToBlur >= MOST_PIXELS_TO_BLUR) this.flush();
  }

  private flush(): void {
    this.context.getImageData(0, 0, 1, 1);
    this.heldPixels = this.pixelsToBlur = 0;
  }

  /** Frees the pixels now: the garbage collector cannot see how large they are, and would take its time. */
  dispose(): void {
    this.canvas.width = 1;
    this.canvas.height = 1;
  }
}

/** The most pixels in a surface that is drawn only to be drawn again, such as a tile. */
const LARGEST_INTERMEDIATE = 4096 * 4096;
const LONGEST_INTERMEDIATE_SIDE = 16_384;

/** The nearest size in whole pixels that an intermediate surface may have. */
export function intermediateSize({ width, height }: Size): Size {
  const factor = Math.min(1, Math.sqrt(LARGEST_INTERMEDIATE / (width * height)));
  const side = (length: number): number => Math.min(LONGEST_INTERMEDIATE_SIDE, Math.ceil(length * factor - 1e-3) || 1);
  return { width: Math.max(1, side(width)), height: Math.max(1, side(height)) };
}
