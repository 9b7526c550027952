/** Writes literals and matches as blocks with dynamic Huffman codes. https://www.rfc-editor.org/rfc/rfc1951#section-3.2.7 */
import { canonicalCodes, codeLengths } from './huffman.js';

export const MAX_MATCH_LENGTH: number = 258;
export const MAX_DISTANCE: number = 32_768;

const END_OF_BLOCK = 256;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const TOKENS_PER_BLOCK = 1 << 15;
/** OPTIMIZATION: V8 compiles a function that is called often sooner and better than one long loop. */
const TOKENS_PER_CALL = 512;
/** No token takes more than 48 bits, and no header more than this. */
const BLOCK_BYTES = TOKENS_PER_BLOCK * 6 + 1024;

/** A token holds three literal bytes, or has one of these bits: then it holds one byte, or a length above a distance. */
const ONE_LITERAL = 1 << 29;
const MATCH = 1 << 30;

/** https://www.rfc-editor.org/rfc/rfc1951#section-3.2.5. These take the length less 3, and the distance less 1. */
function lengthExtraBits(length: number): number {
  return length < 8 || length === 255 ? 0 : 29 - Math.clz32(length);
}

function lengthSymbol(length: number): number {
  const extra = lengthExtraBits(length);
  return length === 255 ? 285 : 257 + 4 * extra + (length >> extra);
}

function distanceExtraBits(distance: number): number {
  return distance < 4 ? 0 : 30 - Math.clz32(distance);
}

function distanceSymbol(distance: number): number {
  const extra = distanceExtraBits(distance);
  return 2 * extra + (distance >> extra);
}

/** OPTIMIZATION: writing is synchronous, so all writers can share these and need no fresh memory. */
const sharedTokens = new Int32Array(TOKENS_PER_BLOCK);
const sharedOutput = new DataView(new ArrayBuffer(BLOCK_BYTES));

/** Some bits to write, above their number. Shorter codes than the format allows let two of them fit in 24 bits. */
const SIZE_BITS = 5;
const SIZE_MASK = 31;
const LONGEST_LITERAL_CODE = 12;
const LONGEST_DISTANCE_CODE = 11;

function fieldsOf(lengths: Uint8Array): Int32Array {
  const fields = new Int32Array(canonicalCodes(lengths));
  for (let symbol = 0; symbol < fields.length; symbol++)
    fields[symbol] = (fields[symbol] << SIZE_BITS) | lengths[symbol];
  return fields;
}

/** `field`, then the lowest `count` bits of `value`. */
function extend(field: number, value: number, count: number): number {
  return field + ((value & ((1 << count) - 1)) << ((field & SIZE_MASK) + SIZE_BITS)) + count;
}

export class DeflateWriter {
  private readonly chunks: Buffer[] = [];
  private readonly literalCounts: Uint32Array = new Uint32Array(LITERAL_SYMBOLS);
  private readonly distanceCounts: Uint32Array = new Uint32Array(DISTANCE_SYMBOLS);
  private readonly tokens: Int32Array = sharedTokens;
  private tokenCount: number = 0;
  private outputLength: number = 0;
  /** Fewer than 8 bits that are not yet in the output. */
  private bits: number = 0;
  private bitCount: number = 0;

  literal(byte: number): void {
    this.literalCounts[byte]++;
    this.add(ONE_LITERAL | byte);
  }

  /** The three lowest bytes. */
  threeLiterals(bytes: number): void {
    const { literalCounts } = this;
    literalCounts[bytes & 0xff]++;
    literalCounts[(bytes >> 8) & 0xff]++;
    literalCounts[(bytes >> 16) & 0xff]++;
    this.add(bytes & 0xffffff);
  }

  match(length: number, distance: number): void {
    this.literalCounts[lengthSymbol(length - 3)]++;
    this.distanceCounts[distanceSymbol(distance - 1)]++;
    this.add(MATCH | ((length - 3) << 16) | (distance - 1));
  }

  /** Ends the stream and gives its bytes. */
  finish(): Buffer[] {
    this.writeBlock(true);
    return [...this.chunks, Buffer.from(this.bitCount > 0 ? [this.bits] : [])];
  }

