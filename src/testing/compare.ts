import { asPlatenError } from '../api/errors.js';
import { validate } from '../api/validation.js';
import type { CompareOptions, CompareResult, PictureSource } from './types.js';

/** Compares two pictures, pixel by pixel. Rejects with a `PlatenError`. */
export async function compare(
  a: PictureSource,
  b: PictureSource,
  options: CompareOptions = {},
): Promise<CompareResult> {
  try {
    // OPTIMIZATION: a program that only renders does not load the PNG decoder.
    const [{ COMPARE_RULES, differenceOf }, { encodePng, readPixels }] = await Promise.all([
      import('./difference.js'),
      import('./pixels.js'),
    ]);
    validate<CompareOptions>(options, COMPARE_RULES);
    const first = await readPixels(a, 'the first picture');
    const second = await readPixels(b, 'the second picture');
    const { picture, ...result } = differenceOf(first, second, options);
    return { ...result, diff: picture && encodePng(picture) };
  } catch (error) {
    throw asPlatenError(error);
  }
}
