import { PNG } from 'pngjs';
import { toPath } from '../api/access.js';
import { isBytes, isRecord, isUrl, show } from '../api/validation.js';
import { PlatenError } from '../base/error.js';
import type { Rect, Size } from '../base/geometry.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { asBuffer } from '../resources/encoding.js';
import { describeBinaryFile, sniffRasterFormat } from '../resources/file-type.js';
import { displayPath, readNamedFile } from '../resources/files.js';
import { LoadFailure, reasonOf } from '../resources/load-failure.js';
import { readRasterSize } from '../resources/raster-image.js';
import { pathOf } from '../resources/urls.js';

/** RGBA bytes, not premultiplied. */
export interface Pixels extends Size {
  readonly data: Buffer;
}

/** Any picture that Platen can draw can be read back. */
const LIMITS = { ...DEFAULT_LIMITS, imagePixels: DEFAULT_LIMITS.outputPixels };
const PAETH_FILTER = 4;

/** Decodes a `PictureSource`. `label` names it in messages, unless it is a file. */
export async function readPixels(source: unknown, label: string): Promise<Pixels> {
  if (isBytes(source)) return decodePng(source, label);
  if (isUrl(source) && source.protocol === 'file:') return readPngFile(pathOf(source));
  if (typeof source === 'string' && !source.includes('<')) return readPngFile(toPath(source));
  if (isRecord(source) && isBytes(source.data)) {
    const { data, format } = source;
    const [width, height] = [Number(source.width), Number(source.height)];
    const isRaw = (format ?? 'raw') === 'raw' && data.length === width * height * 4;
    return isRaw ? { data: asBuffer(data), width, height } : decodePng(data, label);
  }
  const expected = 'the bytes, path or file: URL of a PNG, or a result of render()';
  throw new PlatenError('invalid-picture', `Cannot read ${label}: it must be ${expected}, not ${show(source)}.`);
}

async function readPngFile(path: string): Promise<Pixels> {
  const bytes = await readNamedFile(path, { name: 'outputPixels', bytes: LIMITS.outputPixels * 4 }).catch((cause) => {
    throw new PlatenError('input-unreadable', `Cannot read ${displayPath(path)}: ${reasonOf(cause)}.`, { cause });
  });
  return decodePng(bytes, displayPath(path));
}

function decodePng(bytes: Uint8Array, label: string): Pixels {
  const fail = (reason: string, cause?: unknown): never => {
    throw new PlatenError('invalid-picture', `Cannot read ${label}: ${reason}.`, { cause });
  };
  if (sniffRasterFormat(bytes) !== 'png') {
    const isPointer = asBuffer(bytes).toString('latin1', 0, 64).includes('git-lfs');
    const description = isPointer ? 'a Git LFS pointer' : describeBinaryFile(bytes);
    fail(description ? `it is ${description}, not a PNG` : 'it is not a PNG');
  }
  try {
    readRasterSize(bytes, LIMITS);
    const { data, width, height } = PNG.sync.read(asBuffer(bytes));
    return { data, width, height };
  } catch (error) {
    return fail(error instanceof LoadFailure ? error.message : 'the PNG is truncated or corrupt', error);
  }
}

export function encodePng({ data, width, height }: Pixels): Buffer {
  const png = Object.assign(new PNG(), { data, width, height });
  return PNG.sync.write(png, { filterType: PAETH_FILTER, deflateLevel: 6, deflateStrategy: 0 });
}

/** The picture at the top left of a transparent one of the given size, in memory that can be read as 32-bit words. */
export function padTo(pixels: Pixels, { width, height }: Size): Buffer {
  if (pixels.width === width && pixels.height === height && pixels.data.byteOffset % 4 === 0) return pixels.data;
  const data = Buffer.alloc(width * height * 4);
  const rowBytes = pixels.width * 4;
  for (let y = 0; y < pixels.height; y++) pixels.data.copy(data, y * width * 4, y * rowBytes, (y + 1) * rowBytes);
  return data;
}

/** Calls `visit` with the indices, from `start` up to `end`, of each row of the pixels that a rectangle touches. */
export function forEachRow(rect: Rect, size: Size, visit: (start: number, end: number) => void): void {
  const left = Math.max(0, Math.floor(rect.x));
  const right = Math.min(size.width, Math.ceil(rect.x + rect.width));
  const bottom = Math.min(size.height, Math.ceil(rect.y + rect.height));
  if (left >= right) return;
  for (let y = Math.max(0, Math.floor(rect.y)); y < bottom; y++) visit(y * size.width + left, y * size.width + right);
}
