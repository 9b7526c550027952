/**
 * A level is an origin and a layer in one number. Normal declarations of a higher level win.
 * https://drafts.csswg.org/css-cascade-5/#cascade-sort
 */

export const USER_AGENT_LEVEL: number = 0;
export const HINTS_LEVEL: number = 1;
/** Author layers count up from here, and unlayered rules come last. */
export const FIRST_AUTHOR_LEVEL: number = 2;
export const STYLE_ATTRIBUTE_LEVEL: number = 2 ** 29;
export const ANIMATION_LEVEL: number = STYLE_ATTRIBUTE_LEVEL + 1;

/** Among important declarations a higher rank wins: layers in reverse, then the style attribute, then the user agent. */
export function importantRank(level: number): number {
  if (level === USER_AGENT_LEVEL) return 1;
  return level === STYLE_ATTRIBUTE_LEVEL ? 0 : -level;
}

/** https://drafts.csswg.org/css-cascade-5/#default: once the keyword has won at `level`, only levels below this count. */
export function ceilingAfter(keyword: 'revert' | 'revert-layer', level: number): number {
  return keyword === 'revert' ? Math.min(level, HINTS_LEVEL) : level;
}
