/** The checksum of a zlib stream, taken four pixels at a time. https://www.rfc-editor.org/rfc/rfc1950#section-8 */
import { getFour } from './memory';

const MODULUS: u64 = 65_521;
/** The running sums over this many pixels stay within 31 bits. */
const PIXELS_PER_SUM = 4096;

let low: u64 = 1;
let high: u64 = 0;

export function resetChecksum(): void {
  low = 1;
  high = 0;
}

export function checksum(): u32 {
  return u32((high << 16) | low);
}

/** The lanes of a vector, each times its weight. */
function weigh(lanes: v128, first: u64, second: u64, third: u64, fourth: u64): u64 {
  return (
    first * i32x4.extract_lane(lanes, 0) +
    second * i32x4.extract_lane(lanes, 1) +
    third * i32x4.extract_lane(lanes, 2) +
    fourth * i32x4.extract_lane(lanes, 3)
  );
}

/** The high sum counts each byte once for every byte from it to the end: by its vector, less its pixel and its channel. */
function addVectors(pixels: usize, start: i32, end: i32, channels: i32): void {
  const evenMask = i32x4.splat(0xff00ff);
  const oddMask = i32x4.splat(channels === 4 ? 0xff00ff : 0xff);
  let sums = i32x4.splat(0);
  let running = sums;
  let lateness = sums;
  for (let at = start; at < end; at += 4) {
    const four = getFour(pixels, at);
    const redBlue = v128.and(four, evenMask);
    const greenAlpha = v128.and(i16x8.shr_u(four, 8), oddMask);
    sums = i32x4.add(sums, i32x4.dot_i16x8_s(i16x8.add(redBlue, greenAlpha), i16x8.splat(1)));
    running = i32x4.add(running, sums);
    lateness = i32x4.add(lateness, i32x4.dot_i16x8_s(redBlue, i32x4.splat(0x2_0000)));
    lateness = i32x4.add(lateness, i32x4.dot_i16x8_s(greenAlpha, i32x4.splat(0x3_0001)));
  }
  const byPixel = low * (end - start) + weigh(running, 4, 4, 4, 4) - weigh(sums, 0, 1, 2, 3);
  high = (high + byPixel * channels - weigh(lateness, 1, 1, 1, 1)) % MODULUS;
  low = (low + weigh(sums, 1, 1, 1, 1)) % MODULUS;
}

function addByte(byte: u8): void {
  low = (low + byte) % MODULUS;
  high = (high + low) % MODULUS;
}

export function addRowToChecksum(filter: i32, pixels: usize, start: i32, end: i32, channels: i32): void {
  addByte(u8(filter));
  const whole = end - ((end - start) & 3);
  for (let at = start; at < whole; at += PIXELS_PER_SUM)
    addVectors(pixels, at, min(whole, at + PIXELS_PER_SUM), channels);
  for (let at = whole; at < end; at++) {
    for (let channel = 0; channel < channels; channel++) addByte(load<u8>(pixels + (at << 2) + channel));
  }
}
