/** https://www.rfc-editor.org/rfc/rfc1951#section-3.2.2 */
import { get, increment, set } from './memory';

/** A field is some bits to write, first bit lowest, above their number. */
export const SIZE_BITS: i32 = 6;
export const SIZE_MASK: i32 = 63;

const SYMBOL_BITS = 9;
const MOST_NODES = 2 << SYMBOL_BITS;

/** The symbols that occur, each below its weight, lightest first. */
const leaves = memory.data(MOST_NODES * 2);
const weights = memory.data(MOST_NODES * 4);
const parents = memory.data(MOST_NODES * 4);
const depths = memory.data(MOST_NODES * 4);
const nextCodes = memory.data(17 * 4);

/** Returns how many there are: at least two, as a code needs. */
function sortLeaves(counts: usize, symbols: i32): i32 {
  let count = 0;
  for (let symbol = 0; symbol < symbols; symbol++) {
    const weight = max(get(counts, symbol), symbol < 2 ? 1 : 0);
    if (weight === 0) continue;
    const leaf = (weight << SYMBOL_BITS) | symbol;
    let at = count++;
    for (; at > 0 && get(leaves, at - 1) > leaf; at--) set(leaves, at, get(leaves, at - 1));
    set(leaves, at, leaf);
  }
  return count;
}

/** Huffman's algorithm with two queues: the leaves, and the inner nodes, which arise in order. Returns the greatest depth. */
function buildTree(count: i32, leastWeight: i32): i32 {
  const root = 2 * count - 2;
  for (let leaf = 0; leaf < count; leaf++) set(weights, leaf, max(leastWeight, get(leaves, leaf) >> SYMBOL_BITS));
  let nextLeaf = 0;
  let nextInner = count;
  for (let node = count; node <= root; node++) {
    set(weights, node, 0);
    for (let child = 0; child < 2; child++) {
      const takesLeaf = nextLeaf < count && (nextInner === node || get(weights, nextLeaf) <= get(weights, nextInner));
      const lightest = takesLeaf ? nextLeaf++ : nextInner++;
      set(weights, node, get(weights, node) + get(weights, lightest));
      set(parents, lightest, node);
    }
  }
  set(depths, root, 0);
  for (let node = root - 1; node >= 0; node--) set(depths, node, get(depths, get(parents, node)) + 1);
  return get(depths, 0);
}

/** Replaces the count of each symbol with the field of its canonical code, of at most `limit` bits; 0 if it does not occur. */
export function buildCode(table: usize, symbols: i32, limit: i32): void {
  const count = sortLeaves(table, symbols);
  // Rare symbols that count as less rare make a flatter tree.
  let leastWeight = 1;
  while (buildTree(count, leastWeight) > limit) leastWeight <<= 1;

  memory.fill(nextCodes, 0, 17 * 4);
  for (let leaf = 0; leaf < count; leaf++) {
    set(table, get(leaves, leaf) & ((1 << SYMBOL_BITS) - 1), get(depths, leaf));
    increment(nextCodes, get(depths, leaf) + 1);
  }
  for (let size = 1; size <= limit; size++)
    set(nextCodes, size, (get(nextCodes, size) + get(nextCodes, size - 1)) << 1);
  for (let symbol = 0; symbol < symbols; symbol++) {
    const size = get(table, symbol);
    let reversed = 0;
    for (let bit = 0; bit < size; bit++) reversed = (reversed << 1) | ((get(nextCodes, size) >> bit) & 1);
    increment(nextCodes, size);
    set(table, symbol, (reversed << SIZE_BITS) | size);
  }
}
