import { PNG } from 'pngjs';
import { encodePng } from '../testing/pixels.js';

/** A PNG of one colour, given as `#rrggbb`. */
export function solidPng(width: number, height: number, color: string): Buffer {
  return encodePng({ width, height, data: Buffer.alloc(width * height * 4, `${color.slice(1)}ff`, 'hex') });
}

/** The size of a PNG and the colour of one pixel, such as `20×10 #ff0000`. */
export function describePng(bytes: Buffer, x: number = 0, y: number = 0): string {
  const { width, height, data } = PNG.sync.read(bytes);
  const offset = (y * width + x) * 4;
  return `${width}×${height} #${data.toString('hex', offset, offset + 3)}`;
}
