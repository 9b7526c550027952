/** The bytes of a font file in any format → its fonts. */
import { BoundedCache } from '../../base/bounded-cache.js';
import { asBuffer } from '../../resources/encoding.js';
import { FontFile } from './font-file.js';
import { readDirectories, readerOf, readTables, type Tables, tagAt } from './sfnt.js';

const CACHE_BYTES = 48 * 2 ** 20;
const WOFF_HEADER_SIZE = 44;
const WOFF_RECORD_SIZE = 20;

const decoded = new BoundedCache<string, { readonly bytes: Buffer; readonly files: FontFile[] }>(CACHE_BYTES);

function checkSize(size: number, maxBytes: number): void {
  if (size > maxBytes) throw new Error(`it unpacks to ${size} bytes, more than limits.resourceBytes (${maxBytes})`);
}

/** https://www.w3.org/TR/WOFF/#TableDirectory */
async function unpackWoff(bytes: Buffer, maxBytes: number): Promise<Tables> {
  const { inflateSync } = await import('node:zlib');
  const read = readerOf(bytes);
  const records = read(WOFF_HEADER_SIZE, read(12, 2).readUInt16BE() * WOFF_RECORD_SIZE);
  const tables = new Map<string, Buffer>();
  let size = 0;
  for (let at = 0; at < records.length; at += WOFF_RECORD_SIZE) {
    const stored = read(records.readUInt32BE(at + 4), records.readUInt32BE(at + 8));
    const length = records.readUInt32BE(at + 12);
    checkSize((size += Math.max(length, stored.length)), maxBytes);
    tables.set(tagAt(records, at), stored.length < length ? inflateSync(stored, { maxOutputLength: length }) : stored);
  }
  return tables;
}

/** https://www.w3.org/TR/WOFF2/ */
async function unpackWoff2(bytes: Buffer, maxBytes: number): Promise<Buffer> {
  checkSize(readerOf(bytes)(16, 4).readUInt32BE(), maxBytes);
  const { default: decompress } = await import('woff2-encoder/decompress');
  const sfnt = await decompress(bytes).catch(() => {
    throw new Error('its WOFF2 data is corrupt');
  });
  checkSize(sfnt.length, maxBytes);
  return Buffer.from(sfnt);
}

/** The fonts in a TTF, OTF or collection. Throws an `Error` that says what is wrong with it. */
export function readFontFiles(sfnt: Buffer): FontFile[] {
  const read = readerOf(sfnt);
  return readDirectories(read).map((directory) => new FontFile(readTables(read, directory)));
}

async function decode(bytes: Buffer, maxBytes: number): Promise<FontFile[]> {
  const signature = tagAt(bytes, 0);
  if (signature === 'wOFF') return [new FontFile(await unpackWoff(bytes, maxBytes))];
  return readFontFiles(signature === 'wOF2' ? await unpackWoff2(bytes, maxBytes) : bytes);
}

/** As `readFontFiles`, also for WOFF and WOFF2. The same content gives the same objects, with what they have cached. */
export async function decodeFont(content: Uint8Array, maxBytes: number): Promise<readonly FontFile[]> {
  const bytes = asBuffer(content);
  // The first bytes hold the checksums of the tables, so they all but identify the file.
  const key = `${bytes.length} ${bytes.toString('latin1', 0, 512)}`;
  const known = decoded.get(key);
  if (known?.bytes.equals(bytes)) {
    checkSize(known.files[0].size, maxBytes);
    return known.files;
  }
  // The caller may reuse its bytes.
  const copy = Buffer.from(bytes);
  const files = await decode(copy, maxBytes);
  return decoded.set(key, { bytes: copy, files }, copy.length + files[0].size).files;
}
