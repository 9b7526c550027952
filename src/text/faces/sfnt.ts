/** The container of TrueType and OpenType fonts: https://learn.microsoft.com/typography/opentype/spec/otff */

/** The tables of one font, by tag. */
export type Tables = ReadonlyMap<string, Buffer>;

/** Where the tables of one font lie in its file. */
export type TableDirectory = ReadonlyMap<string, { readonly offset: number; readonly length: number }>;

/** Reads a part of a file, and throws if the file ends before it. */
export type ReadBytes = (offset: number, length: number) => Buffer;

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
const HEADER_SIZE = 12;
const RECORD_SIZE = 16;
const MAX_FONTS_IN_COLLECTION = 256;

export function tagAt(bytes: Buffer, offset: number): string {
  return bytes.toString('latin1', offset, offset + 4);
}

export function readerOf(bytes: Buffer): ReadBytes {
  return (offset, length) => {
    if (offset + length > bytes.length) throw new Error('the file is truncated');
    return bytes.subarray(offset, offset + length);
  };
}

function readDirectory(read: ReadBytes, offset: number): TableDirectory {
  const header = read(offset, HEADER_SIZE);
  if (!SIGNATURES.includes(tagAt(header, 0))) throw new Error('it is not a TTF, OTF, WOFF or WOFF2 font');
  const records = read(offset + HEADER_SIZE, header.readUInt16BE(4) * RECORD_SIZE);
  const directory = new Map<string, { offset: number; length: number }>();
  for (let at = 0; at < records.length; at += RECORD_SIZE)
    directory.set(tagAt(records, at), { offset: records.readUInt32BE(at + 8), length: records.readUInt32BE(at + 12) });
  return directory;
}

/** The directory of each font in a file: one, unless it is a collection. */
export function readDirectories(read: ReadBytes): TableDirectory[] {
  const header = read(0, HEADER_SIZE);
  if (tagAt(header, 0) !== 'ttcf') return [readDirectory(read, 0)];
  const count = Math.min(header.readUInt32BE(8), MAX_FONTS_IN_COLLECTION);
  if (count === 0) throw new Error('the collection is empty');
  const offsets = read(HEADER_SIZE, count * 4);
  return Array.from({ length: count }, (_, index) => readDirectory(read, offsets.readUInt32BE(index * 4)));
}

/** Reads the tables named in `tags`, or all of them. */
export function readTables(read: ReadBytes, directory: TableDirectory, tags?: readonly string[]): Tables {
  const tables = new Map<string, Buffer>();
  for (const [tag, { offset, length }] of directory)
    if (!tags || tags.includes(tag)) tables.set(tag, read(offset, length));
  return tables;
}

/** A font file of these tables. It has no checksums, which no reader of it looks at. `allocate` gives zeroed memory. */
export function writeSfnt(tables: Tables, allocate: (size: number) => Buffer = Buffer.alloc): Buffer {
  const padded = (length: number): number => (length + 3) & ~3;
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = HEADER_SIZE + sorted.length * RECORD_SIZE;
  const file = allocate(sorted.reduce((size, [, table]) => size + padded(table.length), offset));
  file.write(tables.has('CFF ') || tables.has('CFF2') ? 'OTTO' : SIGNATURES[0], 0, 'latin1');
  file.writeUInt16BE(sorted.length, 4);
  sorted.forEach(([tag, table], index) => {
    const record = HEADER_SIZE + index * RECORD_SIZE;
    file.write(tag, record, 'latin1');
    file.writeUInt32BE(offset, record + 8);
    file.writeUInt32BE(table.length, record + 12);
    file.set(table, offset);
    offset += padded(table.length);
  });
  return file;
}

/** A field of a table that may be missing or too short to have it; then 0. */
export function int16(table: Buffer | undefined, offset: number): number {
  return table && offset + 2 <= table.length ? table.readInt16BE(offset) : 0;
}

export function uint16(table: Buffer | undefined, offset: number): number {
  return int16(table, offset) & 0xffff;
}
