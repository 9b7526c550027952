/** Arrays of 32-bit integers, by their address. */

export function get(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

export function set(array: usize, index: i32, value: i32): void {
  store<i32>(array + (index << 2), value);
}

export function increment(array: usize, index: i32): void {
  set(array, index, get(array, index) + 1);
}

/** Four elements from `index` on. */
export function getFour(array: usize, index: i32): v128 {
  return v128.load(array + (index << 2));
}
