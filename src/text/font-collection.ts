import type { ComputedStyle } from '../style/computed-style.js';
import type { FontUnitSource } from '../style/styled-document.js';
import type { Font } from './font.js';

/** The fonts that one render can use. */
export interface FontCollection {
  fontFor(style: ComputedStyle): Font;
  readonly unitsOf: FontUnitSource;
  /** Loads the web fonts that the runs need. True if one arrived. */
  loadFor(runs: Iterable<{ readonly text: string; readonly style: ComputedStyle }>): Promise<boolean>;
}
