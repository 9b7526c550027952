/** Writes literals and matches as blocks with dynamic Huffman codes. https://www.rfc-editor.org/rfc/rfc1951#section-3.2.7 */
import { buildCode, SIZE_BITS, SIZE_MASK } from './huffman';
import { get, increment, set } from './memory';

const MAX_MATCH_LENGTH = 258;
const END_OF_BLOCK = 256;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;
const SIZE_SYMBOLS = 19;
const SIZE_ORDER = memory.data<i32>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
const TOKENS_PER_BLOCK = 1 << 15;

/** A token holds three literal bytes, or has one of these bits: then it holds one byte, or a length above a distance. */
const ONE_LITERAL = 1 << 29;
const MATCH = 1 << 30;

const tokens = memory.data(TOKENS_PER_BLOCK * 4);
/** These hold counts while a block is collected, and codes while it is written. */
const literals = memory.data((LITERAL_SYMBOLS + DISTANCE_SYMBOLS) * 4);
const distances = literals + LITERAL_SYMBOLS * 4;
const sizes = memory.data(SIZE_SYMBOLS * 4);

let tokenCount = 0;
let output: usize = 0;
/** Fewer than 8 bits that are not yet in the output. */
let pending: u64 = 0;
let pendingCount = 0;

/** https://www.rfc-editor.org/rfc/rfc1951#section-3.2.5. These take the length less 3, and the distance less 1. */
function lengthExtraBits(length: i32): i32 {
  return select(0, max(0, 29 - clz(length)), length === 255);
}

function lengthSymbol(length: i32): i32 {
  const extra = lengthExtraBits(length);
  return select(285, 257 + 4 * extra + (length >> extra), length === 255);
}

function distanceExtraBits(distance: i32): i32 {
  return max(0, 30 - clz(distance));
}

function distanceSymbol(distance: i32): i32 {
  const extra = distanceExtraBits(distance);
  return 2 * extra + (distance >> extra);
}

export function resetBlocks(): void {
  memory.fill(literals, 0, (LITERAL_SYMBOLS + DISTANCE_SYMBOLS) * 4);
  tokenCount = pendingCount = 0;
  pending = 0;
}

/** Sends what follows to `address`, and returns where the output so far ends. */
export function moveOutput(address: usize): usize {
  const end = output;
  output = address;
  return end;
}

function addToken(token: i32): void {
  set(tokens, tokenCount++, token);
  if (tokenCount === TOKENS_PER_BLOCK) writeBlock(false);
}

export function addLiteral(byte: i32): void {
  increment(literals, byte);
  inline.always(addToken(ONE_LITERAL | byte));
}

/** The three lowest bytes. */
export function addThreeLiterals(bytes: i32): void {
  increment(literals, bytes & 0xff);
  increment(literals, (bytes >> 8) & 0xff);
  increment(literals, (bytes >> 16) & 0xff);
  inline.always(addToken(bytes & 0xffffff));
}

/** Of any length from 3 on. */
export function addMatch(length: i32, distance: i32): void {
  do {
    // What is left over must be at least three bytes.
    const part = length > MAX_MATCH_LENGTH ? min(MAX_MATCH_LENGTH, length - 3) : length;
    increment(literals, lengthSymbol(part - 3));
    increment(distances, distanceSymbol(distance - 1));
    inline.always(addToken(MATCH | ((part - 3) << 16) | (distance - 1)));
    length -= part;
  } while (length > 0);
}

/** Up to 56 bits may be put between two flushes. */
function put(value: i32, count: i32): void {
  pending |= u64(value & ((1 << count) - 1)) << pendingCount;
  pendingCount += count;
}

function putField(field: i32): void {
  pending |= u64(field >> SIZE_BITS) << pendingCount;
  pendingCount += field & SIZE_MASK;
}

/** OPTIMIZATION: no branch, which could not be predicted. A byte that is not yet full is written again later. */
function flush(): void {
  store<u64>(output, pending);
  output += pendingCount >> 3;
  pending >>= pendingCount & ~7;
  pendingCount &= 7;
}

/** Each code's size is written out: the symbols for repeats would save a few dozen bytes a block. */
function writeHeader(isLast: bool): void {
  memory.fill(sizes, 0, SIZE_SYMBOLS * 4);
  for (let symbol = 0; symbol < LITERAL_SYMBOLS + DISTANCE_SYMBOLS; symbol++)
    increment(sizes, get(literals, symbol) & SIZE_MASK);
  buildCode(sizes, SIZE_SYMBOLS, 7);
  put(isLast ? 0b101 : 0b100, 3);
  put(LITERAL_SYMBOLS - 257, 5);
  put(DISTANCE_SYMBOLS - 1, 5);
  put(SIZE_SYMBOLS - 4, 4);
  for (let index = 0; index < SIZE_SYMBOLS; index++) {
    put(get(sizes, get(SIZE_ORDER, index)), 3);
    flush();
  }
  for (let symbol = 0; symbol < LITERAL_SYMBOLS + DISTANCE_SYMBOLS; symbol++) {
    putField(get(sizes, get(literals, symbol) & SIZE_MASK));
    flush();
  }
}

function writeToken(token: i32): void {
  if (token >= MATCH) {
    const length = (token >> 16) & 0xff;
    const distance = token & 0xffff;
    putField(get(literals, lengthSymbol(length)));
    put(length, lengthExtraBits(length));
    putField(get(distances, distanceSymbol(distance)));
    put(distance, distanceExtraBits(distance));
  } else {
    putField(get(literals, token & 0xff));
    if (token < ONE_LITERAL) {
      putField(get(literals, (token >> 8) & 0xff));
      putField(get(literals, token >> 16));
    }
  }
  flush();
}

/** The last block is filled up to a whole byte. */
export function writeBlock(isLast: bool): void {
  increment(literals, END_OF_BLOCK);
  buildCode(literals, LITERAL_SYMBOLS, 15);
  buildCode(distances, DISTANCE_SYMBOLS, 15);
  writeHeader(isLast);
  for (let index = 0; index < tokenCount; index++) inline.always(writeToken(get(tokens, index)));
  putField(get(literals, END_OF_BLOCK));
  if (isLast) put(0, 7);
  flush();
  memory.fill(literals, 0, (LITERAL_SYMBOLS + DISTANCE_SYMBOLS) * 4);
  tokenCount = 0;
}
