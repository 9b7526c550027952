/** https://www.rfc-editor.org/rfc/rfc1951#section-3.2.2 */

/** The length of each symbol's code, at most `limit`; 0 for a symbol that does not occur. At least two symbols get a code. */
export function codeLengths(counts: Uint32Array, limit: number): Uint8Array {
  // No symbol counts as so rare that its code would surely be too long.
  const weights = counts.slice();
  let total = 0;
  for (let symbol = 0; symbol < weights.length; symbol++) total += weights[symbol];
  for (let symbol = 0; symbol < weights.length; symbol++)
    weights[symbol] &&= Math.max(weights[symbol], total >> (limit - 1));
  weights[0] ||= 1;
  weights[1] ||= 1;
  for (;;) {
    const lengths = huffmanLengths(weights);
    let longest = 0;
    for (let symbol = 0; symbol < lengths.length; symbol++) longest = Math.max(longest, lengths[symbol]);
    if (longest <= limit) return lengths;
    // Weights that are more alike make a flatter tree.
    for (let symbol = 0; symbol < weights.length; symbol++)
      if (weights[symbol] > 0) weights[symbol] = (weights[symbol] >> 2) + 1;
  }
}

const SYMBOL_BITS = 9;

/** Huffman's algorithm with two queues: the sorted leaves, and the inner nodes, which arise in sorted order. */
function huffmanLengths(weights: Uint32Array): Uint8Array {
  const unsorted = new Uint32Array(weights.length);
  let count = 0;
  for (let symbol = 0; symbol < weights.length; symbol++) {
    if (weights[symbol] > 0) unsorted[count++] = (weights[symbol] << SYMBOL_BITS) | symbol;
  }
  const leaves = unsorted.subarray(0, count).sort();
  const nodeWeights = new Uint32Array(2 * count - 1);
  const parents = new Uint16Array(2 * count - 1);
  for (let leaf = 0; leaf < count; leaf++) nodeWeights[leaf] = leaves[leaf] >> SYMBOL_BITS;
  let nextLeaf = 0;
  let nextInner = count;
  for (let node = count; node < nodeWeights.length; node++) {
    for (let child = 0; child < 2; child++) {
      const takesLeaf = nextLeaf < count && (nextInner === node || nodeWeights[nextLeaf] <= nodeWeights[nextInner]);
      const lightest = takesLeaf ? nextLeaf++ : nextInner++;
      nodeWeights[node] += nodeWeights[lightest];
      parents[lightest] = node;
    }
  }
  const depths = new Uint8Array(nodeWeights.length);
  for (let node = depths.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  const lengths = new Uint8Array(weights.length);
  for (let leaf = 0; leaf < count; leaf++) lengths[leaves[leaf] & ((1 << SYMBOL_BITS) - 1)] = depths[leaf];
  return lengths;
}

/** The canonical code of each symbol, with its first bit lowest, as it is written. */
export function canonicalCodes(lengths: Uint8Array): Uint16Array {
  const next = new Uint16Array(17);
  for (const length of lengths) if (length > 0) next[length + 1]++;
  for (let length = 1; length < next.length; length++) next[length] = (next[length] + next[length - 1]) << 1;
  const codes = new Uint16Array(lengths.length);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol];
    for (let code = next[length]++, bit = 0; bit < length; bit++, code >>= 1)
      codes[symbol] = (codes[symbol] << 1) | (code & 1);
  }
  return codes;
}
