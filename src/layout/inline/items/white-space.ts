/** What `white-space` makes of a character. https://drafts.csswg.org/css-text-3/#white-space-property */
import type { ComputedStyle } from '../../../style/computed-style.js';
import { SPACE } from '../../../text/characters.js';

const TAB = 0x09;
const IDEOGRAPHIC_SPACE = 0x3000;

export function wraps(style: ComputedStyle): boolean {
  return style.textWrapMode === 'wrap';
}

export function collapsesSpaces({ whiteSpaceCollapse }: ComputedStyle): boolean {
  return whiteSpaceCollapse === 'collapse' || whiteSpaceCollapse === 'preserve-breaks';
}

export function isSpaceOrTab(unit: number): boolean {
  return unit === SPACE || unit === TAB;
}

/**
 * Whether a character need not fit at the end of a line, as it hangs or is removed there.
 * Chromium: of the other space separators, only the ideographic space hangs.
 * https://drafts.csswg.org/css-text-3/#white-space-phase-2
 */
export function hangs(unit: number, style: ComputedStyle): boolean {
  if (!isSpaceOrTab(unit) && unit !== IDEOGRAPHIC_SPACE) return false;
  return collapsesSpaces(style) || (style.whiteSpaceCollapse === 'preserve' && wraps(style));
}

/** The end of the hanging characters that start at `from`. */
export function skipHanging(text: string, from: number, limit: number, style: ComputedStyle): number {
  let offset = from;
  while (offset < limit && hangs(text.charCodeAt(offset), style)) offset++;
  return offset;
}

/** The start of the hanging characters that end at `to`. */
export function trimHanging(text: string, min: number, to: number, style: ComputedStyle): number {
  let offset = to;
  while (offset > min && hangs(text.charCodeAt(offset - 1), style)) offset--;
  return offset;
}
