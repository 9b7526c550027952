/** One zlib stream from parts that are compressed side by side. https://www.rfc-editor.org/rfc/rfc1950 */
import { constants, createDeflate } from 'node:zlib';

export interface DeflatedPart {
  /** Deflate blocks that end on a byte, none of them marked as the last. */
  readonly blocks: Buffer;
  /** The length and Adler-32 checksum of what they hold. */
  readonly length: number;
  readonly checksum: number;
}

const ADLER_MODULUS = 65_521;
/** Holds all output of most parts, so that zlib need not wait for the main thread, which is busy with the next. */
const OUTPUT_CHUNK = 64 * 1024;
const HEADER: Buffer = Buffer.from([0x78, 0x01]);
const EMPTY_LAST_BLOCK: Buffer = Buffer.from([0x03, 0x00]);

/** Starts at once, on a thread of Node's pool. */
export function deflatePart(data: Buffer, level: number): Promise<DeflatedPart> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];

    const stream = createDeflate({ level, flush: constants.Z_SYNC_FLUSH, chunkSize: OUTPUT_CHUNK });
    stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
    stream.on('end', () => {
      const whole = Buffer.concat(chunks);
      // The stream ends in an empty last block, which level 0 stores in five bytes, and in the checksum.
      const blocks = whole.subarray(HEADER.length, -(level === 0 ? 5 : EMPTY_LAST_BLOCK.length) - 4);
      resolve({ blocks, length: data.length, checksum: whole.readUInt32BE(whole.length - 4) });
    });
    stream.write(data, () => stream.end());
  });
}

/** The Adler-32 checksum of all parts, from that of each. */
function checksumOf(parts: readonly DeflatedPart[]): Buffer {
  let [low, high] = [1, 0];
  for (const { length, checksum } of parts) {
    const carried = low + ADLER_MODULUS - 1;
    high = (high + (checksum >>> 16) + length * carried) % ADLER_MODULUS;
    low = (carried + (checksum & 0xffff)) % ADLER_MODULUS;
  }
  return Buffer.from([high >> 8, high & 0xff, low >> 8, low & 0xff]);
}

export function joinParts(parts: readonly DeflatedPart[]): Buffer[] {
  return [HEADER, ...parts.map(({ blocks }) => blocks), EMPTY_LAST_BLOCK, checksumOf(parts)];
}
