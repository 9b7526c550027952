import { BoundedCache } from '../base/bounded-cache.js';

const REMEMBERED_BYTES = 16 * 2 ** 20;
const LEAST_WEIGHT = 4096;
const SAMPLES = 512;

const known: BoundedCache<string, { readonly bytes: Buffer; readonly key: string }> = new BoundedCache(
  REMEMBERED_BYTES,
);
let keyCount = 0;

/** Tells most files apart at a glance. */
function fingerprintOf(bytes: Uint8Array): string {
  const step = Math.ceil(bytes.length / SAMPLES);
  let hash = 0;
  for (let index = 0; index < bytes.length; index += step) hash = (Math.imul(hash, 31) + bytes[index]) | 0;
  return `${bytes.length} ${hash}`;
}

/**
 * A key to cache under: different bytes never share one, and bytes that were seen lately get the same one again.
 * OPTIMIZATION: comparing bytes is many times faster than a cryptographic hash, and needs no `node:crypto`.
 */
export function contentKeyOf(bytes: Uint8Array): string {
  const fingerprint = fingerprintOf(bytes);
  const seen = known.get(fingerprint);
  if (seen?.bytes.equals(bytes)) return seen.key;
  const key = String(++keyCount);
  if (bytes.length <= REMEMBERED_BYTES)
    known.set(fingerprint, { bytes: Buffer.from(bytes), key }, Math.max(bytes.length, LEAST_WEIGHT));
  return key;
}