  private add(token: number): void {
    this.tokens[this.tokenCount++] = token;
    if (this.tokenCount === TOKENS_PER_BLOCK) this.writeBlock(false);
  }

  private write(value: number, count: number): void {
    const bits = this.bits | (value << this.bitCount);
    const total = this.bitCount + count;
    sharedOutput.setInt32(this.outputLength, bits, true);
    this.outputLength += total >> 3;
    this.bits = bits >> (total & ~7);
    this.bitCount = total & 7;
  }

  private writeBlock(isLast: boolean): void {
    this.literalCounts[END_OF_BLOCK] = 1;
    const literalLengths = codeLengths(this.literalCounts, LONGEST_LITERAL_CODE);
    const distanceLengths = codeLengths(this.distanceCounts, LONGEST_DISTANCE_CODE);
    const literals = fieldsOf(literalLengths);
    const lengths = new Int32Array(256);
    for (let length = 0; length < 256; length++)
      lengths[length] = extend(literals[lengthSymbol(length)], length, lengthExtraBits(length));
    const distances = fieldsOf(distanceLengths);
    this.write(isLast ? 0b101 : 0b100, 3);
    this.writeCodeLengths([...literalLengths, ...distanceLengths]);
    for (let start = 0; start < this.tokenCount; start += TOKENS_PER_CALL) {
      this.writeTokens(start, Math.min(this.tokenCount, start + TOKENS_PER_CALL), literals, lengths, distances);
    }
    this.write(literals[END_OF_BLOCK] >> SIZE_BITS, literalLengths[END_OF_BLOCK]);
    this.chunks.push(Buffer.from(sharedOutput.buffer.slice(0, this.outputLength)));
    this.literalCounts.fill(0);
    this.distanceCounts.fill(0);
    this.tokenCount = this.outputLength = 0;
  }

  /** Each length is written out: the symbols for repeats would save a few dozen bytes a block. */
  private writeCodeLengths(lengths: readonly number[]): void {
    const counts = new Uint32Array(CODE_LENGTH_ORDER.length);
    for (const length of lengths) counts[length]++;
    const sizes = codeLengths(counts, 7);
    const codes = canonicalCodes(sizes);
    this.write(LITERAL_SYMBOLS - 257, 5);
    this.write(DISTANCE_SYMBOLS - 1, 5);
    this.write(CODE_LENGTH_ORDER.length - 4, 4);
    for (const symbol of CODE_LENGTH_ORDER) this.write(sizes[symbol], 3);
    for (const length of lengths) this.write(codes[length], sizes[length]);
  }

  /** OPTIMIZATION: every token is two fields, written as `write` does but with its state in local variables. */
  private writeTokens(
    start: number,
    end: number,
    literals: Int32Array,
    lengths: Int32Array,
    distances: Int32Array,
  ): void {
    const { tokens } = this;
    const output = sharedOutput;
    let { bits, bitCount, outputLength } = this;
    for (let index = start; index < end; index++) {
      const token = tokens[index];
      let first: number;
      let second = 0;
      if (token >= MATCH) {
        const distance = token & 0xffff;
        first = lengths[(token >> 16) & 0xff];
        second = extend(distances[distanceSymbol(distance)], distance, distanceExtraBits(distance));
      } else {
        first = literals[token & 0xff];
        if (token < ONE_LITERAL) {
          const third = literals[token >> 16];
          second = extend(literals[(token >> 8) & 0xff], third >> SIZE_BITS, third & SIZE_MASK);
        }
      }
      bits |= (first >> SIZE_BITS) << bitCount;
      bitCount += first & SIZE_MASK;
      output.setInt32(outputLength, bits, true);
      outputLength += bitCount >> 3;
      bits = (bits >> (bitCount & ~7)) | ((second >> SIZE_BITS) << (bitCount & 7));
      bitCount = (bitCount & 7) + (second & SIZE_MASK);
      output.setInt32(outputLength, bits, true);
      outputLength += bitCount >> 3;
      bits >>= bitCount & ~7;
      bitCount &= 7;
    }
    this.bits = bits;
    this.bitCount = bitCount;
    this.outputLength = outputLength;
  }
}
