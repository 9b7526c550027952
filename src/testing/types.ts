import type { RenderOptions, RenderResult } from '../api/types.js';

/** A picture: the bytes, path or file: URL of a PNG, or a result of `render` in the format `png` or `raw`. */
export type PictureSource = Uint8Array | string | URL | Pick<RenderResult, 'data' | 'format' | 'width' | 'height'>;

/** How much two pictures may differ. The names are Playwright's. */
export interface CompareOptions {
  /**
   * The perceived difference of colour, from 0 to 1, up to which two pixels are equal. By default they are equal if
   * no channel differs by more than one level.
   */
  threshold?: number;
  /** How many pixels may differ. Default: 0. */
  maxDiffPixels?: number;
  /** What share of the pixels may differ, from 0 to 1. With `maxDiffPixels`, both must hold. */
  maxDiffPixelRatio?: number;
}

/** How two pictures differ. */
export interface CompareResult {
  /** Never true of pictures of different sizes. */
  pass: boolean;
  /** Where the sizes differ, this includes the pixels that only one picture has. */
  diffPixels: number;
  diffRatio: number;
  /** A PNG with the differing pixels in red, or null if there are none. */
  diff: Buffer | null;
  /** The result in a sentence. It names both sizes if they differ. */
  message: string;
}

/** The options of `toRenderLike`: how the pages are drawn, and how much they may differ. */
export interface MatchOptions extends Omit<RenderOptions, 'format' | 'quality' | 'compression'>, CompareOptions {
  /** Selectors of elements to cover before comparing, such as a date. */
  mask?: string | readonly string[];
}

/** Where jest-image-snapshot takes the threshold. */
export type DiffConfig = Pick<CompareOptions, 'threshold'>;

/** The options of `toMatchImageSnapshot`. */
export interface SnapshotOptions extends MatchOptions {
  /** The baseline's file name. Default: made from the test's name. */
  name?: string;
  /** jest-image-snapshot's word for `name`, which may also be a function that gives it. */
  customSnapshotIdentifier?:
    | string
    | ((test: { testPath: string; currentTestName: string; counter: number; defaultIdentifier: string }) => string);
  customDiffConfig?: DiffConfig;
  /** The folder for the baseline. Default: `__screenshots__/` and the test file's name, beside that file. */
  customSnapshotsDir?: string;
  /** The folder for the pictures of a failure. Default: `platen-results/` in the working folder. */
  customDiffDir?: string;
  /** jest-image-snapshot's word for `maxDiffPixels`, or for `maxDiffPixelRatio` if the type is `percent`. */
  failureThreshold?: number;
  failureThresholdType?: 'pixel' | 'percent';
}
