/**
 * OPTIMIZATION: zlib looks at every byte, and takes longer over a page than all other stages together. The compressor
 * in assembly/ knows that its input is pixels. As WebAssembly it compares four at a time, and is quick from its first call.
 */
import { COMPRESSOR_WASM } from './generated/compressor-wasm.js';

/** Rows of RGBA pixels, of which the first `channels` bytes each go into the file. */
export interface Band {
  readonly rgba: Uint8ClampedArray;
  readonly width: number;
  readonly channels: 3 | 4;
}

type BandFunction = (
  pixels: number,
  filters: number,
  output: number,
  width: number,
  rows: number,
  channels: number,
) => number;

/** See assembly/index.ts. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  readonly freeAddress: { readonly value: number };
  readonly compressBand: BandFunction;
  readonly filterBand: BandFunction;
  startStream(): void;
  endStream(output: number): number;
  checksum(): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

const PAGE_BYTES = 65_536;
const ZLIB_HEADER: Buffer = Buffer.from([0x78, 0x01]);
/** A block that earlier bands left unwritten, and what is read or written past an end, fit in this. */
const SPARE_BYTES = 256 * 1024;

let instance: Exports | undefined;

function compressor(): Exports {
  return (instance ??= new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(COMPRESSOR_WASM, 'base64')))
    .exports);
}

function copyOut(start: number, end: number): Buffer {
  return Buffer.from(new Uint8Array(compressor().memory.buffer, start, end - start));
}

function run(action: BandFunction, { rgba, width, channels }: Band): Buffer {
  const { memory, freeAddress } = compressor();
  const rows = rgba.length / 4 / width;
  const pixels = freeAddress.value;
  const filters = pixels + rgba.length;
  const output = filters + rows * 4;
  // No byte, of a pixel or of a filter type, takes more than two.
  const missing = output + 2 * (rgba.length + rows) + SPARE_BYTES - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  new Uint8ClampedArray(memory.buffer).set(rgba, pixels);
  return copyOut(output, action(pixels, filters, output, width, rows, channels));
}

/** The filtered scanlines of a band, not yet compressed. */
export function scanlinesOf(band: Band): Buffer {
  return run(compressor().filterBand, band);
}

/** The zlib stream of the scanlines of one or more bands. https://www.rfc-editor.org/rfc/rfc1950 */
export function compressBands(bands: Iterable<Band>): Buffer[] {
  const { startStream, compressBand, endStream, checksum, freeAddress } = compressor();
  startStream();
  const parts = Array.from(bands, (band) => run(compressBand, band));
  const trailer = Buffer.alloc(4);
  trailer.writeInt32BE(checksum());
  return [ZLIB_HEADER, ...parts, copyOut(freeAddress.value, endStream(freeAddress.value)), trailer];
}
