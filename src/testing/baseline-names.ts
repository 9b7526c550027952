/**
 * The names of baselines. People commit these files, so a name must never change: `page.html` has `page.png`, any other
 * `page.ext` has `page.ext.png`, and what sets a variant apart follows an `@`, as in `page@375x667-dark.png`.
 */
import { basename, dirname, join } from 'node:path';
import { BASELINE_FOLDER } from './verdict.js';

/** One of the ways in which a page is drawn. */
export interface Variant {
  /** `WIDTH` or `WIDTHxHEIGHT`, or null where none was asked for. */
  readonly viewport: string | null;
  readonly colorScheme: 'light' | 'dark';
}

const VARIANT_SUFFIX = /@(?:\d+(?:x\d+)?(?:-dark)?|dark)$/;

/** Empty for the default variant. */
export function variantSuffix({ viewport, colorScheme }: Variant): string {
  const label = [viewport, colorScheme === 'dark' && colorScheme].filter(Boolean).join('-');
  return label && `@${label}`;
}

export function baselinePath(page: string, variant: Variant): string {
  const stem = basename(page).replace(/\.html$/, '');
  return join(dirname(page), BASELINE_FOLDER, `${stem}${variantSuffix(variant)}.png`);
}

/** Every page that a baseline could belong to. */
export function possiblePages(baseline: string): string[] {
  const name = basename(baseline, '.png');
  const stems = [name, name.replace(VARIANT_SUFFIX, '')];
  return stems.flatMap((stem) => [`${stem}.html`, stem]).map((file) => join(dirname(dirname(baseline)), file));
}
