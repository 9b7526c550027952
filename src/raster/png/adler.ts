const MODULUS = 65_521;
/** The running sums of a channel over this many pixels stay within 16 bits. */
const PIXELS_PER_SUM = 22;

/** The checksum of a zlib stream, taken a pixel at a time. https://www.rfc-editor.org/rfc/rfc1950#section-8 */
export class Adler32 {
  /** The low and the high sum. Within a row they stay exact in a double. */
  private readonly sums: Float64Array = Float64Array.of(1, 0);

  constructor(private readonly channels: number) {}

  get bytes(): Buffer {
    const [low, high] = this.sums.map((sum) => sum % MODULUS);
    return Buffer.from([high >> 8, high & 0xff, low >> 8, low & 0xff]);
  }

  startRow(filter: number): void {
    const { sums } = this;
    sums[0] = (sums[0] % MODULUS) + filter;
    sums[1] = (sums[1] % MODULUS) + sums[0];
  }

  /** OPTIMIZATION: the sums of an arithmetic series, since most of a page is runs of one colour. */
  addRun(pixel: number, count: number): void {
    const { sums, channels } = this;
    const green = (pixel >> 8) & 0xff;
    const blue = (pixel >> 16) & 0xff;
    const alpha = channels === 4 ? pixel >>> 24 : 0;
    const sum = (pixel & 0xff) + green + blue + alpha;
    sums[1] += count * (channels * (sums[0] + sum * (count + 1) * 0.5) - green - 2 * blue - 3 * alpha);
    sums[0] += count * sum;
  }

  /** OPTIMIZATION: red and blue are summed in the halves of one integer, and green and alpha in those of another. */
  addPixels(pixels: Int32Array, start: number, end: number): void {
    const { sums, channels } = this;
    const oddMask = channels === 4 ? 0xff00ff : 0xff;
    for (let from = start; from < end; from += PIXELS_PER_SUM) {
      const to = Math.min(end, from + PIXELS_PER_SUM);
      let even = 0;
      let odd = 0;
      let evenRunning = 0;
      let oddRunning = 0;
      for (let at = from; at < to; at++) {
        const pixel = pixels[at];
        even = (even + (pixel & 0xff00ff)) | 0;
        odd = (odd + ((pixel >> 8) & oddMask)) | 0;
        evenRunning = (evenRunning + even) | 0;
        oddRunning = (oddRunning + odd) | 0;
      }
      // The high sum counts a byte once for each byte from it to the end, so later channels count less.
      const lateness = (odd & 0xffff) + 2 * (even >>> 16) + 3 * (odd >>> 16);
      sums[1] += channels * ((to - from) * sums[0] + halves(evenRunning) + halves(oddRunning)) - lateness;
      sums[0] += halves(even) + halves(odd);
    }
  }
}

function halves(pair: number): number {
  return (pair & 0xffff) + (pair >>> 16);
}
